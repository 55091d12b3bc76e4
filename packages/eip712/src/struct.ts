import { bytesToHex, type Hex, keccak256 } from '@ethwright/primitives/core'
import { encodeStruct, typeHashOf } from './encode.js'
import { refusal, unexpected } from './errors.js'
import { plainTypes } from './plain.js'
import { startReading } from './read.js'
import { isRecord, toRecord } from './record.js'
import { linkStruct, type StructSchema, typeStringOf } from './schema.js'
import type {
  AtomicValue,
  Items,
  TypedDataField,
  TypedDataOptions,
  TypedDataTypes,
  TypedDataValue,
  WithDimensions,
} from './typed-data.js'
import { type Value as CheckedValue, readValue } from './value.js'

/** An EIP-712 struct, whose values are of type `Value`. */
export interface Struct<Value = object> {
  readonly name: string
  /** Its definition and those of the structs that it leads to. */
  readonly types: TypedDataTypes
  /** Such as `'Mail(Person from,string contents)Person(string name)'`. */
  readonly typeString: string
  readonly typeHash: Hex
  /** The type hash, then a 32-byte word for each field. */
  encodeData(value: Value): Hex
  /** The hash of {@link Struct.encodeData}, which EIP-712 calls `hashStruct`. */
  hash(value: Value): Hex
}

/** The values that a struct takes, as in `StructValue<typeof Mail>`. */
export type StructValue<Of> = Of extends Struct<infer Value> ? Value : never

/** An array, as {@link arrayOf} gives it. */
export interface ArrayType<Item = unknown, Length = number | undefined> {
  readonly item: Item
  readonly length: Length
}

/** A field's type: text such as `'uint256[]'`, a struct, or an array from {@link arrayOf}. */
export type FieldType = string | Struct | ArrayType<FieldType>

/** The fields of a struct, in order. */
export interface StructFields {
  readonly [name: string]: FieldType
}

/** The value of a struct called `Name` that has `Fields`. */
export type FieldValues<Name, Fields> = string extends keyof Fields
  ? object
  : { readonly [Key in keyof Fields]: FieldValue<Fields[Key], Name, Fields> }

type FieldValue<Type, Name, Fields> = string extends Type
  ? unknown
  : Type extends `${infer Base}[${infer Rest}`
    ? WithDimensions<FieldValue<Base, Name, Fields>, `[${Rest}`>
    : Type extends string
      ? [AtomicValue<Type>] extends [never]
        ? Type extends Name
          ? FieldValues<Name, Fields>
          : never
        : AtomicValue<Type>
      : Type extends ArrayType<infer Item, infer Length>
        ? undefined extends Length
          ? readonly FieldValue<Item, Name, Fields>[]
          : Items<FieldValue<Item, Name, Fields>, Length>
        : StructValue<Type>

/**
 * A struct, with the type of its values inferred. Fields are in the order written. A struct refers
 * to itself by its name.
 *
 * @example
 * const Person = defineStruct('Person', { name: 'string', wallet: 'address' })
 * const Mail = defineStruct('Mail', { from: Person, to: arrayOf(Person), replies: 'Mail[]' })
 */
export function defineStruct<Name extends string, const Fields extends StructFields>(
  name: Name,
  fields: Fields,
): Struct<FieldValues<Name, Fields>> {
  return toStruct(linkStruct(collectTypes(name, fields), name, false), {})
}

/** An array of `item`: of any length, or of exactly `length` items. */
export function arrayOf<
  const Item extends FieldType,
  Length extends number | undefined = undefined,
>(item: Item, length?: Length): ArrayType<Item, NoInfer<Length>> {
  return { item, length: length as Length }
}

/**
 * The struct `name` of plain `types`, which may hold structs that refer to each other.
 *
 * @example
 * const Mail = structFromTypes(typedData.types, typedData.primaryType)
 */
export function structFromTypes<const Types extends TypedDataTypes, Name extends string>(
  types: Types,
  name: Name,
  options?: TypedDataOptions,
): Struct<
  string extends keyof Types | Types[keyof Types][number]['name'] | Name
    ? object
    : TypedDataValue<Types, Name>
> {
  const { compat } = startReading(options)
  return toStruct(linkStruct(toRecord(types, 'types'), name, compat), { compat: options?.compat })
}

export function toStruct<Value>(schema: StructSchema, options: TypedDataOptions): Struct<Value> {
  const encode = (value: Value) => {
    const values = readValue(schema, value, schema.name, startReading(options)) as CheckedValue[]
    return encodeStruct({ schema, values })
  }
  return Object.freeze({
    name: schema.name,
    types: frozenTypes(schema),
    typeString: typeStringOf(schema),
    typeHash: bytesToHex(typeHashOf(schema)),
    encodeData: (value: Value) => bytesToHex(encode(value)),
    hash: (value: Value) => keccak256(encode(value)),
  })
}

/** Frozen, or a change to them would part a definition from the hashes that were made of it. */
export function frozenTypes(schema: StructSchema): TypedDataTypes {
  const types = plainTypes([schema])
  for (const fields of Object.values(types)) Object.freeze(fields).forEach(Object.freeze)
  return Object.freeze(types)
}

/** The plain types of a struct whose fields are `leading`, then `fields`. */
export function collectTypes(
  name: string,
  fields: StructFields,
  leading: readonly TypedDataField[] = [],
): TypedDataTypes {
  const parts: TypedDataTypes[] = []
  const own = Object.entries(toRecord(fields, 'fields')).map(([key, field]) => {
    const path = `types.${name}.${key}`
    if (/^\d+$/.test(key)) {
      const problem = 'JavaScript reorders keys that are numbers, so use structFromTypes'
      throw refusal('eip712.invalid-type', path, problem)
    }
    let suffix = ''
    let type = field
    for (; isRecord(type) && 'item' in type; type = type.item) {
      suffix = `[${type.length ?? ''}]${suffix}`
    }
    if (typeof type === 'string') return { name: key, type: type + suffix }
    if (!isRecord(type) || !isRecord(type.types)) {
      throw unexpected('eip712.invalid-type', path, 'a type name, a struct or arrayOf(…)', type)
    }
    parts.push(type.types as TypedDataTypes)
    return { name: key, type: type.name + suffix }
  })
  return mergeTypes([{ [name]: [...leading, ...own] }, ...parts])
}

/** All the definitions in one object. Two different structs may not share a name. */
export function mergeTypes(parts: readonly TypedDataTypes[]): TypedDataTypes {
  const merged = new Map<string, readonly TypedDataField[]>()
  for (const [name, fields] of parts.flatMap((types) => Object.entries(types))) {
    const known = merged.get(name)
    if (known && JSON.stringify(known) !== JSON.stringify(fields)) {
      throw refusal('eip712.invalid-type', `types.${name}`, 'two different structs have this name')
    }
    merged.set(name, fields)
  }
  return Object.fromEntries(merged)
}
