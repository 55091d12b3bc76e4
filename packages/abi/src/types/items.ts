import type { Hex } from '@ethwright/primitives/core'
import type {
  Abi,
  AbiConstructor,
  AbiError,
  AbiEvent,
  AbiFunction,
  AbiStateMutability,
} from 'abitype'
import type { StandardRevert } from '../standard-errors.js'
import type {
  DecodedTuple,
  DecodedValue,
  DecodedValues,
  Filter,
  InputTuple,
  InputValue,
  InputValues,
  LoggedValues,
} from './values.js'

// Parameters and signatures are worked out only for the items that a program names. Each look-up
// ends in `infer Item extends …`: without it, the compiler would look up every name in the ABI to
// learn what a name that it has not yet inferred could stand for.

/** Any item of an ABI. */
export type AbiItem = Abi[number]

/** An item that has a name, and so a signature. */
export type NamedAbiItem = AbiFunction | AbiEvent | AbiError

type OfType<Item, Type> = Item extends { readonly type: Type } ? Item : never
type Name<Item> = Item extends { readonly name: string } ? Item['name'] : never

// An intersection drops the items that contradict it, with nothing to instantiate for each.
type NamesOf<A extends Abi, Kind> = (A[number] & Kind & { readonly name: string })['name']

type Keys<Names extends string> = [Names] extends [never]
  ? never
  : string extends Names
    ? string
    : Names | `${Names}(${string})` | Hex

type ByName<Items> = { [Item in Items as Item['name' & keyof Item] & string]: Item }

// An index signature lets any key be asked for. `keyof` would go over every item again at each use.
type Index<Items> = ByName<Items> & Record<string, unknown>

type Find<Items, Key, Any extends NamedAbiItem> = Key extends Hex
  ? Any
  : Key extends `${infer Text}(${infer Types})`
    ? WithTypes<Extract<Index<Items>[Text], Any>, Types>
    : Extract<Index<Items>[Key & string], Any>

type WithTypes<Item, Types> = Item extends {
  readonly inputs: infer List extends readonly unknown[]
}
  ? number extends List['length']
    ? Item
    : Types extends Spelt<List> | Spelt<List, ' indexed'>
      ? Item
      : never
  : never

type Spelt<List, Mark extends string = ''> = List extends readonly [infer First, ...infer Rest]
  ? `${SpeltType<First>}${First extends { readonly indexed: true } ? Mark : ''}${Rest extends readonly [] ? '' : `,${Spelt<Rest, Mark>}`}`
  : ''

type SpeltType<Parameter> = Parameter extends { readonly type: infer Type extends string }
  ? Parameter extends { readonly type: `tuple${infer Suffix}`; readonly components: infer List }
    ? `(${Spelt<List>})${Suffix}`
    : Type extends `${infer Base extends 'uint' | 'int'}[${infer Rest}`
      ? `${Base}256[${Rest}`
      : Type extends 'uint' | 'int'
        ? `${Type}256`
        : Type
  : never

/** `Key` if it found an `Item`, so that a signature which the ABI lacks fails to compile. */
export type Known<Key, Item> = [Item] extends [never] ? never : Key

/** What names a function of the given mutabilities: its name, its signature or a selector. */
export type FunctionName<
  A extends Abi,
  Mutability extends AbiStateMutability = AbiStateMutability,
> = Keys<NamesOf<A, { readonly type: 'function'; readonly stateMutability: Mutability }>>

/** The item, or the union of overloads, that a {@link FunctionName} stands for. */
export type FunctionItem<A extends Abi, Key> =
  Find<A[number], Key, AbiFunction> extends infer Item extends AbiFunction ? Item : never

/** The arguments of a function, as an array. */
export type FunctionArgs<A extends Abi, Key> = ArgsOf<FunctionItem<A, Key>>

/** What a function returns. `Args` picks among overloads. */
export type FunctionResult<A extends Abi, Key, Args = undefined> = ResultOf<
  Overload<FunctionItem<A, Key>, Args>
>

/** Those of the functions `Item` that take `Args`, or all of them if none does. */
export type Overload<Item extends AbiFunction, Args> = [Taking<Item, Args>] extends [never]
  ? Item
  : Taking<Item, Args>

