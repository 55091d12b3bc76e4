import type { Client } from '@ethwright/rpc-core'
import { hasOwnPollInterval } from '@ethwright/rpc-core/internal'
import { type Rhythm, timeOf } from '@ethwright/transaction/internal'
import type { ChainView } from '../decide/view.js'

/** Tells which polls are worth a request, since the node has no news between two blocks. */
export class Lookout {
  #askedAt = -Infinity
  #highest = -1n
  /** The last time that the node was asked and did not yet show block `#highest`. */
  #absentAt = -Infinity
  #balance: bigint | undefined
  #fundedAt = -Infinity

  constructor(private readonly client: Client) {}

  /** Notes the head that the node gave to a request made at `askedAt`. */
  note(height: bigint, askedAt: number): void {
    if (height > this.#highest) {
      this.#highest = height
      this.#absentAt = this.#askedAt
    }
    this.#askedAt = askedAt
  }

  /** Notes a poll's balance, and tells whether it rose too lately for every node to show that. */
  isJustFunded({ funding, now, rhythm }: ChainView): boolean {
    if (funding && funding.balance > (this.#balance ?? funding.balance)) this.#fundedAt = now
    this.#balance = funding?.balance ?? this.#balance
    return now - this.#fundedAt < timeOf('lag', rhythm)
  }

  /**
   * Whether to ask for the head: from the earliest time that the next block can come if `isUrgent`,
   * and otherwise once in a block's time.
   */
  isDue(rhythm: Rhythm, isUrgent: boolean): boolean {
    if (asksAtEachPoll(this.client, rhythm)) return true
    // What is learnt is an average. A chain that often rests makes a block once it has a transaction.
    if (isUrgent && !this.client.chain?.blockTime) return true
    const since = isUrgent ? this.#absentAt : this.#askedAt
    return performance.now() - since >= timeOf('block', rhythm)
  }
}

/** A development chain's blocks come at any time, and a caller's own `pollInterval` is kept to. */
export function asksAtEachPoll(client: Client, rhythm: Rhythm): boolean {
  return rhythm.isOnDemand || hasOwnPollInterval(client)
}
