import { type Checked, DOMAIN, type Instance } from './read.js'
import type { UnknownRecord } from './record.js'
import { dependenciesOf, type Schema, type StructSchema } from './schema.js'
import type { TypedData, TypedDataTypes } from './typed-data.js'
import type { Value } from './value.js'

/** How checked values become plain objects again. */
export interface PlainForm {
  /** The form of an integer of more than 48 bits. */
  readonly wide: (integer: bigint) => bigint | string
  /** Entries to put after a struct's own. */
  readonly extra?: (struct: Instance, path: string) => [string, unknown][]
}

/** What `JSON.stringify` can write and any JSON parser reads back without loss. */
export const jsonForm: PlainForm = { wide: String }

/** What a program works with. */
export const codeForm: PlainForm = { wide: BigInt }

export function plainTypedData({ domain, message }: Checked, form: PlainForm): TypedData {
  return {
    types: plainTypes(message ? [domain.schema, message.schema] : [domain.schema]),
    primaryType: message?.schema.name ?? DOMAIN,
    domain: plainDomain(domain, form),
    message: message ? plainStruct(message, 'message', form) : {},
  }
}

/** The definitions of `structs` and of all that they lead to. */
export function plainTypes(structs: readonly StructSchema[]): TypedDataTypes {
  return Object.fromEntries(
    structs
      .flatMap(dependenciesOf)
      .map(({ name, fields }) => [name, fields.map(({ name, type }) => ({ name, type }))]),
  )
}

export function plainDomain(domain: Instance, form: PlainForm): UnknownRecord {
  const plain = plainStruct(domain, 'domain', form)
  // Wallets compare the chain id with their own, and not all of them convert it first.
  const chainId = fieldOf(domain, 'chainId')
  if (typeof chainId === 'bigint' && Number.isSafeInteger(Number(chainId))) {
    plain.chainId = Number(chainId)
  }
  return plain
}

/** The value of a struct's field, if it has one of that name. */
export function fieldOf({ schema, values }: Instance, name: string): Value | undefined {
  return values[schema.fields.findIndex((field) => field.name === name)]
}

function plainStruct(struct: Instance, path: string, form: PlainForm): UnknownRecord {
  const entries = struct.schema.fields.map(({ name, schema }, i): [string, unknown] => [
    name,
    plainValue(schema, struct.values[i] as Value, `${path}.${name}`, form),
  ])
  // Unlike assignment, this makes `__proto__` an ordinary key.
  return Object.fromEntries(entries.concat(form.extra?.(struct, path) ?? []))
}

function plainValue(schema: Schema, value: Value, path: string, form: PlainForm): unknown {
  if (value === null) return null
  if (schema.kind === 'struct') return plainStruct({ schema, values: value as Value[] }, path, form)
  if (schema.kind === 'array') {
    return (value as Value[]).map((item, i) => plainValue(schema.item, item, `${path}[${i}]`, form))
  }
  if (typeof value !== 'bigint') return value
  return (schema.size as number) > 48 ? form.wide(value) : Number(value)
}
