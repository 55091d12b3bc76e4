import type { Hex } from '@ethwright/primitives'
import {
  type Answer,
  broadcastOnce,
  isMinedEachTime,
  lookUp,
  timeOf,
} from '@ethwright/transaction/internal'
import {
  afterBroadcast,
  afterSighting,
  type Dispatch,
  type DispatchOf,
  isObjection,
} from '../decide/dispatch.js'
import type { ChainView } from '../decide/view.js'
import { lastCopy, type SignedJob } from '../job/job.js'
import type { Context } from './context.js'
import { toCandidate } from './inclusion.js'
import { inRuns, MAX_PARALLEL } from './parallel.js'

/** @limit Wordings of its node's own faults that one sender remembers. */
const MAX_FAULTS = 64

/**
 * Broadcasts under way at once: two batches. The second may overtake the first, and geth keeps only
 * 64 of an account's transactions behind a missing nonce.
 */
const WAVE = 2 * MAX_PARALLEL

/** Broadcasts stored copies, and remembers what the node said to each. */
export class Courier {
  readonly #dispatches = new Map<Hex, Dispatch>()
  /** Complaints that the node has made of a transaction which it also took, and so of no job. */
  readonly #faults = new Set<string>()
  #lastTakenAt = -Infinity

  constructor(private readonly context: Context) {}

  readonly dispatchOf: DispatchOf = ({ hash }) => this.#dispatches.get(hash)

  /** Forgets all other jobs' copies. One that a reorg reopens is then broadcast at once. */
  keepOnly(jobs: readonly SignedJob[]): void {
    const kept = new Set(jobs.flatMap(({ slot }) => slot.copies.map(({ hash }) => hash)))
    for (const hash of this.#dispatches.keys()) if (!kept.has(hash)) this.#dispatches.delete(hash)
  }

  /** Notes that the job's gas was estimated again, and came out no higher. */
  noteEstimate(job: SignedJob): void {
    const { hash } = lastCopy(job)
    const dispatch = this.#dispatches.get(hash)
    if (!dispatch?.complaint) return
    const complaint = { ...dispatch.complaint, isReestimated: true }
    this.#dispatches.set(hash, { ...dispatch, complaint })
  }

  /** Those of the jobs for which the node has given a name that is not on record, with that name. */
  withAliases(jobs: readonly SignedJob[]): SignedJob[] {
    return jobs.flatMap((job) => {
      const copies = job.slot.copies.map((copy) => {
        const alias = this.dispatchOf(copy)?.delivery.alias
        return alias && !copy.alias ? { ...copy, alias } : copy
      })
      const isNews = copies.some((copy, at) => copy !== job.slot.copies[at])
      return isNews ? [{ ...job, slot: { ...job.slot, copies } }] : []
    })
  }

  /**
   * In the order of nonces. After a failed request the rest wait, as the node may be down. `isNew`
   * tells a copy that was signed just now from one that some process may have sent.
   */
  async broadcast(
    jobs: readonly SignedJob[],
    isNew: (job: SignedJob) => boolean,
    view: ChainView,
  ): Promise<void> {
    let isDown = false
    const deliver = async (job: SignedJob) => {
      const isFirst = job.slot.nonce === view.count
      if (isDown || (isFirst && !isNew(job) && (await this.#isNeedless(job, view)))) return
      const { failingSince } = await this.#send(job, isNew(job), view)
      isDown ||= failingSince !== undefined
    }
    for (const wave of inRuns(jobs, WAVE)) await Promise.all(wave.map(deliver))
  }

  /** Looks a copy up, and tells whether sending it again would do no good, or harm. */
  async #isNeedless(job: SignedJob, view: ChainView): Promise<boolean> {
    const { client, signal, report } = this.context
    const copy = lastCopy(job)
    const found = await lookUp(client, toCandidate(this.context, job, copy), signal).catch(report)
    const before = this.dispatchOf(copy)
    if (!found) {
      if (before && found === null) this.#dispatches.set(copy.hash, { ...before, isShown: false })
      return found === undefined && isMinedEachTime(job.slot.nonce, view.rhythm)
    }
    const dispatch = afterSighting(before, view)
    this.#dispatches.set(copy.hash, dispatch)
    // A replica can hold what it failed to pass on, so even a copy that it shows is sent now and then.
    const isRecent = view.now - dispatch.sentAt < timeOf('recheck', view.rhythm)
    return isRecent || job.slot.nonce === 0n
  }

  /** Every answer is noted, since Nethermind gives its reason for a refusal only to the first try. */
  async #send(job: SignedJob, isNew: boolean, view: ChainView): Promise<Dispatch> {
    const { client, unbatched, signal, report } = this.context
    const bytes = job.slot.serialized as Hex
    const once = { signal, retry: false } as const
    const isOnlyOnce = isMinedEachTime(job.slot.nonce, view.rhythm)
    const inBatch = isNew && !isOnlyOnce ? await broadcastOnce(client, bytes, once) : undefined
    let dispatch = inBatch && this.#note(job, inBatch, view)
    if (!dispatch || mayBeAboutBatch(dispatch.delivery.last)) {
      const alone = await broadcastOnce(unbatched, bytes, isOnlyOnce ? once : { signal })
      dispatch = this.#note(job, alone, view)
    }
    const { last } = dispatch.delivery
    const isTrouble = dispatch.failingSince !== undefined || isObjection(dispatch)
    if (isTrouble && 'error' in last) report(last.error)
    return dispatch
  }

  #note(job: SignedJob, answer: Answer, view: ChainView): Dispatch {
    const { hash } = lastCopy(job)
    const { nonce } = job.slot
    const before = this.#dispatches.get(hash)
    const isOwnFault = this.#faults.has(before?.complaint?.gist ?? '')
    const hasTakenOthers = before !== undefined && this.#lastTakenAt >= before.sentAt && !isOwnFault
    const dispatch = afterBroadcast(before, { hash, nonce, answer, hasTakenOthers }, view)
    this.#dispatches.set(hash, dispatch)
    if (dispatch.delivery.standing === 'accepted') {
      this.#noteFault(before?.complaint?.gist)
      this.#noteFault(dispatch.complaint?.gist)
      if (answer.said === 'accepted' || answer.said === 'known') this.#lastTakenAt = view.now
    }
    return dispatch
  }

  #noteFault(gist: string | undefined): void {
    if (gist === undefined) return
    this.#faults.delete(gist)
    this.#faults.add(gist)
    if (this.#faults.size > MAX_FAULTS)
      this.#faults.delete(this.#faults.values().next().value ?? '')
  }
}

/** A node that takes no batch may say so in any words. */
function mayBeAboutBatch({ said }: Answer): boolean {
  return said === 'unexplained' || said === 'unreached' || said === 'lost'
}
