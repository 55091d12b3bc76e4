import { getBalance } from '@ethwright/rpc-core'
import { timeOf } from '@ethwright/transaction/internal'
import { isRipe } from '../decide/progress.js'
import type { ChainView } from '../decide/view.js'
import { hasOutcome, type Job } from '../job/job.js'
import type { Snapshot } from '../ledger.js'
import { readSpendable } from '../token/reads.js'
import { transferIn } from '../token/transfer.js'
import type { Context } from './context.js'
import { asksAtEachPoll, type Lookout } from './lookout.js'
import type { Pace } from './loop.js'
import { readDepths } from './read-chain.js'
import type { Bearings, Tracker } from './tracker.js'

/** A poll that changed nothing, met no failure and left no question open, and what it saw. */
export interface Settled {
  readonly snapshot: Snapshot
  /** The first queued job. */
  readonly first: Job | undefined
  readonly bearings: Bearings
  readonly view: ChainView
  readonly pace: Pace
  /** Whether a node that lags may have estimated without the latest funds. */
  readonly isJustFunded: boolean
}

/**
 * The time after a settled poll, in which only what could end it is asked for. It changes no job:
 * at any news or doubt it is over, and a whole poll decides.
 */
export class Lull {
  readonly pace: Pace
  /** The job whose lack of funds is all that keeps the queue from signing. */
  readonly #unfunded: Job | undefined
  /** Whether any new block may bring a receipt, or a reason to sign. */
  readonly #endsWithBlock: boolean
  #head: Bearings['head']
  #headAt: number
  #fundsAt: number

  constructor(
    private readonly context: Context,
    private readonly settled: Settled,
  ) {
    const { snapshot, first, bearings, view, isJustFunded } = settled
    const areAllMined = snapshot.active.every(({ slot }) => slot.inclusion)
    const lacksFunds =
      (first?.blockedBy === 'insufficient-funds' && !isJustFunded) ||
      first?.blockedBy === 'insufficient-tokens'
    this.pace = settled.pace
    this.#unfunded = areAllMined && lacksFunds && !view.rhythm.isOnDemand ? first : undefined
    this.#endsWithBlock = !areAllMined || (first !== undefined && !this.#unfunded)
    this.#head = bearings.head
    this.#headAt = view.now
    this.#fundsAt = view.now
  }

  /** Whether the queue is as it was, and no funds have come that it waits for. */
  async holdsFor({ revision }: Snapshot, first: Job | undefined): Promise<boolean> {
    const { snapshot, view } = this.settled
    if (revision !== snapshot.revision || first?.id !== this.settled.first?.id) return false
    if (!this.#unfunded) return true

    const now = performance.now()
    // Fees may have fallen to what the balance covers.
    if (now - view.now >= timeOf('review', view.rhythm)) return false
    const isDue = now - this.#fundsAt >= timeOf('funds', view.rhythm)
    if (!isDue && !asksAtEachPoll(this.context.client, view.rhythm)) return true
    this.#fundsAt = now
    return this.#isStillShort(this.#unfunded).catch(() => false)
  }

  /** Whether the head is worth asking for now. */
  needsHead(lookout: Lookout): boolean {
    const { snapshot, view } = this.settled
    if (!this.#endsWithBlock && snapshot.active.length === 0) return false
    const isUrgent = this.#endsWithBlock || !snapshot.active.every(hasOutcome)
    return lookout.isDue(view.rhythm, isUrgent)
  }

  /** Whether `head` changes nothing: it is the same, or only buries jobs that are not yet deep enough. */
  async outlasts(head: Bearings['head'], tracker: Tracker): Promise<boolean> {
    const { context } = this
    const { snapshot, view, bearings } = this.settled
    const isSame = head.hash === this.#head.hash
    // Only a development chain's state is changed without a block.
    const isCurrent =
      !view.rhythm.isOnDemand && performance.now() - this.#headAt < timeOf('block', view.rhythm)
    if (isSame && isCurrent) return true
    if (this.#endsWithBlock) return false

    const { confirmedUpTo, finalUpTo } = await readDepths(context, head, bearings.depth)
    const later = { ...view, confirmedUpTo, finalUpTo }
    if (snapshot.active.some((job) => isRipe(job, later))) return false
    if (!isSame && !(await tracker.areBelow(snapshot.active, head, bearings.depth))) return false
    this.#head = head
    this.#headAt = performance.now()
    return true
  }

  async #isStillShort({ blockedBy, transaction }: Job): Promise<boolean> {
    const { client, signal, account } = this.context
    const transfer = blockedBy === 'insufficient-tokens' && transferIn(transaction, account)
    if (transfer) {
      const spendable = await readSpendable(this.context, transfer, 'latest')
      return spendable !== undefined && spendable < transfer.amount
    }
    const { funding } = this.settled.view
    const balance = await client.send(getBalance(account), { signal })
    return funding !== undefined && balance <= funding.balance
  }
}
