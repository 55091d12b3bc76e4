import type { BytesLike, EthwrightError, Hex } from '@ethwright/primitives/core'
import type { Abi, AbiFunction } from 'abitype'
import { compileParameters } from './codec/compile.js'
import { type DecodeOptions, openReader } from './codec/reader.js'
import { cachePerItem } from './item-cache.js'
import { entriesOf, lookUp, notFound, only } from './lookup.js'
import {
  decodeBySelector,
  encodeWithSelector,
  type SelectorEntry,
  selectorEntry,
} from './selector-entry.js'
import type { ImportedAbi, LooseAbi } from './types/imported.js'
import type {
  ArgsOf,
  DecodedArgsOf,
  DecodedCall,
  FunctionArgs,
  FunctionItem,
  FunctionName,
  Known,
  Overload,
  ResultInputOf,
  ResultOf,
} from './types/items.js'

/** Encodes and decodes the calls and results of one function. */
export interface FunctionCodec<Item extends AbiFunction = AbiFunction> {
  /** The function's item in the ABI. */
  readonly item: Item
  /** The canonical signature, such as `transfer(address,uint256)`. */
  readonly signature: string
  /** The four bytes that begin its calldata. */
  readonly selector: Hex
  /** The calldata for `args`, which a function without parameters does not need. */
  encodeCall(...args: [] extends ArgsOf<Item> ? [args?: ArgsOf<Item>] : [args: ArgsOf<Item>]): Hex
  /** The arguments in calldata, as an array. Another function's calldata is refused. */
  decodeCall(data: BytesLike, options?: DecodeOptions): DecodedArgsOf<Item>
  /** The data that the function would return for `value`. */
  encodeResult(value: ResultInputOf<Item>): Hex
  /** The one output, or several as an object (an array if any lacks a name), or `undefined`. */
  decodeResult(data: BytesLike, options?: DecodeOptions): ResultOf<Item>
}

interface FunctionEntry extends SelectorEntry {
  readonly codec: FunctionCodec
}

const prepare = /* @__PURE__ */ cachePerItem((item: AbiFunction): FunctionEntry => {
  const entry = selectorEntry(item)
  const { name, signature } = entry
  const outputs = compileParameters(item.outputs ?? [], `${name}.outputs`)
  const count = outputs.members.length
  const path = `${name}.result`
  const codec: FunctionCodec = {
    item,
    signature,
    selector: entry.id,
    encodeCall: (args) => encodeWithSelector(entry, args),
    decodeCall: (data, options) =>
      decodeBySelector([entry], openReader(data, options), signature).args,
    encodeResult: (value) => `0x${outputs.write(count === 1 ? [value] : (value ?? []), path)}`,
    decodeResult(data, options) {
      const values = outputs.read(openReader(data, options), 2, path, count < 2)
      return count < 2 ? (values as unknown[])[0] : values
    },
  }
  // Every caller gets this same object, so none may change it.
  return { ...entry, codec: Object.freeze(codec) }
})

/** With an ABI that was imported as JSON, names and values are checked only when it runs. */
export function abiFunction<const A extends LooseAbi>(
  abi: ImportedAbi<A>,
  nameOrSignature: string,
  args?: readonly unknown[],
): FunctionCodec
/**
 * The codec of a function, found by its name, signature or selector. Among overloads, `args` picks
 * the only one that takes them. Without `args`, `encodeCall` and `decodeCall` pick for themselves,
 * and the other members throw `abi.ambiguous`.
 *
 * @example
 * abiFunction(abi, 'transfer').encodeCall([to, 1n])
 */
export function abiFunction<
  const A extends Abi,
  Name extends FunctionName<A>,
  const Args extends FunctionArgs<A, Name> | undefined = undefined,
>(
  abi: A,
  nameOrSignature: Known<Name, FunctionItem<A, Name>>,
  args?: Args,
): FunctionCodec<Overload<FunctionItem<A, Name>, Args>>
export function abiFunction(abi: Abi, key: string, args?: unknown): unknown {
  const entries = lookUp(abi, 'function', prepare, key)
  if (entries.length === 1) return only(entries).codec
  if (args !== undefined) return chooseOverload(entries, args).codec
  const single = () => only(entries).codec
  return {
    get item() {
      return single().item
    },
    get signature() {
      return single().signature
    },
    get selector() {
      return single().selector
    },
    encodeCall: (args = []) => encodeWithSelector(chooseOverload(entries, args), args),
    decodeCall: (data, options) => decodeBySelector(entries, openReader(data, options), key).args,
    encodeResult: (value) => single().encodeResult(value),
    decodeResult: (data, options) => single().decodeResult(data, options),
  } satisfies FunctionCodec
}

function chooseOverload(entries: readonly FunctionEntry[], args: unknown): FunctionEntry {
  const sized = entries.filter(
    ({ inputs }) => !Array.isArray(args) || inputs.members.length === args.length,
  )
  // With one left, its own error says best what is wrong with the arguments.
  const fitting = sized.length === 1 ? sized : sized.filter((entry) => takes(entry, args))
  if (!fitting.length) throw notFound('The ABI has no overload for these arguments', entries)
  return only(fitting)
}

function takes(entry: FunctionEntry, args: unknown): boolean {
  try {
    entry.inputs.encode(args)
    return true
  } catch (error) {
    // A mistyped address must not slip through to an overload that takes it as bytes or text.
    return (error as EthwrightError).code === 'address.checksum'
  }
}

/** With an ABI that was imported as JSON, names and values are checked only when it runs. */
export function decodeCall<const A extends LooseAbi>(
  abi: ImportedAbi<A>,
  data: BytesLike,
  options?: DecodeOptions,
): DecodedCall
/**
 * The function that calldata calls, and its arguments as an array.
 *
 * @example
 * decodeCall(abi, transaction.data) // { name: 'transfer', args: ['0x…', 1n] }
 */
export function decodeCall<const A extends Abi>(
  abi: A,
  data: BytesLike,
  options?: DecodeOptions,
): DecodedCall<A>
export function decodeCall(abi: Abi, data: BytesLike, options?: DecodeOptions): unknown {
  const reader = openReader(data, options)
  const selector = reader.hex.slice(0, 10)
  const entries = entriesOf(abi, 'function', prepare, undefined, ({ id }) => id === selector)
  if (!entries.length) {
    // Solidity's own dispatch, for data that no function takes.
    const has = (type: string) => abi.some((item) => item?.type === type)
    if (selector === '0x' && has('receive')) return { name: 'receive', args: [] }
    if (has('fallback')) return { name: 'fallback', args: [reader.hex] }
  }
  return decodeBySelector(entries, reader, 'a call to a function of the ABI')
}
