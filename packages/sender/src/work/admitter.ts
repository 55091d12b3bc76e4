import { type Hex, sleep } from '@ethwright/primitives'
import { timeOf, withSalt } from '@ethwright/transaction/internal'
import { admit, inFlight, newestBlock, type Order } from '../decide/admission.js'
import type { ChainView } from '../decide/view.js'
import { type Job, lastCopy, type SignedJob, withBlocker, withCopy } from '../job/job.js'
import type { Ledger, Snapshot } from '../ledger.js'
import type { Auditor } from '../restore/auditor.js'
import { readCovers } from '../token/cover.js'
import type { Context } from './context.js'
import type { Estimator } from './estimator.js'
import type { Pace } from './loop.js'
import { inRuns, MAX_PARALLEL } from './parallel.js'

/** How long a signer that fails is left alone, at first and at most, in milliseconds. */
const FIRST_REST = 100
const LONGEST_REST = 10_000

/** Gives queued jobs their nonces and first copies. It stores and broadcasts nothing. */
export class Admitter {
  /** Jobs that were signed behind one for which the signer failed, by id. Nobody has seen the bytes. */
  readonly #spares = new Map<string, SignedJob>()
  /** How many jobs to take up at once. It shrinks to what the signer and the node manage. */
  #round: number
  #rest = 0
  #restUntil = 0

  constructor(
    private readonly context: Context,
    private readonly ledger: Ledger,
    private readonly auditor: Auditor,
    private readonly estimator: Estimator,
    private readonly sign: (order: Order) => Promise<SignedJob>,
  ) {
    this.#round = context.maxInFlight
  }

  /** Estimates and signs as many queued jobs as `window` has room for. `first` is the first in line. */
  async admit(
    snapshot: Snapshot,
    view: ChainView,
    first: Job | undefined,
    window: number,
  ): Promise<{ changes: Job[]; pace: Pace }> {
    const { context } = this
    const { funding } = view
    const room = window - inFlight(snapshot.active, view).length
    if (!first) return { changes: [], pace: room > 0 ? 'idle' : 'waiting' }
    if (!funding || room < 1 || view.now < this.#restUntil) return { changes: [], pace: 'waiting' }

    // While the first is held up, estimates for the others would be wasted.
    const limit = first.blockedBy ? 1 : Math.min(room, this.#round)
    const queued = await this.ledger.nextInLine(limit)
    const held = await this.auditor.hold(snapshot, queued)
    if (held.length) return { changes: held, pace: 'again' }

    const funded = { ...view, funding }
    const newest = newestBlock(snapshot.active, view)
    // Before the estimates, so that funds which come between the two fail no job that may wait.
    const covers = await readCovers(context, queued, newest)
    const estimated = await this.estimator.estimateAll(queued, funded, newest)
    const candidates = estimated.map((each, at) => ({
      ...each,
      cover: covers[at],
      spare: this.#spareOf(each.job),
    }))
    const { orders, changes } = admit(candidates, snapshot, funded, context, withSalt)
    changes.push(...(await this.#signAll(orders, view)))
    // Those behind a job that got no estimate are estimated again, which a busy node should be spared.
    const unanswered = estimated.findIndex(({ estimate }) => estimate === undefined)
    if (unanswered >= 0) this.#shrinkRound(unanswered)
    // During a round prices age and no job is followed, so the next must fit into a few blocks.
    const overrun = (performance.now() - view.now) / timeOf('lag', view.rhythm)
    if (overrun > 1) this.#shrinkRound(Math.floor(queued.length / overrun))
    this.#forgetSpares(snapshot)
    const hasMoved = changes.some(({ state }) => state !== 'queued')
    return { changes, pace: hasMoved ? 'again' : 'waiting' }
  }

  /** Notes that a round was not stored. A shorter one is likelier to end before the queue changes. */
  noteLostRound(): void {
    this.#shrinkRound(0)
  }

  /** No lower than one batch, which takes a node no longer than one call. */
  #shrinkRound(size: number): void {
    this.#round = Math.min(this.#round, Math.max(size, MAX_PARALLEL))
  }

  /** The jobs that change. None is given a nonce beyond one for which the signer failed. */
  async #signAll(orders: readonly Order[], view: ChainView): Promise<Job[]> {
    const signed = await this.#signForOneBlock(orders, view)
    const good = signed.filter((job) => job !== undefined)
    const failedAt = signed.indexOf(undefined)
    const failed = orders[failedAt]?.job
    if (!failed) {
      this.#rest = 0
      if (good.length < orders.length) this.#round = good.length
      else if (good.length > 0) this.#round = Math.min(this.#round * 2, this.context.maxInFlight)
      return good
    }

    for (const job of good.slice(failedAt)) this.#spares.set(job.id, job)
    this.#round = Math.max(good.length, 1)
    this.#rest =
      good.length > 0 ? FIRST_REST : Math.min(Math.max(this.#rest * 2, FIRST_REST), LONGEST_REST)
    this.#restUntil = performance.now() + this.#rest
    const blocked = withBlocker(failed, 'signer')
    return [...good.slice(0, failedAt), ...(blocked === failed ? [] : [blocked])]
  }

  /** Stops early at a failure, or after a block's time: prices age, and nothing is sent meanwhile. */
  async #signForOneBlock(orders: readonly Order[], { rhythm }: ChainView) {
    const until = performance.now() + timeOf('block', rhythm)
    const signed: (SignedJob | undefined)[] = []
    for (const run of inRuns(orders, MAX_PARALLEL)) {
      // A local key never waits, so the rest of the program must be given its turn.
      if (signed.length > 0) await sleep(0, this.context.signal)
      signed.push(...(await Promise.all(run.map((order) => this.#signOne(order)))))
      if (signed.includes(undefined) || performance.now() >= until) break
    }
    return signed
  }

  async #signOne(order: Order): Promise<SignedJob | undefined> {
    const spare = this.#spareOf(order.job)
    this.#spares.delete(order.job.id)
    if (!spare || order.offer !== lastCopy(spare))
      return this.sign(order).catch(this.context.report)
    return withCopy(order.job, order, lastCopy(spare), spare.slot.serialized as Hex)
  }

  /** An id that was pruned and submitted again is another job. */
  #spareOf({ id, submittedAt }: Job): SignedJob | undefined {
    const spare = this.#spares.get(id)
    return spare?.submittedAt === submittedAt ? spare : undefined
  }

  /** A spare whose nonce has gone to another job is of no more use. */
  #forgetSpares({ nextNonce }: Snapshot): void {
    for (const { id, slot } of this.#spares.values()) {
      if (slot.nonce < nextNonce) this.#spares.delete(id)
    }
  }
}
