import {
  type Failure,
  type Job,
  lastCopy,
  type Offer,
  type SignedJob,
  withBlocker,
  withFailure,
} from '../job/job.js'
import { capOf, costOf, floorOf, max, openingPrice } from './pricing.js'
import type { ChainView, Funding, Policy } from './view.js'

/** A gas limit, why there will never be one, or why there is none yet. */
export type Estimate = bigint | Failure | 'insufficient-funds' | 'refused' | undefined

/** A job, and what to sign for it. */
export interface Order {
  readonly job: Job
  readonly nonce: bigint
  readonly offer: Offer
}

/** The jobs whose nonces are not used yet. */
export function inFlight(active: readonly SignedJob[], { count }: ChainView): SignedJob[] {
  return active.filter(({ slot }) => !slot.inclusion && slot.nonce >= count)
}

/** The highest block that is known of, even if this poll's node lags. */
export function newestBlock(active: readonly SignedJob[], { head }: ChainView): bigint {
  return active.reduce((top, { slot }) => max(top, slot.inclusion?.receipt.blockNumber ?? 0n), head)
}

/**
 * Which queued jobs get a nonce now, and how the others change. Jobs keep their order, so the first
 * that must wait holds up the rest, and no nonce is spent on a job that could not be mined today.
 */
export function admit(
  candidates: readonly { readonly job: Job; readonly estimate: Estimate }[],
  queue: { readonly active: readonly SignedJob[]; readonly nextNonce: bigint },
  view: ChainView & { readonly funding: Funding },
  policy: Policy,
): { orders: Order[]; changes: Job[] } {
  const { market, balance } = view.funding
  const flying = inFlight(queue.active, view)
  let spare = flying.reduce((sum, job) => sum - costOf(job.transaction, lastCopy(job)), balance)
  // Another program's pending transactions are queued behind, not replaced.
  let nonce = max(queue.nextNonce, max(view.count, view.pendingCount))
  const orders: Order[] = []
  const changes: Job[] = []
  const stopAt = (job: Job, blockedBy: Job['blockedBy']) => {
    if (job.blockedBy !== blockedBy) changes.push(withBlocker(job, blockedBy))
    return { orders, changes }
  }

  for (const { job, estimate } of candidates) {
    if (estimate === undefined || flying.length + orders.length >= policy.maxInFlight) break
    if (typeof estimate === 'object') {
      changes.push({ ...withFailure(job, estimate), final: true })
      continue
    }
    if (typeof estimate === 'string') return stopAt(job, estimate)
    const cap = capOf(job.transaction, policy)
    if (cap < floorOf(market)) return stopAt(job, 'fee-cap')
    const price = openingPrice(job.transaction, market, cap)
    const offer = { price, gasLimit: estimate, cancels: false }
    spare -= costOf(job.transaction, offer)
    if (spare < 0n) return stopAt(job, 'insufficient-funds')
    orders.push({ job, nonce: nonce++, offer })
  }
  return { orders, changes }
}

/**
 * The nonce that the node lacks and no job holds, if jobs wait behind one. That happens when another
 * program's pending transaction is dropped after we queued behind it.
 */
export function findGap(active: readonly SignedJob[], view: ChainView): bigint | undefined {
  const missing = max(view.count, view.pendingCount)
  const behind = active.filter(({ slot }) => slot.nonce >= missing)
  // A block that holds a later nonce shows that this node only lags.
  const isGap = behind.every(({ slot }) => slot.nonce !== missing && !slot.inclusion)
  return behind.length && isGap ? missing : undefined
}
