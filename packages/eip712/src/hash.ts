import { bytesToHex, type Hex, keccak256 } from '@ethwright/primitives/core'
import { encodeSignable, encodeStruct, encodeWord, separatorOf, typeHashOf } from './encode.js'
import { readDomainSource, readInstance, readTypedData, startReading } from './read.js'
import { toRecord } from './record.js'
import { dependenciesOf, linkStruct, linkType, typeStringOf } from './schema.js'
import type {
  StandardDomain,
  TypedDataDomain,
  TypedDataInput,
  TypedDataOptions,
  TypedDataTypes,
} from './typed-data.js'
import { readValue } from './value.js'

/**
 * The digest that `eth_signTypedData_v4` signs. Every value is checked against its declared type.
 *
 * @example
 * hashTypedData({
 *   domain: { name: 'Notes', chainId: 1 },
 *   types: { Note: [{ name: 'text', type: 'string' }] },
 *   message: { text: 'Hello' },
 * })
 */
export function hashTypedData<const Types extends TypedDataTypes, Primary extends string = never>(
  typedData: TypedDataInput<Types, Primary>,
  options?: TypedDataOptions,
): Hex {
  return keccak256(encodeSignable(readTypedData(typedData, startReading(options))))
}

/**
 * The 66 bytes whose hash is the digest: `0x1901`, the domain separator and the message's hash.
 * When `primaryType` is `'EIP712Domain'` there is no message, and so 34 bytes.
 */
export function signableBytes<const Types extends TypedDataTypes, Primary extends string = never>(
  typedData: TypedDataInput<Types, Primary>,
  options?: TypedDataOptions,
): Hex {
  return bytesToHex(encodeSignable(readTypedData(typedData, startReading(options))))
}

/**
 * The hash of a domain, as a contract's `DOMAIN_SEPARATOR()` gives it. Pass typed data, or the
 * domain alone if its fields are standard.
 */
export function domainSeparator(
  source:
    | StandardDomain
    | TypedDataInput
    | { readonly domain: StandardDomain | TypedDataDomain; readonly types?: TypedDataTypes },
  options?: TypedDataOptions,
): Hex {
  return bytesToHex(separatorOf(readDomainSource(source, startReading(options))))
}

/** The names in a struct's type string: its own, then those of the structs it leads to, sorted. */
export function typeDependencies(
  types: TypedDataTypes,
  name: string,
  options?: TypedDataOptions,
): string[] {
  return dependenciesOf(link(types, name, options)).map((struct) => struct.name)
}

/**
 * A struct's type string.
 *
 * @example
 * encodeType(types, 'Mail') // 'Mail(Person from,string contents)Person(string name)'
 */
export function encodeType(
  types: TypedDataTypes,
  name: string,
  options?: TypedDataOptions,
): string {
  return typeStringOf(link(types, name, options))
}

/** The hash of a struct's type string, which contracts keep as a `…_TYPEHASH` constant. */
export function typeHash(types: TypedDataTypes, name: string, options?: TypedDataOptions): Hex {
  return bytesToHex(typeHashOf(link(types, name, options)))
}

/** The bytes that {@link hashStruct} hashes: the type hash, then a 32-byte word for each field. */
export function encodeData(
  types: TypedDataTypes,
  name: string,
  value: object,
  options?: TypedDataOptions,
): Hex {
  const reading = startReading(options)
  return bytesToHex(
    encodeStruct(readInstance(toRecord(types, 'types'), name, value, name, reading)),
  )
}

/**
 * The 32-byte word that stands for one value in {@link encodeData}: an atomic value padded, and the
 * hash of a string, bytes, array or struct. `types` need hold only the structs that `type` leads to.
 *
 * @example
 * encodeValue({}, 'string[]', ['a', 'b'])
 */
export function encodeValue(
  types: TypedDataTypes,
  type: string,
  value: unknown,
  options?: TypedDataOptions,
): Hex {
  const reading = startReading(options)
  const schema = linkType(toRecord(types, 'types'), type, reading.compat)
  // It is read as a field, one level down, where `compat` lets a struct be missing.
  return bytesToHex(encodeWord(schema, readValue(schema, value, 'value', reading, 2)))
}

/** The hash of `value` as the struct `name`. */
export function hashStruct(
  types: TypedDataTypes,
  name: string,
  value: object,
  options?: TypedDataOptions,
): Hex {
  return keccak256(encodeData(types, name, value, options))
}

function link(types: TypedDataTypes, name: string, options: TypedDataOptions | undefined) {
  return linkStruct(toRecord(types, 'types'), name, startReading(options).compat)
}
