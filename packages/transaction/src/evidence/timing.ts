import type { Hex } from '@ethwright/primitives'
import type { BlockHeader } from '@ethwright/rpc-core'
import type { Holder } from './judge.js'
import type { Likeness } from './likeness.js'
import type { Rhythm } from './patience.js'

/** A block, told apart from any that a reorg puts in its place. */
export interface Landmark {
  readonly number: bigint
  readonly hash: Hex
}

/**
 * How a send began. Its nonce may have come from a lagging node's count, and then it may hold an
 * equal payment that somebody made earlier.
 */
export interface Origin {
  /**
   * - `salted`: we chose its nonce, and its fee has random digits, so no other send has its hash.
   * - `plain`: we chose its nonce, and an equal payment may have the same hash.
   * - `named`: the caller gave its nonce, as they do to repeat a payment of another process.
   */
  readonly kind: 'salted' | 'plain' | 'named'
  readonly chainId: number | undefined
  /** The head before anything was signed, if the node could say. It may have lagged too. */
  readonly head: Pick<BlockHeader, 'number' | 'hash' | 'timestamp'> | undefined
  /** By `Date.now()`. */
  readonly startedAt: number
  /** Whether the very first answer to it was that its nonce is used. */
  readonly wasCalledUsed?: boolean | undefined
}

type Dated = Pick<BlockHeader, 'number' | 'timestamp'>

/** What says when a block was made. */
export interface Dates {
  /** The block that holds the nonce, and the newest. */
  readonly block: Dated
  readonly newest: Dated
  readonly rhythm: Rhythm
  /** By `Date.now()`. */
  readonly now: number
}

/** Timestamps are whole seconds, and may be fixed a little before a block is filled. */
const TIMESTAMP_SLACK = 2000

/** The timing of our very transaction, where no other send can have the same. */
export function timingByHash(likeness: Likeness, { kind }: Origin): Holder['timing'] | undefined {
  if (likeness !== 'same' || kind === 'plain') return undefined
  return kind === 'salted' ? 'after' : 'irrelevant'
}

/** The timing of a block that was in the chain when the send began. */
export function timingUnderHead({ kind }: Origin): Holder['timing'] {
  // At a named nonce, an earlier payment is either the one that is repeated, or a stale count's.
  return kind === 'named' ? 'unclear' : 'before'
}

/** The timing of any other block, since the origin's head may itself have been stale. */
export function timingByDate(likeness: Likeness, origin: Origin, dates: Dates): Holder['timing'] {
  const seemsOlder = likeness === 'same' ? isSurelyOld(origin, dates) : mayBeOld(origin, dates)
  if (seemsOlder) return 'unclear'
  return origin.kind === 'named' ? 'irrelevant' : 'after'
}

/** Another program can reprice only what we have sent. A development chain's clock says nothing. */
function mayBeOld({ startedAt }: Origin, { block, rhythm }: Dates): boolean {
  return !rhythm.isOnDemand && millisecondsOf(block) < startedAt - TIMESTAMP_SLACK
}

/** Our very bytes are doubted only if the chain agrees, since our clock may be ahead of its. */
function isSurelyOld({ startedAt, wasCalledUsed }: Origin, dates: Dates): boolean {
  const { block, newest, rhythm, now } = dates
  const elapsed = now - startedAt
  const blocksSince = Number(newest.number - block.number)
  if (wasCalledUsed && blocksSince > elapsed / rhythm.blockTime + 1) return true

  const slack = rhythm.blockTime + TIMESTAMP_SLACK
  const isOldByOurClock = millisecondsOf(block) < startedAt - slack
  const isOldByChain = millisecondsOf(newest) - millisecondsOf(block) > elapsed + slack
  return !rhythm.isOnDemand && isOldByOurClock && isOldByChain
}

const millisecondsOf = ({ timestamp }: Dated) => Number(timestamp) * 1000
