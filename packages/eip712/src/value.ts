import { type Hex, isBytes, textToBytes, toAddress, toHex } from '@ethwright/primitives/core'
import { pastLimit, refusal, unexpected } from './errors.js'
import { own, toRecord } from './record.js'
import type { AtomicSchema, Schema } from './schema.js'

/**
 * A checked copy of a value: all that is hashed, and so all that is shown. A struct is its fields'
 * values in order, bytes and addresses are lowercase hex, and `null` is a missing struct.
 */
export type Value = string | bigint | boolean | null | readonly Value[]

/** The state of one pass over a caller's data. */
export interface Reading {
  readonly compat: boolean
  size: number
  /** If present, it collects the object that each struct was read from. */
  readonly sources?: Map<Value, object> | undefined
}

/** @limit Size of typed data, in bytes: of its JSON, and of its values at 128 each plus their text. */
export const MAX_SIZE = 33_554_432
/** What a value counts for. Its node in a tree that is shown takes a few times this in memory. */
export const VALUE_SIZE = 128
/** @limit Nesting of structs and arrays in typed data, in levels. */
export const MAX_DEPTH = 256

// 80 digits hold any 256-bit integer, and keep the conversion from being slow.
const INTEGER = /^-?(?:\d{1,80}|0x[\da-f]{1,80})$/i

/** Counts `size` bytes at `depth` against the limits, before any work is done on them. */
export function spend(reading: Reading, size: number, path: string, depth = 0): void {
  reading.size += size
  if (reading.size > MAX_SIZE) throw pastLimit(path, MAX_SIZE, 'bytes')
  if (depth > MAX_DEPTH) throw pastLimit(path, MAX_DEPTH, 'levels; does a value hold itself?')
}

/** Checks `input` against `schema`, reading each of its properties once. */
export function readValue(
  schema: Schema,
  input: unknown,
  path: string,
  reading: Reading,
  depth = 1,
): Value {
  if (input === undefined || input === null) {
    if (reading.compat && schema.kind === 'struct' && depth > 1) return null
    throw unexpected('eip712.missing-field', path, schema.name, input)
  }
  if (schema.kind === 'struct') {
    const record = toRecord(input, path)
    spend(reading, schema.fields.length * VALUE_SIZE, path, depth)
    const values = schema.fields.map((field) =>
      readValue(field.schema, own(record, field.name), `${path}.${field.name}`, reading, depth + 1),
    )
    reading.sources?.set(values, record)
    return values
  }
  if (schema.kind === 'array') {
    if (!Array.isArray(input)) throw unexpected('eip712.invalid-value', path, 'an array', input)
    const { length } = input
    if (schema.size !== undefined && length !== schema.size) {
      throw unexpected('eip712.invalid-value', path, `${schema.size} items`, length)
    }
    spend(reading, length * VALUE_SIZE, path, depth)
    const items: Value[] = []
    for (let i = 0; i < length; i++) {
      items.push(readValue(schema.item, input[i], `${path}[${i}]`, reading, depth + 1))
    }
    return items
  }
  if (schema.kind === 'string' || schema.kind === 'bytes') spend(reading, textLength(input), path)
  return readAtom(schema, input, path)
}

/** The length of a string, or of the hex of bytes, so that both forms meet the same limit. */
export function textLength(input: unknown): number {
  if (typeof input === 'string') return input.length
  return isBytes(input) ? input.length * 2 + 2 : 0
}

function readAtom(schema: AtomicSchema, input: unknown, path: string): Value {
  switch (schema.kind) {
    case 'address':
      return toAddress(input as string, path)
    case 'bytes':
      return toHex(input as Hex, path, schema.size)
    case 'string':
      // Only what may be refused is encoded here, for the sake of the error.
      if (typeof input !== 'string' || /\p{Cs}/u.test(input)) textToBytes(input as string, path)
      return input as string
    case 'bool':
      if (typeof input === 'boolean') return input
      throw unexpected('eip712.invalid-value', path, 'true or false', input)
    default:
      return readInteger(schema, input, path)
  }
}

function readInteger({ kind, name, size = 256 }: AtomicSchema, input: unknown, path: string) {
  let integer: bigint
  if (typeof input === 'bigint' || Number.isSafeInteger(input)) integer = BigInt(input as number)
  else if (typeof input === 'string' && INTEGER.test(input)) {
    integer = input[0] === '-' ? -BigInt(input.slice(1)) : BigInt(input)
  } else {
    const expected = 'a bigint, a safe integer, or a decimal or hex string'
    throw unexpected('eip712.invalid-value', path, expected, input)
  }
  const signed = kind === 'int'
  if (integer === (signed ? BigInt.asIntN(size, integer) : BigInt.asUintN(size, integer))) {
    return integer
  }
  const bound = 1n << BigInt(signed ? size - 1 : size)
  const range = `${signed ? -bound : 0} to ${bound - 1n}`
  throw refusal('eip712.out-of-range', path, `${integer} does not fit ${name} (${range})`)
}
