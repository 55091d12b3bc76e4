import { type BytesLike, escapeText, type Hex } from '@ethwright/primitives/core'
import type { Abi, AbiError } from 'abitype'
import { type DecodeOptions, openReader } from './codec/reader.js'
import { cachePerItem } from './item-cache.js'
import { entriesOf, lookUp, only } from './lookup.js'
import { decodeBySelector, encodeWithSelector, selectorEntry } from './selector-entry.js'
import { panicMeaning, standardErrors } from './standard-errors.js'
import type { ImportedAbi, LooseAbi } from './types/imported.js'
import type {
  ArgsOf,
  DecodedArgsOf,
  DecodedRevert,
  ErrorItem,
  ErrorName,
  Known,
} from './types/items.js'

/** Encodes and decodes the revert data of one custom error. */
export interface ErrorCodec<Item extends AbiError = AbiError> {
  /** The error's item in the ABI. */
  readonly item: Item
  /** The canonical signature, such as `Unauthorized(address)`. */
  readonly signature: string
  /** The four bytes that begin its revert data. */
  readonly selector: Hex
  /** The data that a contract reverts with for `args`. */
  encodeRevert(...args: [] extends ArgsOf<Item> ? [args?: ArgsOf<Item>] : [args: ArgsOf<Item>]): Hex
  /** The arguments in revert data, as an array. Another error's data is refused. */
  decodeRevert(data: BytesLike, options?: DecodeOptions): DecodedArgsOf<Item>
}

const PANIC_SELECTOR = '0x4e487b71'

const prepare = /* @__PURE__ */ cachePerItem((item: AbiError) => ({ ...selectorEntry(item), item }))

/** With an ABI that was imported as JSON, names and values are checked only when it runs. */
export function abiError<const A extends LooseAbi>(
  abi: ImportedAbi<A>,
  nameOrSignature: string,
): ErrorCodec
/** The codec of one of the ABI's custom errors, found by its name, signature or selector. */
export function abiError<const A extends Abi, Name extends ErrorName<A>>(
  abi: A,
  nameOrSignature: Known<Name, ErrorItem<A, Name>>,
): ErrorCodec<ErrorItem<A, Name>>
export function abiError(abi: Abi, key: string): unknown {
  const entry = only(lookUp(abi, 'error', prepare, key))
  return {
    item: entry.item,
    signature: entry.signature,
    selector: entry.id,
    encodeRevert: (args) => encodeWithSelector(entry, args),
    decodeRevert: (data, options) =>
      decodeBySelector([entry], openReader(data, options), entry.signature).args,
  } satisfies ErrorCodec
}

/** With an ABI that was imported as JSON, names and values are checked only when it runs. */
export function decodeRevert<const A extends LooseAbi>(
  abi: ImportedAbi<A>,
  data: BytesLike,
  options?: DecodeOptions,
): DecodedRevert
/**
 * The error in revert data, and its arguments as an array. Besides the ABI's own errors, it knows
 * `Error(string)`, `Panic(uint256)`, which also gets a `meaning`, and OpenZeppelin's standard ones.
 * Empty or unknown data throws `abi.no-match`.
 *
 * @example
 * decodeRevert(abi, data) // { name: 'Error', args: ['not the owner'] }
 */
export function decodeRevert<const A extends Abi>(
  abi: A,
  data: BytesLike,
  options?: DecodeOptions,
): DecodedRevert<A>
export function decodeRevert(abi: Abi, data: BytesLike, options?: DecodeOptions): unknown {
  const reader = openReader(data, options)
  const selector = reader.hex.slice(0, 10)
  const find = (items: Abi) =>
    entriesOf(items, 'error', prepare, undefined, ({ id }) => id === selector)
  const own = find(abi)
  const revert = decodeBySelector(
    own.length ? own : find(standardErrors()),
    reader,
    'a known error',
  )
  return selector === PANIC_SELECTOR ? { ...revert, meaning: panicMeaning(revert.args[0]) } : revert
}

/** @limit Length of a revert's description, past which it is cut short, in characters. */
const MAX_DESCRIPTION = 1000

/**
 * A decoded revert as one line for people. The contract chose the text, so it is escaped.
 *
 * @example
 * describeRevert(revert) // 'Panic(17): arithmetic overflow or underflow'
 */
export function describeRevert(revert: {
  readonly name: string
  readonly args: readonly unknown[]
  readonly meaning?: string | undefined
}): string {
  // This is called while reporting a failure, so it adds none of its own.
  if (!Array.isArray(revert?.args)) return 'unknown revert'
  const text = `${revert.name}(${showAll(revert.args)})${revert.meaning ? `: ${revert.meaning}` : ''}`
  return escapeText(text.length > MAX_DESCRIPTION ? `${text.slice(0, MAX_DESCRIPTION)}…` : text)
}

const showAll = (values: readonly unknown[]): string => values.map(show).join(', ')

function show(value: unknown): string {
  if (Array.isArray(value)) return `[${showAll(value)}]`
  if (typeof value === 'object') return `(${showAll(Object.values(value ?? {}))})`
  return typeof value !== 'string' || /^0x[0-9a-f]*$/.test(value)
    ? `${value}`
    : JSON.stringify(value)
}
