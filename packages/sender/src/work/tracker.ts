import { type Hex, isError } from '@ethwright/primitives'
import { getReceipt, type MinedTransaction, type Receipt } from '@ethwright/rpc-core'
import {
  findTransactionByNonce,
  type NormalizedTransaction,
  waitForTransaction,
} from '@ethwright/transaction'
import { isRipe, progress, type Sighting } from '../decide/progress.js'
import { type ChainView, patienceOf } from '../decide/view.js'
import { type Inclusion, type Job, type SignedJob, withBlocker } from '../job/job.js'
import type { Context } from './context.js'
import { Lineage, type Link } from './lineage.js'
import { mapInParallel } from './parallel.js'

/** The hash of the canonical block at a height, or `null` if the node has none. */
type HashAt = (height: bigint) => Promise<Hex | null>

const REPLAY_TIMEOUT = 10_000

/** Finds out what is mined at the jobs' nonces, and whether it still is. */
export class Tracker {
  /** Since when the node has failed to show something that it should have, by job. */
  #doubts = new Map<string, number>()

  /** Whether a poll has checked every block on record. Another process may have left doubts. */
  #hasCheckedAll = false
  readonly #lineage: Lineage

  constructor(private readonly context: Context) {
    this.#lineage = new Lineage(context)
  }

  get hasDoubts(): boolean {
    return this.#doubts.size > 0
  }

  /**
   * The jobs that have changed, and whether every question got an answer. `anchor` is the block from
   * which the view's `finalUpTo` was counted.
   */
  async follow(active: readonly SignedJob[], head: Link, anchor: Link, view: ChainView) {
    const { context } = this
    const lineage = this.#lineage
    const earlier = this.#doubts
    const doubts = new Map<string, number>()
    const hashAt = canonicalHashes(lineage, head)
    const changes: Job[] = []
    let isComplete = true
    const doubt = ({ id }: Job) => {
      doubts.set(id, earlier.get(id) ?? view.now)
      return view.now - (doubts.get(id) as number) >= patienceOf(context)
    }

    const isBuried = lineage.tracer(anchor)
    const settle = async (job: SignedJob, sighting: Sighting): Promise<Job> => {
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
        const copy = await findCopy(context, job, hashAt)
        if (copy) return settle(job, await withRevert(context, copy))
        // A receipt that is only late is common, so the search for a rival waits a little.
        if (!doubt(job)) return job
        const rival = await findRival(context, job, hashAt).catch(context.report)
        return rival ? settle(job, rival) : withBlocker(job, 'nonce-taken')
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
          isComplete = false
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
    return { changes, isComplete }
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

async function findCopy(
  context: Context,
  { slot }: SignedJob,
  hashAt: HashAt,
): Promise<Inclusion | undefined> {
  for (const { hash, cancels } of slot.copies.toReversed()) {
    const receipt = await canonicalReceipt(context, hash, hashAt)
    if (receipt) return { of: cancels ? 'cancellation' : 'job', receipt }
  }
  return undefined
}

/** The transaction that a block shows at the job's nonce, unless it is one of the job's copies. */
async function findRival(
  context: Context,
  job: SignedJob,
  hashAt: HashAt,
): Promise<Inclusion | undefined> {
  const { client, signal, account } = context
  const { nonce, copies } = job.slot
  const found = await findTransactionByNonce(client, { from: account, nonce }, { signal })
  if (!found || copies.some(({ hash }) => hash === found.hash)) return undefined
  const receipt = await canonicalReceipt(context, found.hash, hashAt)
  if (!receipt || receipt.blockHash !== found.blockHash) return undefined
  const isTwin = found.from === account && isSameCall(found, job.transaction)
  // A job that fills a gap has only ever been a cancellation, and any transaction does for it.
  return { of: isTwin && !copies[0]?.cancels ? 'twin' : 'rival', receipt }
}

function isSameCall(mined: MinedTransaction, { to, value, data }: NormalizedTransaction): boolean {
  return mined.to === to && mined.value === value && mined.data === data
}

/** A receipt may be a preconfirmation, or come from a node that is still on an orphaned branch. */
async function canonicalReceipt(
  { client, signal }: Context,
  hash: Hex,
  hashAt: HashAt,
): Promise<Receipt | undefined> {
  const receipt = await client.send(getReceipt(hash), { signal })
  if (receipt?.transactionHash !== hash) return undefined
  return (await hashAt(receipt.blockNumber)) === receipt.blockHash ? receipt : undefined
}

/** Receipts hold no reason for a revert, but a wait finds one by running the transaction again. */
async function withRevert({ client, signal }: Context, inclusion: Inclusion): Promise<Inclusion> {
  const { status, transactionHash } = inclusion.receipt
  if (inclusion.of !== 'job' || status !== 'reverted') return inclusion
  const options = { signal, timeout: REPLAY_TIMEOUT }
  const error = await waitForTransaction(client, transactionHash, options).catch((error) => error)
  if (!isError(error, 'transaction.reverted')) return inclusion
  return { ...inclusion, revert: { message: error.message, revertData: error.details.revertData } }
}
