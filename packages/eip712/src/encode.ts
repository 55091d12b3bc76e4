import { type Hex, hexToBytes, keccak256Bytes, textToBytes } from '@ethwright/primitives/core'
import type { Checked, Instance } from './read.js'
import { type Schema, type StructSchema, typeStringOf } from './schema.js'
import type { Value } from './value.js'

/** @limit Remembered domain separators, for each shape of domain. */
const MAX_SEPARATORS = 128
/** A domain with more characters than this is hashed each time, and not kept in memory. */
const LONGEST_KEY = 512

const POOL_SIZE = 8192
let pool: ArrayBuffer | undefined
let used = 0

/** Zeroed bytes. Short runs are cut from a shared buffer, which costs far less than one each. */
function allocate(size: number): Uint8Array {
  if (size > POOL_SIZE) return new Uint8Array(size)
  if (!pool || used + size > POOL_SIZE) {
    pool = new ArrayBuffer(POOL_SIZE)
    used = 0
  }
  const bytes = new Uint8Array(pool, used, size)
  used += size
  return bytes
}

export function typeHashOf(schema: StructSchema): Uint8Array {
  schema.typeHash ??= keccak256Bytes(textToBytes(typeStringOf(schema)))
  return schema.typeHash
}

/** The type hash, then a word for each field. */
export function encodeStruct({ schema, values }: Instance): Uint8Array {
  const out = allocate(32 + values.length * 32)
  out.set(typeHashOf(schema))
  schema.fields.forEach((field, i) => {
    writeWord(field.schema, values[i] as Value, out, 32 + i * 32)
  })
  return out
}

/** The word that stands for one value in a struct's encoding. */
export function encodeWord(schema: Schema, value: Value): Uint8Array {
  const out = allocate(32)
  writeWord(schema, value, out, 0)
  return out
}

function writeWord(schema: Schema, value: Value, out: Uint8Array, at: number): void {
  if (typeof value === 'string') {
    if (schema.kind === 'string') out.set(keccak256Bytes(textToBytes(value)), at)
    else if (schema.kind === 'address') out.set(hexToBytes(value as Hex), at + 12)
    else if (schema.name === 'bytes') out.set(keccak256Bytes(value as Hex), at)
    else out.set(hexToBytes(value as Hex), at)
  } else if (typeof value === 'bigint') {
    out.set(hexToBytes(`0x${BigInt.asUintN(256, value).toString(16).padStart(64, '0')}`), at)
  } else if (typeof value === 'boolean' || value === null) {
    // A missing struct is a word of zeros, as `false` is.
    out[at + 31] = value ? 1 : 0
  } else if (schema.kind === 'array') {
    const words = allocate(value.length * 32)
    value.forEach((item, i) => {
      writeWord(schema.item, item, words, i * 32)
    })
    out.set(keccak256Bytes(words), at)
  } else {
    out.set(keccak256Bytes(encodeStruct({ schema: schema as StructSchema, values: value })), at)
  }
}

export function separatorOf(domain: Instance): Uint8Array {
  const { schema, values } = domain
  if (values.some(Array.isArray)) return keccak256Bytes(encodeStruct(domain))
  // The key is the content. No checked text holds half a surrogate pair, so that parts the values.
  const key = values.join('\ud800')
  const known = schema.hashes.get(key)
  if (known) return known
  const separator = keccak256Bytes(encodeStruct(domain))
  if (schema.hashes.size >= MAX_SEPARATORS) schema.hashes.clear()
  if (key.length < LONGEST_KEY) schema.hashes.set(key, separator)
  return separator
}

/** `0x1901`, the domain separator, and the message's hash if there is a message. */
export function encodeSignable({ domain, message }: Checked): Uint8Array {
  const out = allocate(message ? 66 : 34)
  out.set([0x19, 0x01])
  out.set(separatorOf(domain), 2)
  if (message) writeWord(message.schema, message.values, out, 34)
  return out
}
