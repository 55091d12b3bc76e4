import type { RpcErrorKind } from '@ethwright/rpc-core'
import { type Blocker, type Failure, lastCopy, type Price, type SignedJob } from '../job/job.js'
import {
  capOf,
  costOf,
  floorOf,
  isBelowMarket,
  perGas,
  raisedPrice,
  replaces,
  tipsMore,
} from './pricing.js'
import { type ChainView, type Funding, type Policy, patienceOf } from './view.js'

/** What the node said to a job's last copy. A restart forgets it, which costs one broadcast. */
export interface Delivery {
  /** `lost` is any failure that is no verdict on the transaction. */
  readonly answer: 'accepted' | 'lost' | RpcErrorKind
  readonly message: string
  /** When it was last broadcast. */
  readonly at: number
  /** When the node first gave this answer, and how often it has in a row. */
  readonly since: number
  readonly repeats: number
  /** The head when the node first gave any answer. */
  readonly block: bigint | undefined
}

/** What to do for a pending job. */
export type Step =
  | { readonly action: 'wait' | 'broadcast'; readonly blockedBy: Blocker | undefined }
  | { readonly action: 'sign'; readonly price: Price; readonly cancels: boolean }
  | { readonly action: 'withdraw'; readonly failure: Failure }

/** The next step for a pending job. None of them changes its nonce, so none can pay twice. */
export function nextStep(
  job: SignedJob,
  view: ChainView,
  delivery: Delivery | undefined,
  policy: Policy,
): Step {
  const { nonce, inclusion } = job.slot
  if (inclusion || nonce < view.count) return { action: 'wait', blockedBy: job.blockedBy }
  const action = isDue(job, view, delivery, policy) ? 'broadcast' : 'wait'
  const { funding } = view
  const last = lastCopy(job)
  // The job itself is never broadcast again once it is to be stopped.
  const mustCancel = job.withdrawal !== undefined && !last.cancels
  if (!funding) return { action: mustCancel ? 'wait' : action, blockedBy: job.blockedBy }

  const { cancels } = last
  const cap = job.withdrawal ? policy.maxFeePerGas : capOf(job.transaction, policy)
  const price = raisedPrice(last.price, job.transaction, funding.market, cap)
  if (mustCancel) {
    // Even if it is too cheap to replace the job, it is what gets sent once the pool lets go of that.
    const type = price.type === 'eip7702' ? 'eip1559' : price.type
    return { action: 'sign', price: { ...price, type }, cancels: true }
  }
  if (!cancels && delivery && isHopeless(delivery, policy)) {
    const message = `the node would not take it: ${delivery.message}`
    return { action: 'withdraw', failure: { reason: 'rejected', message } }
  }

  if (
    delivery?.answer === 'insufficient-funds' ||
    costOf(job.transaction, last) > funding.balance
  ) {
    return { action, blockedBy: 'insufficient-funds' }
  }
  if (!isStuck(job, view, funding, delivery, policy)) {
    return { action, blockedBy: delivery && holdUp(view, delivery, policy) }
  }
  // The rules of replacement do not bind while the pool has nothing to replace.
  const isUnpooled = isUnderpriced(delivery) && nonce >= view.pendingCount
  if (
    !replaces(price, last.price) &&
    !(isUnpooled && tipsMore(price, last.price, funding.market))
  ) {
    return { action, blockedBy: 'fee-cap' }
  }
  if (costOf(job.transaction, { ...last, price }) > funding.balance) {
    return { action, blockedBy: 'insufficient-funds' }
  }
  return { action: 'sign', price, cancels }
}

/** What a job waits for that no fee of its own would mend. */
function holdUp(view: ChainView, delivery: Delivery, policy: Policy): Blocker | undefined {
  const { answer, at, since, block = view.head } = delivery
  // A node that answers all else may be failing on this one job, or unable to pass any on.
  const keepsFailing = answer === 'lost' && at - since >= patienceOf(policy) * 4
  if (keepsFailing || isRefusal(delivery)) return 'refused'
  return view.isNextForeign && view.head - block >= policy.bumpAfter ? 'earlier-nonce' : undefined
}

