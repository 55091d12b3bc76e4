import { pastLimit, refusal, unexpected } from './errors.js'
import { own } from './record.js'
import type { TypedDataField } from './typed-data.js'

/** A type that has been checked and linked. `name` is its text, such as `Person[2]`. */
export type Schema = AtomicSchema | ArraySchema | StructSchema

export interface AtomicSchema {
  readonly kind: 'address' | 'bool' | 'string' | 'bytes' | 'int' | 'uint'
  readonly name: string
  /** Bits of an integer, or bytes of a `bytesN`. */
  readonly size: number | undefined
}

export interface ArraySchema {
  readonly kind: 'array'
  readonly name: string
  readonly size: number | undefined
  readonly item: Schema
}

export interface StructSchema {
  readonly kind: 'struct'
  readonly name: string
  readonly fields: (TypedDataField & { readonly schema: Schema })[]
  /** The structs that its own fields name. */
  readonly uses: StructSchema[]
  typeHash?: Uint8Array
  /** Hashes of recent values, when it serves as a domain. */
  readonly hashes: Map<string, Uint8Array>
}

/** @limit Structs that one EIP-712 type may depend on, itself included. */
const MAX_STRUCTS = 128
/** @limit Length of an EIP-712 type string, in characters. */
const MAX_TYPE_LENGTH = 32_768
/** @limit Remembered EIP-712 types, in types. */
const MAX_LINKED = 64

// The punctuation of a type string is ruled out, or two definitions could share one type hash.
// So is all that is invisible, which makes a name safe to show as it is.
const NAME = /^[^\s,()[\]{}<>\p{Cc}\p{Cf}\p{Cs}\p{DI}]+$/u
const TYPE = /^([^[]+)((?:\[(?:0|[1-9]\d*)?\])*)$/
const ATOMIC = /^(?:address|bool|string|(bytes|u?int)([1-9]\d*)?)$/

interface Linked {
  readonly root: StructSchema
  readonly compat: boolean
  /** What each name that was looked up in `types` stood for. */
  readonly named: readonly (AtomicSchema | StructSchema)[]
}

const recent: Linked[] = []

/** The struct `name` of `types`, with all that it leads to. Other entries are not looked at. */
export function linkStruct(types: object, name: string, compat: boolean): StructSchema {
  // Definitions are compared on every call, so a caller who changes `types` gets no stale answer.
  let linked = recent.find(
    (entry) =>
      entry.root.name === name &&
      entry.compat === compat &&
      entry.named.every((schema) => isDefinedBy(schema, own(types, schema.name))),
  )
  if (!linked) {
    linked = link(types, name, compat)
    recent.unshift(linked)
    if (recent.length > MAX_LINKED) recent.pop()
  }
  return linked.root
}

/** Any type that a field may have, such as `Person[2]`, linked as the one field of a struct. */
export function linkType(types: object, type: string, compat: boolean): Schema {
  if (typeof type !== 'string') throw unexpected('eip712.invalid-type', 'type', 'a type', type)
  // No struct of Solidity has such a name, so no definition lacks or has it by chance.
  const holder = '#value'
  const struct = linkStruct({ ...types, [holder]: [{ name: 'value', type }] }, holder, compat)
  return (struct.fields[0] as { schema: Schema }).schema
}

function isDefinedBy(schema: Schema, fields: unknown): boolean {
  if (schema.kind !== 'struct') return fields === undefined
  return (
    Array.isArray(fields) &&
    fields.length === schema.fields.length &&
    schema.fields.every(({ name, type }, i) => fields[i]?.name === name && fields[i].type === type)
  )
}

function link(types: object, rootName: string, compat: boolean): Linked {
  const named = new Map<string, AtomicSchema | StructSchema>()
  let structs = 0
  let length = 0

  function take(text: unknown, path: string, pattern: RegExp, expected: string): string {
    if (typeof text === 'string') {
      length += text.length + 1
      if (length > MAX_TYPE_LENGTH) throw pastLimit(path, MAX_TYPE_LENGTH, 'characters of types')
      if (pattern.test(text)) return text
    }
    throw unexpected('eip712.invalid-type', path, expected, text)
  }

  const takeName = (text: unknown, path: string) =>
    take(text, path, NAME, 'a name with no comma, space, bracket or invisible character')

  function define(text: string, usedAt: string): StructSchema {
    const name = takeName(text, usedAt)
    const path = `types.${name}`
    const fields = own(types, name)
    if (ATOMIC.test(name)) throw refusal('eip712.invalid-type', path, 'redefines a built-in type')
    if (!Array.isArray(fields)) {
      throw unexpected('eip712.invalid-type', path, 'an array of { name, type }', fields)
    }
    if (++structs > MAX_STRUCTS) throw pastLimit(path, MAX_STRUCTS, 'structs')
    const struct: StructSchema = { kind: 'struct', name, fields: [], uses: [], hashes: new Map() }
    const seen = new Set<string>()
    named.set(name, struct)
    for (const field of fields) {
      const at = `${path}[${seen.size}]`
      const name = takeName(field?.name, `${at}.name`)
      if (seen.has(name)) throw refusal('eip712.invalid-type', `${at}.name`, `repeats ${name}`)
      seen.add(name)
      const type = take(field.type, `${at}.type`, TYPE, 'a type')
      const [base = '', ...dimensions] = type.split('[')
      let schema: Schema = named.get(base) ?? resolve(base, `${at}.type`)
      if (schema.kind === 'struct') struct.uses.push(schema)
      for (const dimension of dimensions) {
        const size = dimension === ']' ? undefined : Number.parseInt(dimension, 10)
        schema = { kind: 'array', name: `${schema.name}[${dimension}`, size, item: schema }
      }
      struct.fields.push({ name, type, schema })
    }
    return struct
  }

  function resolve(name: string, path: string): Schema {
    if (own(types, name) !== undefined) return define(name, path)
    const schema = atomicSchema(name)
    if (!schema) {
      throw unexpected('eip712.invalid-type', path, 'a built-in type or a struct in types', name)
    }
    if ((name === 'int' || name === 'uint') && !compat) {
      throw refusal('eip712.invalid-type', path, `write ${name}256, or pass { compat: 'metamask' }`)
    }
    named.set(name, schema)
    return schema
  }

  return { root: define(rootName, 'primaryType'), compat, named: [...named.values()] }
}

/** The built-in type of this name, if there is one. */
function atomicSchema(name: string): AtomicSchema | undefined {
  const match = ATOMIC.exec(name)
  if (!match) return undefined
  const kind = (match[1] ?? name) as AtomicSchema['kind']
  const size = match[2] === undefined ? undefined : Number(match[2])
  if (kind === 'int' || kind === 'uint') {
    const bits = size ?? 256
    return bits <= 256 && bits % 8 === 0 ? { kind, name, size: bits } : undefined
  }
  return size === undefined || size <= 32 ? { kind, name, size } : undefined
}

/** A struct, then those that it leads to in order of name: the order of its type string. */
export function dependenciesOf(struct: StructSchema): StructSchema[] {
  const found = new Set([struct])
  for (const { uses } of found) for (const used of uses) found.add(used)
  found.delete(struct)
  return [struct, ...[...found].sort((a, b) => (a.name < b.name ? -1 : 1))]
}

export function typeStringOf(struct: StructSchema): string {
  return dependenciesOf(struct)
    .map(({ name, fields }) => {
      const members = fields.map((field) => `${field.type} ${field.name}`)
      return `${name}(${members.join(',')})`
    })
    .join('')
}
