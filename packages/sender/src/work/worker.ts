import { type Hex, isError } from '@ethwright/primitives'
import type { BlockHeader } from '@ethwright/rpc-core'
import { admit, findGap, inFlight, newestBlock, type Order } from '../decide/admission.js'
import { openingPrice } from '../decide/pricing.js'
import { nextStep } from '../decide/step.js'
import { type ChainView, patienceOf } from '../decide/view.js'
import { type Job, lastCopy, RESERVED_PREFIX, type SignedJob, withBlocker } from '../job/job.js'
import type { Ledger, Snapshot } from '../ledger.js'
import type { Context } from './context.js'
import { Courier } from './courier.js'
import { Estimator } from './estimator.js'
import { mapInParallel } from './parallel.js'
import { readHead, readView } from './read-chain.js'
import { createSigning } from './signing.js'
import { Tracker } from './tracker.js'

/**
 * When to poll next. `again`: at once, as jobs were signed or ended. `idle`: as soon as a job is
 * submitted. `waiting`: after the interval, since one more job would change nothing.
 */
export type Pace = 'again' | 'idle' | 'waiting'

// anvil, Hardhat, Ganache and `geth --dev` make a block only when there is a transaction for it.
const DEV_CHAINS = [31337, 1337]
const STILL_AFTER = 3000

/** Carries out decisions. What it remembers only saves requests: all that counts is in the store. */
export class Worker {
  readonly #tracker: Tracker
  readonly #estimator: Estimator
  readonly #courier: Courier
  readonly #sign: (order: Order) => Promise<SignedJob>
  /** The head and the revision of the last poll that left no question open. */
  #settled: { readonly head: Hex; readonly revision: number } | undefined
  #head: { readonly hash: Hex; readonly since: number } | undefined
  #gap: { readonly nonce: bigint; readonly since: number } | undefined

  constructor(
    private readonly context: Context,
    private readonly ledger: Ledger,
  ) {
    this.#tracker = new Tracker(context)
    this.#estimator = new Estimator(context)
    this.#courier = new Courier(context)
    this.#sign = createSigning(context)
  }

  /** Reads the chain, stores what it shows, stores what is signed, and only then broadcasts. */
  async poll(start: Snapshot): Promise<Pace> {
    const { context, ledger } = this
    const [first] = await ledger.list({ stage: 'queued', limit: 1 })
    if (!first && !start.active.length) return 'idle'
    const head = await readHead(context)
    const maySign = first !== undefined || start.active.some(({ slot }) => !slot.inclusion)
    const isSame = this.#settled?.head === head.hash && this.#settled.revision === start.revision
    const countsBlocks = [context.confirmations, context.reorgDepth].every(Number.isInteger)
    if (this.#head?.hash !== head.hash) this.#head = { hash: head.hash, since: performance.now() }
    const headSince = this.#head.since
    const isStill =
      DEV_CHAINS.includes(context.chainId) &&
      !context.isReorgDepthGiven &&
      performance.now() - headSince >= STILL_AFTER &&
      start.active.some(({ blockedBy }) => blockedBy === 'nonce-taken')
    if (!maySign && isSame && countsBlocks && !isStill) return 'idle'
    const { anchor, ...read } = await readView(context, head, maySign)
    const view = { ...read, headSince, isStill }

    // Queued jobs do not depend on receipts, so they are signed while the node looks those up.
    const [advanced, admitted] = await Promise.all([
      this.#advance(start, head, anchor, view).catch(context.report),
      this.#admit(start, view, first).catch(context.report),
    ])
    if (!advanced) return 'waiting'
    const { followed, changes } = advanced
    const stored = await ledger.commit(followed, [...changes, ...(admitted?.changes ?? [])])
    if (!stored) return 'waiting'

    const known = new Set(followed.active.map((job) => lastCopy(job).hash))
    const due = inFlight(stored.active, view).filter(
      (job) => advanced.due.has(job.id) || !known.has(lastCopy(job).hash),
    )
    await this.#courier.broadcast(due, view.head)
    return admitted?.pace ?? 'waiting'
  }

  /** Stores what the chain shows of the jobs that hold a nonce, then signs what they need. */
  async #advance(start: Snapshot, head: BlockHeader, anchor: BlockHeader, view: ChainView) {
    const { changes, isComplete } = await this.#tracker.follow(start.active, head, anchor, view)
    const followed = await this.ledger.commit(start, changes)
    if (!followed) return undefined
    const isSettled = isComplete && !this.#tracker.hasDoubts
    this.#settled = isSettled ? { head: head.hash, revision: followed.revision } : undefined

    this.#courier.keepOnly(inFlight(followed.active, view))
    const pushed = await this.#push(followed, view)
    const filler = await this.#fillGap(followed, view)
    return { followed, due: pushed.due, changes: [...pushed.changes, ...filler] }
  }

