import { EthwrightError, type Hex } from '@ethwright/primitives'
import { max } from '@ethwright/primitives/internal'
import { type Rhythm, timeOf } from '@ethwright/transaction/internal'
import type { ChainView } from '../decide/view.js'
import type { Context } from './context.js'
import type { Link } from './lineage.js'

/** The last time that the chain moved. */
interface Beat {
  readonly hash: Hex
  readonly highest: bigint
  readonly movedAt: number
  /** The highest head since then that was below `highest`. */
  readonly runnerUp?: bigint | undefined
}

function runnerUpOf({ highest, runnerUp }: Beat, { number }: Link): bigint | undefined {
  return number < highest ? max(number, runnerUp ?? 0n) : runnerUp
}

/** Tells from the heads that polls see whether the chain moves. */
export class Pulse {
  #last: Beat | undefined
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
    // A development chain may be wound back. Anywhere else, a lower head is a node that lags. But
    // if only lower heads come, and they keep rising, the highest was some other chain's.
    const isRising =
      last?.runnerUp !== undefined && head.number > last.runnerUp && head.number < last.highest
    const isOverruled = isRising && now - last.movedAt >= timeOf('stall', rhythm)
    const hasMoved =
      !last ||
      (rhythm.isOnDemand ? head.hash !== last.hash : head.number > last.highest || isOverruled)
    const next = hasMoved
      ? { hash: head.hash, highest: head.number, movedAt: now }
      : { ...last, runnerUp: runnerUpOf(last, head) }
    this.#last = next
    const { highest, movedAt } = next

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
