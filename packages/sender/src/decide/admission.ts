import { max } from '@ethwright/primitives/internal'
import type { FeeSuggestions } from '@ethwright/transaction'
import {
  type Failure,
  type Job,
  lastCopy,
  type Offer,
  type Price,
  type SignedJob,
  withBlocker,
  withFailure,
} from '../job/job.js'
import type { Covering } from '../token/cover.js'
import {
  capOf,
  costOf,
  floorOf,
  isBelowMarket,
  isFarAboveMarket,
  openingPrice,
  perGas,
} from './pricing.js'
import { JobsAhead, judgeCover } from './tokens.js'
import type { ChainView, Funding, Policy } from './view.js'

/** A gas limit, why there will never be one, or why there is none yet. */
export type Estimate =
  bigint | Failure | 'insufficient-funds' | 'insufficient-tokens' | 'refused' | undefined

/** A job, and what to sign for it. */
export interface Order {
  readonly job: Job
  readonly nonce: bigint
  readonly offer: Offer
  /** For a job's first copy at this nonce: see `Slot`. */
  readonly skippedFrom?: bigint
}

/** A queued job, with what it would cost. */
export interface Candidate {
  readonly job: Job
  readonly estimate: Estimate
  readonly rollupFee?: bigint | undefined
  /** Absent for a job that moves no tokens. */
  readonly cover?: Covering | undefined
  /** The job as it was signed once before, but not stored. */
  readonly spare?: SignedJob | undefined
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
 * `salt` varies a price, so that no other program's equal payment has the job's hash.
 */
export function admit(
  candidates: readonly Candidate[],
  queue: { readonly active: readonly SignedJob[]; readonly nextNonce: bigint },
  view: ChainView & { readonly funding: Funding },
  policy: Policy,
  salt: (price: Price) => Price | undefined = () => undefined,
): { orders: Order[]; changes: Job[] } {
  const { market, balance } = view.funding
  const flying = inFlight(queue.active, view)
  let uncommitted = flying.reduce(
    (sum, job) => sum - costOf(job.transaction, lastCopy(job)),
    balance,
  )
  // Another program's pending transactions are queued behind, not replaced.
  let nonce = max(queue.nextNonce, max(view.count, view.pendingCount))
  const ahead = new JobsAhead(flying)
  const orders: Order[] = []
  const changes: Job[] = []
  const stopAt = (job: Job, blockedBy: Job['blockedBy']) => {
    if (job.blockedBy !== blockedBy) changes.push(withBlocker(job, blockedBy))
    return { orders, changes }
  }

  for (const candidate of candidates) {
    const { job, rollupFee, spare } = candidate
    const estimate = withTokens(candidate, ahead, policy)
    if (estimate === undefined || ahead.count >= policy.maxInFlight) break
    if (typeof estimate === 'object') {
      changes.push({ ...withFailure(job, estimate), final: true })
      continue
    }
    if (typeof estimate === 'string') return stopAt(job, estimate)
    const cap = capOf(job.transaction, policy)
    if (cap < floorOf(market)) return stopAt(job, 'fee-cap')
    const opening = openingPrice(job.transaction, market, cap)
    const salted = salt(opening)
    const price = salted && perGas(salted) <= cap ? salted : opening
    const fresh = { price, gasLimit: estimate, cancels: false, rollupFee }
    const kept = spare && canStandFor(spare, nonce, fresh, market) ? lastCopy(spare) : undefined
    const offer = kept && costOf(job.transaction, kept) <= uncommitted ? kept : fresh
    uncommitted -= costOf(job.transaction, offer)
    if (uncommitted < 0n) return stopAt(job, 'insufficient-funds')
    orders.push({ job, nonce, offer, skippedFrom: orders.length ? nonce : queue.nextNonce })
    ahead.add(job)
    nonce++
  }
  return { orders, changes }
}

/** The estimate, or what the job's tokens make of it. */
function withTokens(candidate: Candidate, ahead: JobsAhead, policy: Policy): Estimate {
  const { job, estimate, cover = 'not-counted' } = candidate
  if (cover === 'not-counted') return estimate
  // A failed estimate may be only for lack of tokens.
  const isVerdict = typeof estimate === 'object' && !policy.waitForTokens
  if (isVerdict) return estimate
  if (cover === 'unread') return 'refused'
  const verdict = judgeCover(job, cover, ahead, policy)
  if (verdict === 'covered') return estimate
  return verdict === 'wait' ? 'insufficient-tokens' : verdict
}

/** Whether a signature that there is does as well as one of `fresh` would. */
function canStandFor(
  spare: SignedJob,
  nonce: bigint,
  fresh: Offer,
  market: FeeSuggestions,
): boolean {
  const { price, gasLimit } = lastCopy(spare)
  const isFair = !isBelowMarket(price, market) && !isFarAboveMarket(price, market)
  return spare.slot.nonce === nonce && gasLimit >= fresh.gasLimit && isFair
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
  // So does a count below a nonce that one of our own jobs has used. A record that does not say
  // which nonces were skipped leaves any of them possible.
  const wasSkipped = behind.some(({ slot }) => (slot.skippedFrom ?? 0n) <= missing)
  return isGap && wasSkipped ? missing : undefined
}
