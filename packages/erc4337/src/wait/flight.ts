import type { Hex } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import type { Rhythm } from '@ethwright/transaction/internal'
import type { Slot } from '../entry-point/nonce.js'
import type { UserOperation } from '../operation/operation.js'

/** One signed operation. */
export interface Copy {
  readonly hash: Hex
  readonly operation: UserOperation
  readonly isCancellation: boolean
}

/** How a send began, which says whether an equal operation at its nonce is its own. */
export interface Origin {
  /**
   * - `exclusive`: its nonce's key was drawn for it, so whatever has that nonce comes from it.
   * - `unique`: others may take its nonce, but none has its hash.
   * - `plain`: others may take its nonce, and an equal payment may have the same hash.
   */
  readonly kind: 'exclusive' | 'unique' | 'plain'
  /** The head before anything was signed, if that is known. */
  readonly head: bigint | undefined
}

interface Route extends Slot {
  readonly client: Client
  readonly bundler: Client | undefined
  readonly rhythm: Rhythm
}

/** All that was signed for one nonce. Its waits and replacements share it. */
export interface Flight extends Route {
  readonly origin: Origin
  readonly copies: Copy[]
  /** The copy that a bundler is reminded of. */
  current: Copy
  /** Whether the very first answer to it was that its nonce is taken, or that it is known. */
  wasCalledUsed: boolean
  /** Whether a wait has seen its nonce used. */
  isSettled: boolean
}

export function flightOf(route: Route, copy: Copy, origin: Origin): Flight {
  const { client, bundler, rhythm, entryPoint, sender, nonce } = route
  const state = { copies: [copy], current: copy, wasCalledUsed: false, isSettled: false }
  return { client, bundler, rhythm, entryPoint, sender, nonce, origin, ...state }
}
