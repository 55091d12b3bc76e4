import type { Address, BytesLike, Hex, Integer } from '@ethwright/primitives/core'
import type { AbiParameter } from 'abitype'

// These types are keyed by a parameter's type name and components, not by the parameter itself, so
// that the compiler works out `uint256` once for a whole program.

/** A parameter as in a JSON ABI or, for anything but a tuple, just the name of its type. */
export type ParameterLike = AbiParameter | string

/** An indexed string, bytes, array or tuple, of which a log holds only the hash. */
export interface IndexedHash {
  readonly indexed: true
  readonly hash: Hex
}

type TypeOf<Parameter> = Parameter extends { readonly type: infer Type } ? Type : Parameter
type ComponentsOf<Parameter> = Parameter extends { readonly components: infer List } ? List : []

/** What a parameter decodes to. */
export type DecodedValue<Parameter> = Decoded<TypeOf<Parameter>, ComponentsOf<Parameter>>

/** What is accepted for a parameter. */
export type InputValue<Parameter> = Input<TypeOf<Parameter>, ComponentsOf<Parameter>>

/** What a list of parameters decodes to, as an array. */
export type DecodedValues<List> = { -readonly [I in keyof List]: DecodedValue<List[I]> }

/** What is accepted for a list of parameters, as an array. */
export type InputValues<List> = { readonly [I in keyof List]: InputValue<List[I]> }

type Decoded<Type, Components> = Type extends `${infer Base}[${infer Rest}`
  ? DecodedArray<Decoded<Base, Components>, `[${Rest}`>
  : Type extends 'tuple'
    ? DecodedTuple<Components>
    : Type extends `${'u' | ''}int${8 | 16 | 24 | 32 | 40 | 48}`
      ? number
      : Type extends Numeric
        ? bigint
        : Type extends Binary
          ? Hex
          : Type extends 'address'
            ? Address
            : Type extends 'bool'
              ? boolean
              : Type extends 'string'
                ? string
                : unknown

type Input<Type, Components> = Type extends `${infer Base}[${infer Rest}`
  ? InputArray<Input<Base, Components>, `[${Rest}`>
  : Type extends 'tuple'
    ? InputTuple<Components>
    : Type extends Numeric
      ? Integer
      : Type extends Binary
        ? BytesLike
        : Type extends 'address'
          ? string
          : Type extends 'bool'
            ? boolean
            : Type extends 'string'
              ? string | Uint8Array
              : unknown

type Numeric = `${'u' | ''}${'int' | 'fixed'}${string}`
type Binary = `bytes${string}` | 'function'

type DecodedArray<Item, Suffixes> = Suffixes extends `[${infer Length}]${infer Rest}`
  ? DecodedArray<Sized<Item, Length>, Rest>
  : Item

type InputArray<Item, Suffixes> = Suffixes extends `[${infer Length}]${infer Rest}`
  ? InputArray<Readonly<Sized<Item, Length>>, Rest>
  : Item

// A long fixed array is typed as an open one. Its length is still checked when it is encoded.
type Sized<Item, Length, Items extends Item[] = []> = Length extends '' | `${Items['length']}`
  ? Length extends ''
    ? Item[]
    : Items
  : Items['length'] extends 32
    ? Item[]
    : Sized<Item, Length, [...Items, Item]>

/** Whether every member has a name of its own. */
type AllNamed<List, Taken = ''> = List extends readonly [infer First, ...infer Rest]
  ? First extends { readonly name: infer Name extends string }
    ? Name extends Taken
      ? false
      : AllNamed<Rest, Taken | Name>
    : false
  : true

export type NameOf<Parameter> = Parameter extends { readonly name: infer Name extends string }
  ? Exclude<Name, ''>
  : never

type List = readonly unknown[]

export type DecodedTuple<Members> = Members extends List
  ? number extends Members['length']
    ? unknown
    : AllNamed<Members> extends true
      ? { [Member in Members[number] as NameOf<Member>]: DecodedValue<Member> }
      : DecodedValues<Members>
  : never

export type InputTuple<Members> = Members extends List
  ? number extends Members['length']
    ? unknown
    : AllNamed<Members> extends true
      ?
          | { readonly [Member in Members[number] as NameOf<Member>]: InputValue<Member> }
          | InputValues<Members>
      : InputValues<Members>
  : never

type Hashed = 'string' | 'bytes' | 'tuple' | `${string}]`

type LoggedValue<Parameter> = Parameter extends { readonly indexed: true; readonly type: Hashed }
  ? IndexedHash
  : DecodedValue<Parameter>

export type LoggedValues<Members extends List> = number extends Members['length']
  ? unknown
  : AllNamed<Members> extends true
    ? { [Member in Members[number] as NameOf<Member>]: LoggedValue<Member> }
    : { -readonly [I in keyof Members]: LoggedValue<Members[I]> }

type Alternatives<Value> = Value | readonly Value[] | null | undefined

type FilterValue<Parameter> = Alternatives<
  InputValue<Parameter> | (Parameter extends { readonly type: Hashed } ? IndexedHash : never)
>

type IndexedOf<Members> = Members extends readonly [infer First, ...infer Rest]
  ? First extends { readonly indexed: true }
    ? [First, ...IndexedOf<Rest>]
    : IndexedOf<Rest>
  : []

type FilterBy<Members extends List> =
  | { readonly [I in keyof Members]?: FilterValue<Members[I]> }
  | ([NameOf<Members[number]>] extends [never]
      ? Readonly<Record<string, never>>
      : { readonly [Member in Members[number] as NameOf<Member>]?: FilterValue<Member> })

export type Filter<Members extends List> = number extends Members['length']
  ? Readonly<Record<string, unknown>> | List
  : FilterBy<IndexedOf<Members>>
