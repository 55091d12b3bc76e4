import { EthwrightError } from '@ethwright/primitives'
import { type Rhythm, timeOf } from '@ethwright/transaction/internal'
import { max } from '../decide/pricing.js'
import type { ChainView } from '../decide/view.js'
import type { Context } from './context.js'
import type { Link } from './lineage.js'

/** Tells from the heads that polls see whether the chain moves. */
export class Pulse {
  #last: { readonly head: Link; readonly highest: bigint; readonly movedAt: number } | undefined
  /** Since when jobs have needed a new block. A chain may well rest while none does. */
  #neededSince: number | undefined
  #isReported = false

  constructor(private readonly context: Context) {}

  /** Notes a head, and reports once if jobs that `needBlocks` have long had none. */
  take(
    head: Link,
    rhythm: Rhythm,
    needBlocks: boolean,
  ): Pick<ChainView, 'highest' | 'movedAt' | 'isStalled'> {
    const now = performance.now()
    const last = this.#last
    // A development chain may be wound back. Anywhere else, a lower head is a node that lags.
    const highest = rhythm.isOnDemand ? head.number : max(head.number, last?.highest ?? 0n)
    const hasMoved = rhythm.isOnDemand ? head.hash !== last?.head.hash : highest !== last?.highest
    const movedAt = last && !hasMoved ? last.movedAt : now
    this.#last = { head, highest, movedAt }

    this.#neededSince = needBlocks ? (this.#neededSince ?? now) : undefined
    const stoodFor = now - Math.max(movedAt, this.#neededSince ?? now)
    const isStalled = stoodFor >= timeOf('stall', rhythm)
    if (isStalled && !this.#isReported) {
      const message = `The node has shown no block above ${highest} for ${Math.round(stoodFor / 1000)} s. It or the chain has stopped, and jobs wait until blocks come again`
      this.context.report(new EthwrightError('sender.stalled', message, { head: highest }))
    }
    this.#isReported = isStalled
    return { highest, movedAt, isStalled }
  }

  /** Notes that no job needs a block. */
  rest(): void {
    this.#neededSince = undefined
  }
}
