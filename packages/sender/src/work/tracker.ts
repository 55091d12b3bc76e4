import type { Hex } from '@ethwright/primitives'
import type { Confirmations } from '@ethwright/transaction'
import { timeOf } from '@ethwright/transaction/internal'
import { isRipe, progress, type Sighting } from '../decide/progress.js'
import type { ChainView } from '../decide/view.js'
import type { Job, SignedJob } from '../job/job.js'
import { type Stranger, toStranger } from '../restore/strangers.js'
import type { Context } from './context.js'
import { findByNonce, findCopy, type HashAt, withProof } from './inclusion.js'
import { Lineage, type Link } from './lineage.js'
import { mapInParallel } from './parallel.js'
import { BulkReceipts, type Listing } from './receipts.js'

/** The head, and the block from which the view's `finalUpTo` was counted by `depth`. */
export interface Bearings {
  readonly head: Link & Listing
  readonly anchor: Link
  readonly depth: Confirmations
}

/** Finds out what is mined at the jobs' nonces, and whether it still is. */
export class Tracker {
  /** Since when the node has failed to show something that it should have, by job. */
  #doubts = new Map<string, number>()

  /** Whether a poll has checked every block on record. Another process may have left doubts. */
  #hasCheckedAll = false
  readonly #lineage: Lineage
  readonly #receipts: BulkReceipts

  constructor(private readonly context: Context) {
    this.#lineage = new Lineage(context)
    this.#receipts = new BulkReceipts(context)
  }

  get hasDoubts(): boolean {
    return this.#doubts.size > 0
  }

  /**
   * Whether parent hashes tie `head` to the newest of the blocks that hold the jobs, so that no reorg
   * has touched them. It reads only blocks that making them final would read anyway.
   */
  async areBelow(active: readonly SignedJob[], head: Link, depth: Confirmations): Promise<boolean> {
    const newest = active.at(-1)?.slot.inclusion?.receipt
    if (!newest) return false
    this.#lineage.remember(head)
    const trace = this.#lineage.tracer(head, depth)
    return trace(newest).catch(() => false)
  }

  /** The jobs that have changed, and the other transactions that were found at their nonces. */
  async follow(active: readonly SignedJob[], { head, anchor, depth }: Bearings, view: ChainView) {
    const { context } = this
    const lineage = this.#lineage
    const earlier = this.#doubts
    const doubts = new Map<string, number>()
    const hashAt = canonicalHashes(lineage, head)
    const changes: Job[] = []
    const rivals: Stranger[] = []
    const doubt = ({ id }: Job) => {
      doubts.set(id, earlier.get(id) ?? view.now)
      return view.now - (doubts.get(id) as number) >= timeOf('lag', view.rhythm)
    }

    const unseen = active.filter(({ slot }) => !slot.inclusion && slot.nonce < view.count)
    const receipts = await this.#receipts.read(unseen, head, view)
    const isBuried = lineage.tracer(anchor, depth)
    const settle = async (job: SignedJob, seen: Sighting): Promise<Job> => {
      const sighting = typeof seen === 'object' ? await withProof(context, job, seen) : seen
      const next = progress(job, sighting, view)
      const isIrreversible = typeof sighting === 'object' && (next.final || !next.slot)
      if (!isIrreversible) return next
      const verdict = await isBuried(sighting.receipt).catch(context.report)
      if (verdict) return next
      doubt(job)
      // Without the proof, the job gets as far as it would if its block were not yet deep.
      if (verdict === undefined)
        return progress(job, sighting, { ...view, finalUpTo: -1n, isStill: false })
      return job.slot.inclusion ? progress(job, 'orphaned', view) : job
    }
    const look = async (job: SignedJob): Promise<Job> => {
      const { inclusion } = job.slot
      if (!inclusion) {
        const copy = await findCopy(context, job, hashAt, receipts)
        if (copy) return settle(job, copy)
        // A receipt that is only late is common, so the search for a rival waits a little.
        if (!doubt(job)) return job
        const found = await findByNonce(context, job, hashAt).catch(context.report)
        if (found?.inclusion.of === 'rival') rivals.push(toStranger(found.transaction, Date.now()))
        return settle(job, found?.inclusion ?? 'untraceable')
      }
      const hash = await hashAt(inclusion.receipt.blockNumber)
      let sighting: Sighting = hash === inclusion.receipt.blockHash ? inclusion : 'orphaned'
      // The node lags or the chain got shorter. Reopening is safe in both cases, but alarming.
      if (hash === null && !doubt(job)) sighting = undefined
      return settle(job, sighting)
    }
    const lookAt = (jobs: readonly SignedJob[]) =>
      mapInParallel(jobs, async (job) => {
        try {
          const next = await look(job)
          if (next !== job) changes.push(next)
        } catch (error) {
          if (job.slot.inclusion || earlier.has(job.id)) doubt(job)
          context.report(error)
        }
      })

    // A reorg that removes any of these blocks removes the newest, so a poll checks just that one.
    const included = active.filter(({ slot }) => slot.inclusion)
    const newest = included.at(-1)?.slot.inclusion?.receipt
    const isIntact =
      this.#hasCheckedAll && (!newest || (await hashAt(newest.blockNumber)) === newest.blockHash)
    const needsLook = (job: SignedJob) =>
      job.slot.inclusion
        ? !isIntact || earlier.has(job.id) || job.slot.nonce >= view.count || isRipe(job, view)
        : job.slot.nonce < view.count
    await lookAt(active.filter(needsLook))
    this.#doubts = doubts
    this.#hasCheckedAll = true
    return { changes, rivals }
  }
}

function canonicalHashes(lineage: Lineage, head: Link): HashAt {
  lineage.remember(head)
  const known = new Map<bigint, Promise<Hex | null>>([
    [head.number, Promise.resolve(head.hash)],
    [head.number - 1n, Promise.resolve(head.parentHash)],
  ])
  return (height) => {
    const hash = known.get(height) ?? lineage.read(height).then((block) => block?.hash ?? null)
    known.set(height, hash)
    return hash
  }
}
