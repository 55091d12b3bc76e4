import {
  type Abi,
  abiFunction,
  type FunctionArgs,
  type FunctionCodec,
  type FunctionItem,
  type FunctionName,
  type FunctionResult,
  type ImportedAbi,
  type Known,
  type LooseAbi,
} from '@ethwright/abi'
import { type Address, toAddress } from '@ethwright/primitives/core'
import { unexpected } from './errors.js'
import type {
  Overrides,
  OverridesOf,
  ReadOperation,
  SimulationOverrides,
  WriteOperation,
} from './operation.js'
import { readOperation } from './read.js'
import type { FunctionTarget } from './target.js'
import { functionWrite } from './write.js'

/** What follows a function's name: its arguments, unless it may take none, and then overrides. */
export type CallArguments<Accepted, Args, Options> = [] extends Accepted
  ? [args?: Args, overrides?: Options]
  : [args: Args, overrides?: Options]

// No value fits `readonly [never]`. It makes the compiler infer the arguments as a tuple, which is
// what picks among overloads.

/** An ABI at an address. Its methods describe operations, and send nothing. */
export interface Contract<A extends Abi = Abi> {
  readonly abi: A
  readonly address: Address
  /** A call to a `view` or `pure` function, by its name or, among overloads, its signature. */
  read<
    Name extends FunctionName<A, 'view' | 'pure'>,
    const Args extends FunctionArgs<A, Name> | readonly [never] = never,
  >(
    name: Known<Name, FunctionItem<A, Name>>,
    ...rest: CallArguments<FunctionArgs<A, Name>, Args, SimulationOverrides>
  ): ReadOperation<FunctionResult<A, Name, [Args] extends [never] ? [] : Args>>
  /** A transaction that calls a function, by its name or, among overloads, its signature. */
  write<
    Name extends FunctionName<A, 'nonpayable' | 'payable'>,
    const Args extends FunctionArgs<A, Name> | readonly [never] = never,
  >(
    name: Known<Name, FunctionItem<A, Name>>,
    ...rest: CallArguments<FunctionArgs<A, Name>, Args, OverridesOf<FunctionItem<A, Name>>>
  ): WriteOperation<FunctionResult<A, Name, [Args] extends [never] ? [] : Args>>
}

/** With an ABI that was imported as JSON, names and values are checked only when it runs. */
export function defineContract<const A extends LooseAbi>(definition: {
  readonly abi: ImportedAbi<A>
  readonly address: string
}): Contract
/**
 * A contract to read and write. Names, arguments and results are typed by a literal ABI.
 *
 * @example
 * const token = defineContract({ abi: erc20Abi, address })
 * const balance = await client.send(token.read('balanceOf', [owner]))
 */
export function defineContract<const A extends Abi>(definition: {
  readonly abi: A
  readonly address: string
}): Contract<A>
export function defineContract(definition: { abi: Abi; address: string }): unknown {
  const abi = checkAbi(definition?.abi)
  const address = toAddress(definition.address)
  return {
    abi,
    address,
    read: (name: string, args?: readonly unknown[], overrides?: SimulationOverrides) =>
      readOperation(functionTarget(abi, address, name, args), overrides),
    write: (name: string, args?: readonly unknown[], overrides?: Overrides) =>
      functionWrite(functionTarget(abi, address, name, args), overrides),
  }
}

export function checkAbi(abi: Abi): Abi {
  if (Array.isArray(abi) && typeof abi[0] !== 'string') return abi
  throw unexpected('abi', 'an array of items, as parseAbi and loadAbi give', abi)
}

export function functionTarget(
  abi: Abi,
  to: Address,
  name: string,
  args: readonly unknown[] = [],
): FunctionTarget {
  // The codec is built once for each item, and so is shared by every contract with this ABI.
  const codec = abiFunction(abi, name, args) as FunctionCodec
  return { abi, to, codec, item: codec.item, label: codec.signature, data: codec.encodeCall(args) }
}