  /** Takes each pending job's next step, short of broadcasting. */
  async #push({ active }: Snapshot, view: ChainView) {
    const due = new Set<string>()
    const pending = inFlight(active, view)
    const isNextForeign = active.every(({ slot }) => slot.nonce !== view.count)
    const seen = { ...view, isNextForeign }
    const next = await mapInParallel(pending, async (job): Promise<Job> => {
      const step = nextStep(job, seen, this.#courier.deliveryOf(job), this.context)
      if (step.action === 'withdraw') return { ...job, withdrawal: step.failure }
      if (step.action === 'broadcast') due.add(job.id)
      if (step.action !== 'sign') return withBlocker(job, step.blockedBy)

      const { price, cancels } = step
      const last = lastCopy(job)
      const gasLimit =
        cancels === last.cancels ? last.gasLimit : await this.#cancellationGas(last.gasLimit)
      if (gasLimit === undefined) return job
      const order = { job, nonce: job.slot.nonce, offer: { price, gasLimit, cancels } }
      const signed = await this.#sign(order).catch(this.context.report)
      // The copy that there is must stay in the pool while no better one can be made.
      if (!signed && cancels === last.cancels) due.add(job.id)
      return signed ?? withBlocker(job, 'signer')
    })
    return { due, changes: next.filter((job, index) => job !== pending[index]) }
  }

  #cancellationGas(orElse: bigint): Promise<bigint | undefined> {
    return this.#estimator.cancellationGas().catch((error) =>
      // A delegated account's code may revert on an empty call, which uses up the nonce just as well.
      isError(error, 'transaction.would-revert') ? orElse : this.context.report(error),
    )
  }

  /** A job that is a cancellation from the start, for a nonce that has stayed missing. */
  async #fillGap({ active, revision }: Snapshot, view: ChainView): Promise<Job[]> {
    const { context } = this
    const nonce = findGap(active, view)
    const since = this.#gap && this.#gap.nonce === nonce ? this.#gap.since : view.now
    this.#gap = nonce === undefined ? undefined : { nonce, since }
    if (nonce === undefined || !view.funding || view.now - since < patienceOf(context) * 4)
      return []

    const job: Job = {
      id: `${RESERVED_PREFIX}gap:${nonce}:${revision}`,
      transaction: { to: context.account, value: 0n, data: '0x' },
      submittedAt: Date.now(),
      state: 'queued',
      withdrawal: { reason: 'cancelled', message: `it only filled the gap at nonce ${nonce}` },
    }
    const price = openingPrice(job.transaction, view.funding.market, context.maxFeePerGas)
    const gasLimit = await this.#cancellationGas(100_000n)
    if (gasLimit === undefined) return []
    const order = { job, nonce, offer: { price, gasLimit, cancels: true } }
    const signed = await this.#sign(order).catch(context.report)
    return signed ? [signed] : []
  }

  /** Estimates and signs as many queued jobs as there is room for. */
  async #admit(
    snapshot: Snapshot,
    view: ChainView,
    first: Job | undefined,
  ): Promise<{ changes: Job[]; pace: Pace }> {
    const { context } = this
    const { funding } = view
    const room = context.maxInFlight - inFlight(snapshot.active, view).length
    if (!first) return { changes: [], pace: room > 0 ? 'idle' : 'waiting' }
    if (!funding || room < 1) return { changes: [], pace: 'waiting' }

    // While the first is held up, estimates for the others would be wasted.
    const queued = await this.ledger.list({ stage: 'queued', limit: first.blockedBy ? 1 : room })
    const candidates = await this.#estimator.estimateAll(
      queued,
      funding,
      newestBlock(snapshot.active, view),
    )
    const { orders, changes } = admit(candidates, snapshot, { ...view, funding }, context)
    const signed = await mapInParallel(orders, (order) => this.#sign(order).catch(context.report))
    for (const [index, { job }] of orders.entries()) {
      const next = signed[index] ?? withBlocker(job, 'signer')
      if (next !== job) changes.push(next)
      // Those that follow were signed for nonces beyond a gap, so they are dropped.
      if (!next.slot) break
    }
    const hasMoved = changes.some(({ state }) => state !== 'queued')
    return { changes, pace: hasMoved ? 'again' : 'waiting' }
  }
}
