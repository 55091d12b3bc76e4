import type { Hex } from '@ethwright/primitives'
import type { Copy, Flight } from './flight.js'

/** The operation that used the nonce. */
export interface Mined {
  readonly hash: Hex
  readonly blockNumber: bigint
  /** `undefined` if it could not be read. */
  readonly callData: Hex | undefined
}

/**
 * - `ours`: the awaited operation, or a repriced copy.
 * - `equal`: it makes the same calls, but may be another payment.
 * - `unreadable`: it may or may not make the same calls.
 */
export type Verdict = 'ours' | 'cancelled' | 'replaced' | 'equal' | 'unreadable'

type Known = Pick<Flight, 'copies' | 'origin' | 'wasCalledUsed'>

/** What the mined operation is to the awaited one. */
export function judge(flight: Known, awaited: Copy, mined: Mined): Verdict {
  const own = flight.copies.find(({ hash }) => hash === mined.hash)
  if (mined.callData === undefined) return 'unreadable'
  if (mined.callData !== awaited.operation.callData) {
    return own?.isCancellation ? 'cancelled' : 'replaced'
  }
  const { kind, head = -1n } = flight.origin
  switch (kind) {
    case 'exclusive':
      return 'ours'
    case 'unique':
      return own ? 'ours' : 'equal'
    case 'plain': {
      const mayBeEarlier = flight.wasCalledUsed || mined.blockNumber <= head
      return own && !mayBeEarlier ? 'ours' : 'equal'
    }
  }
}
