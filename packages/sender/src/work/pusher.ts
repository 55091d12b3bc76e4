import { isError } from '@ethwright/primitives'
import { hasPassed, type Moment } from '@ethwright/transaction/internal'
import { findGap, inFlight, type Order } from '../decide/admission.js'
import { costOf, openingPrice } from '../decide/pricing.js'
import { nextStep } from '../decide/step.js'
import type { ChainView } from '../decide/view.js'
import {
  type Job,
  lastCopy,
  type Offer,
  type Price,
  RESERVED_PREFIX,
  type SignedJob,
  withBlocker,
} from '../job/job.js'
import type { Snapshot } from '../ledger.js'
import type { Context } from './context.js'
import type { Courier } from './courier.js'
import type { Estimator } from './estimator.js'
import { mapInParallel } from './parallel.js'

/** A pending job after its step, and whether the copy that it had is to be broadcast. */
interface Pushed {
  readonly job: Job
  readonly isDue?: boolean
}

/** Signs what the jobs in flight need in order to be mined. It stores and broadcasts nothing. */
export class Pusher {
  #gap: { readonly nonce: bigint; readonly since: Moment } | undefined

  constructor(
    private readonly context: Context,
    private readonly courier: Courier,
    private readonly estimator: Estimator,
    private readonly sign: (order: Order) => Promise<SignedJob>,
  ) {}

  /** The jobs that have changed, and the ids of those that are due for a broadcast. */
  async push(snapshot: Snapshot, view: ChainView): Promise<{ changes: Job[]; due: Set<string> }> {
    const { active } = snapshot
    const pending = inFlight(active, view)
    const isNextForeign = active.every(({ slot }) => slot.nonce !== view.count)
    const pushed = await mapInParallel(pending, (job) =>
      this.#step(job, { ...view, isNextForeign }),
    )
    const changes = pushed.map(({ job }) => job).filter((job, at) => job !== pending[at])
    const due = new Set(pushed.filter(({ isDue }) => isDue).map(({ job }) => job.id))
    const filler = await this.#fillGap(snapshot, view)
    return { changes: filler ? [...changes, filler] : changes, due }
  }

  async #step(job: SignedJob, view: ChainView): Promise<Pushed> {
    const step = nextStep(job, view, this.courier.dispatchOf, this.context)
    switch (step.action) {
      case 'wait':
      case 'broadcast':
        return { job: withBlocker(job, step.blockedBy), isDue: step.action === 'broadcast' }
      case 'withdraw':
        return { job: { ...job, withdrawal: step.failure } }
      case 'estimate':
        return this.#estimateAgain(job, step.price, view)
      case 'sign': {
        const { price, cancels } = step
        const last = lastCopy(job)
        const gasLimit =
          cancels === last.cancels ? last.gasLimit : await this.#cancellationGas(last.gasLimit)
        if (gasLimit === undefined) return { job }
        return this.#signCopy(job, { price, gasLimit, cancels, rollupFee: last.rollupFee })
      }
    }
  }

  async #estimateAgain(job: SignedJob, price: Price, { funding }: ChainView): Promise<Pushed> {
    const { gasLimit: refused, cancels, rollupFee } = lastCopy(job)
    const gasLimit = cancels
      ? await this.#cancellationGas(refused)
      : await this.estimator.gasAgain(job).catch(this.context.report)
    if (gasLimit === undefined) return { job: withBlocker(job, 'refused') }
    if (gasLimit <= refused) {
      this.courier.noteEstimate(job)
      return { job }
    }
    const offer = { price, gasLimit, cancels, rollupFee }
    const isCovered = funding && costOf(job.transaction, offer) <= funding.balance
    return isCovered ? this.#signCopy(job, offer) : { job: withBlocker(job, 'insufficient-funds') }
  }

  async #signCopy(job: SignedJob, offer: Offer): Promise<Pushed> {
    const order = { job, nonce: job.slot.nonce, offer }
    const signed = await this.sign(order).catch(this.context.report)
    // The copy that there is must stay in the pool while no better one can be made.
    if (!signed)
      return { job: withBlocker(job, 'signer'), isDue: offer.cancels === lastCopy(job).cancels }
    return { job: signed, isDue: true }
  }

  #cancellationGas(orElse: bigint): Promise<bigint | undefined> {
    return this.estimator.cancellationGas().catch((error) =>
      // A delegated account's code may revert on an empty call, which uses up the nonce just as well.
      isError(error, 'transaction.would-revert') ? orElse : this.context.report(error),
    )
  }

  /** A job that is a cancellation from the start, for a nonce that has stayed missing. */
  async #fillGap({ active, revision }: Snapshot, view: ChainView): Promise<Job | undefined> {
    const { context } = this
    const nonce = findGap(active, view)
    const now = { time: view.now, block: view.highest }
    const since = this.#gap && this.#gap.nonce === nonce ? this.#gap.since : now
    this.#gap = nonce === undefined ? undefined : { nonce, since }
    if (nonce === undefined || !view.funding) return undefined
    if (!hasPassed('absence', since, now, view.rhythm)) return undefined

    const job: Job = {
      id: `${RESERVED_PREFIX}gap:${nonce}:${revision}`,
      transaction: { to: context.account, value: 0n, data: '0x' },
      submittedAt: Date.now(),
      state: 'queued',
      withdrawal: { reason: 'cancelled', message: `it only filled the gap at nonce ${nonce}` },
    }
    const price = openingPrice(job.transaction, view.funding.market, context.maxFeePerGas)
    const gasLimit = await this.#cancellationGas(100_000n)
    if (gasLimit === undefined) return undefined
    const order = { job, nonce, skippedFrom: nonce, offer: { price, gasLimit, cancels: true } }
    return this.sign(order).catch(context.report)
  }
}
