import {
  parseTypedData,
  type TypedData,
  type TypedDataInput,
  type TypedDataOptions,
  type TypedDataTypes,
} from '@ethwright/eip712/core'
import { isError } from '@ethwright/primitives/core'
import { type DescriptionWarning, warning } from '../description.js'
import { type Datum, typedAtom } from './datum.js'

/**
 * Checked typed data. An address that fails its checksum can mean only one thing, and other wallets
 * sign it, so it is read, with a warning.
 */
export function readTypedData(
  typedData: TypedDataInput,
  options: TypedDataOptions,
): { parsed: TypedData; warnings: DescriptionWarning[] } {
  try {
    return { parsed: parseTypedData(typedData, options), warnings: [] }
  } catch (error) {
    if (!isError(error, 'address.checksum') || !typedData.types) throw error
    const parsed = parseTypedData(withLowercaseAddresses(typedData, options), options)
    const text = 'fails its checksum, so it may have been mistyped'
    return { parsed, warnings: [warning('bad-checksum', error.details.path, text)] }
  }
}

/** Bytes have no checksum and come out in lowercase, so each address is read as twenty of them. */
function withLowercaseAddresses(typedData: TypedDataInput, options: TypedDataOptions): TypedData {
  const asBytes = (field: { type?: unknown } | null) =>
    typeof field?.type === 'string'
      ? { ...field, type: field.type.replace(/^address(?=\[|$)/, 'bytes20') }
      : field
  const types = Object.entries(typedData.types).map(([name, fields]) => [
    name,
    Array.isArray(fields) ? fields.map(asBytes) : fields,
  ])
  // Where `types` leaves the domain out, this field is an address by its name alone.
  const { verifyingContract } = typedData.domain
  const domain =
    !typedData.types.EIP712Domain && typeof verifyingContract === 'string'
      ? { ...typedData.domain, verifyingContract: verifyingContract.toLowerCase() }
      : typedData.domain
  const read = parseTypedData({ ...typedData, types: Object.fromEntries(types), domain }, options)
  return { ...read, types: typedData.types }
}

/** A value of parsed typed data. Only what `types` declares is taken, as only that is signed. */
export function messageDatum(
  types: TypedDataTypes,
  type: string,
  value: unknown,
  path: string,
): Datum {
  if (type.endsWith(']')) {
    const itemType = type.slice(0, type.lastIndexOf('['))
    const items = (value as unknown[]).map((each, i) =>
      messageDatum(types, itemType, each, `${path}[${i}]`),
    )
    return { kind: 'array', path, items }
  }
  const fields = Object.hasOwn(types, type) ? types[type] : undefined
  if (!fields) return typedAtom(type, value, path)
  // MetaMask signs a missing struct as a zero word. It has no members for a path to find.
  const members = (value === null ? [] : fields).map(({ name, type }): [string, Datum] => [
    name,
    messageDatum(types, type, (value as Record<string, unknown>)[name], `${path}.${name}`),
  ])
  return { kind: 'struct', path, members: new Map(members) }
}