const isUnderpriced = (delivery: Delivery | undefined) =>
  delivery?.answer === 'fee-too-low' && delivery.repeats > 1

/** Whether a higher fee is what the job lacks. An outage is not, nor is waiting behind another. */
function isStuck(
  job: SignedJob,
  view: ChainView,
  { market }: Funding,
  delivery: Delivery | undefined,
  policy: Policy,
): boolean {
  const { price } = lastCopy(job)
  if (perGas(price) < floorOf(market)) return true
  if (delivery?.block === undefined || isRefusal(delivery)) return false
  if (isUnderpriced(delivery)) return true
  if (isParked(job, view, delivery, policy)) return true
  if (view.head - delivery.block < policy.bumpAfter) return false
  return job.slot.nonce === view.count || isBelowMarket(price, market)
}

/**
 * A node that mines on demand, such as anvil, can file a transaction behind one that was mined in
 * the same instant. It then makes no block, and only a replacement gets the transaction out.
 */
function isParked({ slot }: SignedJob, view: ChainView, delivery: Delivery, policy: Policy) {
  const isUncounted = slot.nonce === view.count && slot.nonce >= view.pendingCount
  const isHeld = delivery.answer === 'accepted' && delivery.repeats > 2
  const isQuiet = view.now - view.headSince >= patienceOf(policy)
  return isUncounted && isHeld && isQuiet && slot.copies.length === 1
}

function isDue(
  { slot: { nonce } }: SignedJob,
  { now, count, pendingCount }: ChainView,
  delivery: Delivery | undefined,
  policy: Policy,
): boolean {
  if (!delivery) return true
  const elapsed = now - delivery.at
  if (delivery.answer === 'lost') return elapsed >= policy.pollInterval
  // Some nodes refuse a transaction that overtook the one before it.
  if (delivery.answer === 'nonce-too-high' && nonce <= pendingCount) return true
  if (delivery.answer !== 'accepted') return elapsed >= patienceOf(policy)
  if (nonce >= pendingCount) return elapsed >= policy.pollInterval * 2
  // The pool holds something at this nonce, but a count does not say that it is ours.
  return nonce === count && elapsed >= patienceOf(policy) * 4
}

/** Whether the node turns the copy away for a reason other than its nonce or its fee. */
export function isRefusal({ answer }: Delivery): boolean {
  return !/^(accepted|lost|nonce-too-(low|high)|fee-too-low|replacement-underpriced)$/.test(answer)
}

/** Whether the copy will never be taken, so that every later job would wait behind it for ever. */
function isHopeless({ answer, since, at, repeats }: Delivery, policy: Policy): boolean {
  if (answer === 'gas-too-low' || answer === 'gas-too-high' || answer === 'reverted') {
    return repeats > 1
  }
  return answer === 'unknown' && repeats > 4 && at - since >= patienceOf(policy) * 12
}

/** Whether two errors differ at most in their numbers, such as the id of a trace. */
export function isSameComplaint(a: string, b: string): boolean {
  const gist = (text: string) => `${text.split(/\s+/).filter((word) => !/\d/.test(word))}`
  return gist(a) === gist(b)
}

/** What is known of a copy after one more broadcast. */
export function afterBroadcast(
  before: Delivery | undefined,
  { answer, message }: Pick<Delivery, 'answer' | 'message'>,
  { now, head }: Pick<ChainView, 'now' | 'head'>,
): Delivery {
  // A failed request says nothing against what the node said before.
  if (answer === 'lost' && before && isRefusal(before)) return before
  const isRepeat =
    before?.answer === answer && (answer !== 'unknown' || isSameComplaint(before.message, message))
  return {
    answer,
    message,
    at: now,
    since: isRepeat ? before.since : now,
    repeats: isRepeat ? before.repeats + 1 : 1,
    block: before?.block ?? (answer === 'lost' ? undefined : head),
  }
}
