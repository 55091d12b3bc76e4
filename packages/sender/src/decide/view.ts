import type { FeeSuggestions } from '@ethwright/transaction'
import type { Rhythm } from '@ethwright/transaction/internal'

/** What one poll read of the chain and the account. Any of it may come from a node that lags. */
export interface ChainView {
  readonly head: bigint
  /** The highest block that any poll has seen. */
  readonly highest: bigint
  /** When the chain was last seen to move, on the clock of `now`. */
  readonly movedAt: number
  /** Whether that is so long ago that the node or the chain must have stopped. */
  readonly isStalled?: boolean | undefined
  readonly rhythm: Rhythm
  /** The highest block that has its confirmations. */
  readonly confirmedUpTo: bigint
  /** The highest block that is `reorgDepth` deep. */
  readonly finalUpTo: bigint
  /** Whether this is a development chain that has stopped, so that no block will get any deeper. */
  readonly isStill?: boolean | undefined
  /** How many of the account's nonces are used at `head`. */
  readonly count: bigint
  /** The same, counting the node's pool. */
  readonly pendingCount: bigint
  /** Whether no job holds nonce `count`, which is the next to be mined. */
  readonly isNextForeign?: boolean | undefined
  /** Absent if the node could not say, and then nothing is signed. */
  readonly funding?: Funding | undefined
  /** In milliseconds, from any starting point. */
  readonly now: number
}

export interface Funding {
  readonly balance: bigint
  readonly market: FeeSuggestions
}

/** The options that decisions depend on. */
export interface Policy {
  readonly maxFeePerGas: bigint
  /** The bounds of the window. They are equal if the caller gave `maxInFlight`. */
  readonly leastWindow: number
  readonly maxInFlight: number
  readonly bumpAfter: number
  readonly waitForTokens: boolean
}
