import type { Address, BytesLike, Hex, Integer } from '@ethwright/primitives/core'

/** One member of a struct. */
export interface TypedDataField {
  readonly name: string
  readonly type: string
}

/** The members of each struct, by the struct's name. */
export interface TypedDataTypes {
  readonly [name: string]: readonly TypedDataField[]
}

/** The five domain fields that EIP-712 defines. */
export interface StandardDomain {
  readonly name?: string | undefined
  readonly version?: string | undefined
  readonly chainId?: Integer | string | undefined
  readonly verifyingContract?: string | undefined
  readonly salt?: string | Uint8Array | undefined
}

/** What a signature is bound to. Other fields are signed only if `types.EIP712Domain` lists them. */
export type TypedDataDomain = StandardDomain & { readonly [field: string]: unknown }

/** Typed data as wallets receive it. */
export interface TypedData<Message = { readonly [field: string]: unknown }> {
  readonly domain: TypedDataDomain
  readonly types: TypedDataTypes
  readonly primaryType: string
  readonly message: Message
}

/** Options of everything that reads, hashes or shows typed data. */
export interface TypedDataOptions {
  /**
   * Accept two things that EIP-712 does not and MetaMask does: a missing struct, hashed as a zero
   * word, and the types `uint` and `int`, which go into the type string as written.
   */
  readonly compat?: 'metamask' | undefined
}

/**
 * Typed data as an argument. The message's type follows from literal `types`, and is any object
 * when they are known only at run time. Every {@link TypedData} is one.
 *
 * @example
 * function submit<const Types extends TypedDataTypes, Primary extends string = never>(
 *   typedData: TypedDataInput<Types, Primary>,
 * ) {}
 */
export interface TypedDataInput<
  Types extends TypedDataTypes = TypedDataTypes,
  Primary extends string = string,
> {
  readonly domain: StandardDomain | TypedDataDomain
  readonly types: Types
  /** May be left out when one struct leads to all the others. */
  readonly primaryType?: Primary | undefined
  readonly message: NoInfer<TypedDataMessage<Types, Primary>>
}

/** A signer's `signTypedData`: it checks a literal message, and takes any {@link TypedData}. */
export type SignTypedData = <const Types extends TypedDataTypes, Primary extends string = never>(
  typedData: TypedDataInput<Types, Primary>,
  options?: TypedDataOptions,
) => Promise<Hex>

/** The message for `Primary` or, if that is `never`, for the struct that no other refers to. */
export type TypedDataMessage<
  Types extends TypedDataTypes,
  Primary extends string = never,
> = string extends keyof Types | Types[keyof Types][number]['name'] | Primary
  ? object
  : [Primary] extends [never]
    ? TypedDataValue<Types, Exclude<keyof Types & string, 'EIP712Domain' | Referenced<Types>>>
    : Primary extends 'EIP712Domain'
      ? object
      : TypedDataValue<Types, Primary>

type Referenced<Types extends TypedDataTypes> = {
  [Name in keyof Types]: Exclude<BaseType<Types[Name][number]['type']>, Name>
}[keyof Types]

type BaseType<Type> = Type extends `${infer Base}[${string}` ? Base : Type

/** The values that `Type` takes, where it may name a struct of `Types`. */
export type TypedDataValue<Types extends TypedDataTypes, Type extends string> = string extends Type
  ? unknown
  : Type extends `${infer Base}[${infer Rest}`
    ? WithDimensions<TypedDataValue<Types, Base>, `[${Rest}`>
    : Type extends keyof Types
      ? {
          readonly [Field in Types[Type][number] as Field['name']]: TypedDataValue<
            Types,
            Field['type']
          >
        }
      : AtomicValue<Type>

/** The values of a type that is neither a struct nor an array. */
export type AtomicValue<Type> = Type extends 'string'
  ? string
  : Type extends 'address'
    ? Address
    : Type extends 'bool'
      ? boolean
      : Type extends `bytes${number | ''}`
        ? BytesLike
        : Type extends `${'u' | ''}int${number | ''}`
          ? Integer | `${bigint}` | Hex
          : never

/** `Item` in the arrays that a suffix such as `'[2][]'` spells. */
export type WithDimensions<Item, Suffix> = Suffix extends `[${infer Length}]${infer Rest}`
  ? WithDimensions<
      Length extends `${infer N extends number}` ? Items<Item, N> : readonly Item[],
      Rest
    >
  : Item

/** A tuple of `Length` items. Past 32, the length is checked only at run time. */
export type Items<Item, Length, Built extends Item[] = []> = Built['length'] extends Length
  ? number extends Length
    ? readonly Item[]
    : Readonly<Built>
  : Built['length'] extends 32
    ? readonly Item[]
    : Items<Item, Length, [...Built, Item]>
