import { readRhythm, timeOf } from '@ethwright/transaction/internal'
import { inFlight } from '../decide/admission.js'
import type { ChainView } from '../decide/view.js'
import { nextWindow, type Window } from '../decide/window.js'
import { hasOutcome, type Job, lastCopy, type SignedJob } from '../job/job.js'
import type { Ledger, Snapshot } from '../ledger.js'
import { type Audit, Auditor } from '../restore/auditor.js'
import { Admitter } from './admitter.js'
import type { Context } from './context.js'
import { Courier } from './courier.js'
import { Estimator } from './estimator.js'
import { Lookout } from './lookout.js'
import type { Pace } from './loop.js'
import { Lull } from './lull.js'
import { Pulse } from './pulse.js'
import { Pusher } from './pusher.js'
import { AccountReader, readHead, reorgDepthOf } from './read-chain.js'
import { createSigning } from './signing.js'
import { type Bearings, Tracker } from './tracker.js'

/** Carries out decisions. What it remembers only saves requests: all that counts is in the store. */
export class Worker {
  readonly #context: Context
  readonly #lookout: Lookout
  readonly #reader: AccountReader
  readonly #pulse: Pulse
  readonly #tracker: Tracker
  readonly #courier: Courier
  readonly #pusher: Pusher
  readonly #auditor: Auditor
  readonly #admitter: Admitter
  #lull: Lull | undefined
  #hasFailed = false
  #window: Window

  constructor(
    outer: Context,
    private readonly ledger: Ledger,
  ) {
    const report = (error: unknown) => {
      this.#hasFailed = true
      return outer.report(error)
    }
    const context = { ...outer, report }
    this.#context = context
    this.#window = { size: context.leastWindow, growsFrom: 0 }
    this.#lookout = new Lookout(context.client)
    this.#reader = new AccountReader(context)
    this.#pulse = new Pulse(context)
    this.#tracker = new Tracker(context)
    this.#courier = new Courier(context)
    const estimator = new Estimator(context)
    const sign = createSigning(context)
    this.#pusher = new Pusher(context, this.#courier, estimator, sign)
    this.#auditor = new Auditor(context, ledger)
    this.#admitter = new Admitter(context, ledger, this.#auditor, estimator, sign)
  }

  /** Does a whole round of work, unless a lull shows that nothing has changed since the last. */
  async poll(start: Snapshot): Promise<Pace> {
    const context = this.#context
    const { active, revision } = start
    this.#auditor.watch(start)
    const [first] = start.notes.isPaused ? [] : await this.ledger.nextInLine(1)
    if (!first && !active.length) {
      this.#pulse.rest()
      return 'idle'
    }
    const lull = (await this.#lull?.holdsFor(start, first)) ? this.#lull : undefined
    this.#lull = lull
    if (lull && !lull.needsHead(this.#lookout)) return lull.pace

    const maySign = first !== undefined || active.some(({ slot }) => !slot.inclusion)
    const askedAt = performance.now()
    // Without a lull the pool's count is sure to be needed, and within a block nothing else is.
    const [head, pooled] = await Promise.all([
      readHead(context),
      maySign && !lull ? this.#reader.pendingCount() : undefined,
    ])
    this.#lookout.note(head.number, askedAt)
    const rhythm = await readRhythm(context.client, context.chainId, context.signal)
    const needBlocks = active.some((job) => !hasOutcome(job))
    const pulse = this.#pulse.take(head, rhythm, needBlocks)
    const depth = reorgDepthOf(context, rhythm)
    // No block will bury a rival on a development chain that has stopped, so it is excused the depth.
    const isStill =
      rhythm.isOnDemand &&
      context.reorgDepth === undefined &&
      performance.now() - pulse.movedAt >= timeOf('absence', rhythm) &&
      active.some(({ blockedBy }) => blockedBy === 'nonce-taken')
    if (lull && !isStill && (await lull.outlasts(head, this.#tracker))) return lull.pace

    this.#lull = undefined
    if (this.#hasFailed || this.#tracker.hasDoubts) this.#reader.forget()
    this.#hasFailed = false
    const { anchor, ...read } = await this.#reader.read(head, depth, rhythm, { maySign, pooled })
    const view = { ...read, ...pulse, rhythm, isStill }
    const isJustFunded = this.#lookout.isJustFunded(view)
    const { snapshot, verdict }: Audit = first
      ? await this.#auditor.audit(start, first, view)
      : { snapshot: start, verdict: 'clear' }
    const admissible = verdict === 'clear' ? first : undefined
    const bearings = { head, anchor, depth }
    const { stored, pace } = await this.#work(snapshot, admissible, bearings, view)
    if (verdict !== 'clear') return verdict
    if (stored) this.#auditor.watch(stored)
    // A job that has just changed may have a further step to take.
    const isSettled = stored?.revision === revision && !this.#hasFailed && !this.#tracker.hasDoubts
    if (isSettled)
      this.#lull = new Lull(context, { snapshot: start, first, bearings, view, pace, isJustFunded })
    return pace
  }

  /** Stores what the chain shows, stores what is signed, and only then broadcasts. */
  async #work(
    start: Snapshot,
    first: Job | undefined,
    bearings: Bearings,
    view: ChainView,
  ): Promise<{ pace: Pace; stored?: Snapshot | undefined }> {
    const { ledger } = this
    const context = this.#context
    const { report } = context
    this.#window = nextWindow(this.#window, start.active, view, this.#courier.dispatchOf, context)
    // Queued jobs do not depend on receipts, so they are signed while the node looks those up.
    const [advanced, admitted] = await Promise.all([
      this.#advance(start, bearings, view).catch(report),
      this.#admitter.admit(start, view, first, this.#window.size).catch(report),
    ])
    const changes = [...(advanced?.changes ?? []), ...(admitted?.changes ?? [])]
    const stored = advanced && (await this.#auditor.commit(advanced.followed, changes))
    if (!advanced || !stored) {
      this.#admitter.noteLostRound()
      return { pace: 'waiting' }
    }

    const known = new Set(
      advanced.followed.active.flatMap(({ slot }) => slot.copies.map(({ hash }) => hash)),
    )
    const isNew = (job: SignedJob) => !known.has(lastCopy(job).hash)
    const due = inFlight(stored.active, view).filter(
      (job) => advanced.due.has(job.id) || isNew(job),
    )
    await this.#courier.broadcast(due, isNew, view)
    const named = await ledger.commit(stored, this.#courier.withAliases(stored.active))
    return { pace: admitted?.pace ?? 'waiting', stored: named }
  }

  /** Stores what the chain shows of the jobs that hold a nonce, then signs what they need. */
  async #advance(start: Snapshot, bearings: Bearings, view: ChainView) {
    const { changes, rivals } = await this.#tracker.follow(start.active, bearings, view)
    const followed = await this.#auditor.commit(start, changes, rivals)
    if (!followed) return undefined
    this.#courier.keepOnly(followed.active.filter(({ slot }) => !slot.inclusion))
    return { followed, ...(await this.#pusher.push(followed, view)) }
  }
}