type Taking<Item extends AbiFunction, Args> = Item extends unknown
  ? Args extends ArgsOf<Item>
    ? Item
    : never
  : never

/** The arguments that a function, constructor or error item takes, as an array. */
export type ArgsOf<Item> = Item extends { readonly inputs: infer List } ? InputValues<List> : never

/** The decoded arguments of a function, constructor or error item, as an array. */
export type DecodedArgsOf<Item> = Item extends { readonly inputs: infer List }
  ? DecodedValues<List>
  : never

/** What a function item's result decodes to. */
export type ResultOf<Item> = Item extends { readonly outputs: infer List }
  ? List extends readonly [infer Only]
    ? DecodedValue<Only>
    : List extends readonly []
      ? undefined
      : DecodedTuple<List>
  : never

/** What is accepted as a function item's result. */
export type ResultInputOf<Item> = Item extends { readonly outputs: infer List }
  ? List extends readonly [infer Only]
    ? InputValue<Only>
    : List extends readonly []
      ? undefined
      : InputTuple<List>
  : never

/** The ABI's constructor, or one that takes nothing. */
export type ConstructorItem<A extends Abi> = [OfType<A[number], 'constructor'>] extends [never]
  ? { type: 'constructor'; inputs: readonly []; stateMutability: 'nonpayable' }
  : Extract<OfType<A[number], 'constructor'>, AbiConstructor>

/** The arguments of the ABI's constructor, as an array. */
export type ConstructorArgs<A extends Abi> = ArgsOf<ConstructorItem<A>>

/** What names an event: its name, its signature or a topic. */
export type EventName<A extends Abi> = Keys<NamesOf<A, { readonly type: 'event' }>>

/** The item, or the union of overloads, that an {@link EventName} stands for. */
export type EventItem<A extends Abi, Key> =
  Find<A[number], Key, AbiEvent> extends infer Item extends AbiEvent ? Item : never

/** The decoded arguments of an event. */
export type EventArgs<A extends Abi, Key> = EventArgsOf<EventItem<A, Key>>

/** A filter on the indexed parameters of an event, by name or in order. */
export type EventFilter<A extends Abi, Key> = FilterOf<EventItem<A, Key>>

/** The decoded arguments of an event item. */
export type EventArgsOf<Item> = Item extends AbiEvent ? LoggedValues<Item['inputs']> : never

/** A filter on the indexed parameters of an event item. */
export type FilterOf<Item> = Item extends AbiEvent ? Filter<Item['inputs']> : never

/** What names a custom error: its name, its signature or a selector. */
export type ErrorName<A extends Abi> = Keys<NamesOf<A, { readonly type: 'error' }>>

/** The item that an {@link ErrorName} stands for. */
export type ErrorItem<A extends Abi, Key> =
  Find<A[number], Key, AbiError> extends infer Item extends AbiError ? Item : never

type WithArgs<Item> = Item extends unknown ? { name: Name<Item>; args: DecodedArgsOf<Item> } : never

/** A call to any of the ABI's functions. Checking `name` narrows `args`. */
export type DecodedCall<A extends Abi = Abi> = Abi extends A
  ? { name: string; args: unknown[] }
  :
      | WithArgs<OfType<A[number], 'function'>>
      | ('receive' extends A[number]['type'] ? { name: 'receive'; args: [] } : never)
      | ('fallback' extends A[number]['type'] ? { name: 'fallback'; args: [data: Hex] } : never)

type WithEventArgs<Item> = Item extends { readonly anonymous: true }
  ? never
  : { name: Name<Item>; args: EventArgsOf<Item> }

/** A log of any of the ABI's events. Checking `name` narrows `args`. */
export type DecodedLog<A extends Abi = Abi> = WithEventArgs<OfType<A[number], 'event'>>

/** Any of the ABI's errors, or a standard one. Checking `name` narrows `args`. */
export type DecodedRevert<A extends Abi = Abi> = Abi extends A
  ? { name: string; args: unknown[]; meaning?: string }
  : WithArgs<OfType<A[number], 'error'>> | StandardRevert
