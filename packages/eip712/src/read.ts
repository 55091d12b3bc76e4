import { refusal, unexpected } from './errors.js'
import { own, toRecord, type UnknownRecord } from './record.js'
import { dependenciesOf, linkStruct, type StructSchema } from './schema.js'
import type { TypedDataField, TypedDataOptions } from './typed-data.js'
import { type Reading, readValue, type Value } from './value.js'

/** A struct with a value that fits it. */
export interface Instance {
  readonly schema: StructSchema
  readonly values: readonly Value[]
}

/** Typed data that has passed every check. It has no message if the domain alone is signed. */
export interface Checked {
  readonly domain: Instance
  readonly message: Instance | undefined
}

export const DOMAIN = 'EIP712Domain'

const STANDARD_FIELDS: readonly TypedDataField[] = [
  { name: 'name', type: 'string' },
  { name: 'version', type: 'string' },
  { name: 'chainId', type: 'uint256' },
  { name: 'verifyingContract', type: 'address' },
  { name: 'salt', type: 'bytes32' },
]

export function startReading(options?: TypedDataOptions, sources?: Reading['sources']): Reading {
  return { compat: options?.compat === 'metamask', size: 0, sources }
}

/** The one way in: hashing, display and serialization all start from its result. */
export function readTypedData(typedData: unknown, reading: Reading): Checked {
  const record = toRecord(typedData, 'typedData')
  const types = toRecord(record.types, 'types')
  const domain = readDomain(record.domain, types, reading)
  const name = record.primaryType ?? onlyRoot(types, domain.schema, reading)
  if (name === DOMAIN) return { domain, message: undefined }
  if (typeof name !== 'string' || !own(types, name)) {
    throw unexpected('eip712.primary-type', 'primaryType', 'the name of a struct in types', name)
  }
  return { domain, message: readInstance(types, name, record.message, 'message', reading) }
}

/** The domain of typed data, which needs no message here, or a domain given by itself. */
export function readDomainSource(source: unknown, reading: Reading): Instance {
  const record = toRecord(source, 'domain')
  if (!('domain' in record || 'types' in record)) return readDomain(record, {}, reading)
  return readDomain(record.domain, toRecord(record.types ?? {}, 'types'), reading)
}

function readDomain(input: unknown, types: object, reading: Reading): Instance {
  const domain = toRecord(input, 'domain')
  const declared = own(types, DOMAIN) === undefined ? { [DOMAIN]: standardFields(domain) } : types
  return readInstance(declared, DOMAIN, domain, 'domain', reading)
}

/** The standard fields that `domain` has, in the order of EIP-712. */
export function standardFields(domain: UnknownRecord): TypedDataField[] {
  // A `Domain`, a promise, a map or an object with getters would be signed as an empty domain.
  const isWrapper = typeof (domain.typedData ?? domain.then ?? domain.get) === 'function'
  if (
    isWrapper ||
    STANDARD_FIELDS.some(({ name }) => name in domain && !Object.hasOwn(domain, name))
  ) {
    throw refusal(
      'eip712.invalid-domain',
      'domain',
      "must be plain fields, such as a Domain's values",
    )
  }
  return STANDARD_FIELDS.filter(({ name }) => {
    const value = own(domain, name)
    return value !== undefined && value !== null
  })
}

export function readInstance(
  types: object,
  name: string,
  input: unknown,
  path: string,
  reading: Reading,
): Instance {
  const schema = linkStruct(types, name, reading.compat)
  return { schema, values: readValue(schema, input, path, reading) as Value[] }
}

/** The struct that no other refers to, provided that it and the domain lead to all the rest. */
function onlyRoot(types: object, domain: StructSchema, { compat }: Reading): string {
  const names = Object.keys(types)
  const roots = new Set(names)
  roots.delete(DOMAIN)
  for (const [name, fields] of Object.entries(types)) {
    for (const field of Array.isArray(fields) ? fields : []) {
      if (typeof field?.type !== 'string') continue
      const [base] = field.type.split('[', 1)
      if (base !== name) roots.delete(base)
    }
  }
  const [root] = roots
  if (root && roots.size === 1) {
    const reached = [domain, linkStruct(types, root, compat)].flatMap(dependenciesOf)
    if (names.every((name) => reached.some((struct) => struct.name === name))) return root
  }
  throw refusal('eip712.primary-type', 'primaryType', 'cannot be told from types, so give it')
}
