import {
  EthwrightError,
  escapeText,
  type Hex,
  keccak256,
  textToBytes,
} from '@ethwright/primitives/core'
import { compileParameters } from './codec/compile.js'
import { invalidAbi } from './codec/path.js'
import type { TupleCodec } from './codec/tuple.js'
import type { NamedAbiItem } from './types/items.js'

export const IDENTIFIER = /^[A-Za-z_$][\w$]*$/

/** What `loadAbi` may add to an item. */
export interface Remarks {
  /** The brackets of its signature, where `inputs` do not spell them, as in a library. */
  readonly signatureTypes?: string
  /** Why it cannot be coded. */
  readonly unusable?: string
}

export function checkUsable(item: object | undefined): void {
  const { unusable } = Object(item)
  if (typeof unusable !== 'string') return
  throw new EthwrightError('abi.invalid', escapeText(unusable), { path: 'abi' })
}

/** What functions, events and errors all have: inputs, and the signature and hash that name them. */
export function identify(item: NamedAbiItem): { inputs: TupleCodec; signature: string; hash: Hex } {
  const name = item?.name
  if (typeof name !== 'string' || !IDENTIFIER.test(name)) throw invalidAbi('a name', name, 'name')
  const inputs = compileParameters(item.inputs, `${name}.inputs`)
  const signature = name + ((item as Remarks).signatureTypes ?? inputs.type)
  return { inputs, signature, hash: keccak256(textToBytes(signature)) }
}

/**
 * The canonical signature of a function, event or error.
 *
 * @example
 * signatureOf(item) // 'transfer(address,uint256)'
 */
export function signatureOf(item: NamedAbiItem): string {
  return identify(item).signature
}

/** The four bytes that begin a call to a function, or the revert data of an error. */
export function selectorOf(item: NamedAbiItem): Hex {
  return identify(item).hash.slice(0, 10) as Hex
}

/** The hash of an event's signature: the first topic of its logs, unless it is anonymous. */
export function topicOf(item: NamedAbiItem): Hex {
  return identify(item).hash
}
