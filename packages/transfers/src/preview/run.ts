import type { Hex } from '@ethwright/primitives'
import type { Effect } from '../effects.js'

/** Where EIP-7708 has the chain itself log each transfer of ether. */
export const ETHER_LOGGER = '0xfffffffffffffffffffffffffffffffffffffffe'

/** What a node made of a transaction that it ran without mining. */
export type Run =
  | { readonly status: 'success'; readonly effects: readonly Effect[] }
  | { readonly status: 'reverted'; readonly revertData: Hex }
  /** It answered, and the answer cannot be relied on. */
  | { readonly status: 'doubtful'; readonly reason: string }
