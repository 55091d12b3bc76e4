import type { Address, Hex } from '@ethwright/primitives/core'

/** A call as an aggregating contract makes it. */
export interface Call {
  readonly to: Address
  readonly data: Hex
}

/** What an aggregated call returned or reverted with. */
export interface Answer {
  readonly success: boolean
  readonly data: Hex
}

/**
 * The answers to the first so many calls, or to all. `undefined` stands for a failure that sharing
 * gas with other calls may have caused, which says nothing of the call itself.
 */
export type Answers = (Answer | undefined)[]
