import {
  isAboutContent,
  isComplaint,
  judge,
  refusalIn,
  timeOf,
} from '@ethwright/transaction/internal'
import {
  type Blocker,
  type Copy,
  type Failure,
  lastCopy,
  type Price,
  type SignedJob,
} from '../job/job.js'
import { type Dispatch, type DispatchOf, isObjection } from './dispatch.js'
import { capOf, costOf, raisedPrice } from './pricing.js'
import { dearestViable, reprice, type Situation } from './reprice.js'
import type { ChainView, Policy } from './view.js'

/** What to do for a pending job. */
export type Step =
  | { readonly action: 'wait' | 'broadcast'; readonly blockedBy: Blocker | undefined }
  | { readonly action: 'sign'; readonly price: Price; readonly cancels: boolean }
  /** Estimate its gas again, and sign a copy at this price if that comes out higher. */
  | { readonly action: 'estimate'; readonly price: Price }
  | { readonly action: 'withdraw'; readonly failure: Failure }

/** The next step for a pending job. None of them changes its nonce, so none can pay twice. */
export function nextStep(
  job: SignedJob,
  view: ChainView,
  dispatchOf: DispatchOf,
  policy: Policy,
): Step {
  const { nonce, inclusion, copies } = job.slot
  if (inclusion || nonce < view.count) return { action: 'wait', blockedBy: job.blockedBy }
  const last = lastCopy(job)
  const dispatch = dispatchOf(last)
  const action = isDue(nonce, dispatch, view) ? 'broadcast' : 'wait'
  const { funding } = view
  // The job itself is never broadcast again once it is to be stopped.
  const mustCancel = job.withdrawal !== undefined && !last.cancels
  if (!funding) return { action: mustCancel ? 'wait' : action, blockedBy: job.blockedBy }

  const cap = job.withdrawal ? policy.maxFeePerGas : capOf(job.transaction, policy)
  const situation: Situation = { job, view, market: funding.market, cap, dispatchOf, policy }
  const outbidding = () =>
    raisedPrice((dearestViable(situation) ?? last).price, job.transaction, funding.market, cap)
  if (mustCancel) {
    // Even if it is too cheap to replace the job, it is what gets sent once the pool lets go of that.
    const price = outbidding()
    const type = price.type === 'eip7702' ? 'eip1559' : price.type
    return { action: 'sign', price: { ...price, type }, cancels: true }
  }

  const refusal = refusalIn(dispatch?.delivery)
  // A verdict on a gas limit holds for every copy that has it.
  const isAboutGas = refusal === 'gas-too-low' || refusal === 'gas-too-high'
  const answeredFor = (copy: Copy) => (isAboutGas && copy.gasLimit === last.gasLimit ? last : copy)
  const { is } = judge({
    deliveries: copies.map((copy) => dispatchOf(answeredFor(copy))?.delivery),
  })
  const isTurnedAway = is === 'refused' || is === 'disputed'
  // On Arbitrum, the gas that a transaction needs follows the price of Ethereum's.
  const isGasOurs = last.cancels || typeof job.transaction.gasLimit !== 'bigint'
  if (refusal === 'gas-too-low' && isGasOurs && !dispatch?.complaint?.isReestimated) {
    return { action: 'estimate', price: isTurnedAway ? last.price : outbidding() }
  }
  if (isTurnedAway && !last.cancels && dispatch && isHopeless(dispatch, view)) {
    const message = `the node would not take it: ${dispatch.complaint?.message}`
    return { action: 'withdraw', failure: { reason: 'rejected', message } }
  }
  if (refusal === 'insufficient-funds' || costOf(job.transaction, last) > funding.balance) {
    return { action, blockedBy: 'insufficient-funds' }
  }

  const decision = reprice(situation)
  if (decision.fees === 'suffice') return { action, blockedBy: holdUp(dispatch, view, policy) }
  if (decision.fees === 'cannot-change') return { action, blockedBy: decision.blockedBy }
  if (costOf(job.transaction, { ...last, price: decision.price }) > funding.balance) {
    return { action, blockedBy: 'insufficient-funds' }
  }
  return { action: 'sign', price: decision.price, cancels: last.cancels }
}

function isDue(nonce: bigint, dispatch: Dispatch | undefined, view: ChainView): boolean {
  if (!dispatch) return true
  const { now, count, pendingCount, rhythm } = view
  const { delivery, checkedAt, failingSince } = dispatch
  const elapsed = now - checkedAt
  if (failingSince !== undefined) return elapsed >= timeOf('retry', rhythm)
  // Some nodes refuse a transaction that overtook the one before it.
  const wasEarly = refusalIn(delivery) === 'nonce-too-high' && dispatch.wasBehind
  if (wasEarly && nonce <= pendingCount) return true
  if (isComplaint(delivery.last) || nonce >= pendingCount)
    return elapsed >= timeOf('resend', rhythm)
  // The pool holds something at this nonce, but a count does not say that it is ours.
  return nonce === count && elapsed >= timeOf('recheck', rhythm)
}

/** Whether the copy will never be taken, so that every later job would wait behind it for ever. */
function isHopeless({ delivery, complaint }: Dispatch, { rhythm }: ChainView): boolean {
  const { last } = delivery
  if (!complaint || !isComplaint(last)) return false
  const { since, until, singledOutSince = until } = complaint
  if (last.said === 'refused')
    return isAboutContent(last.kind) && until - since >= timeOf('lag', rhythm)
  // Unknown words may tell of an outage, unless the node takes other transactions meanwhile.
  return until - singledOutSince >= timeOf('complaint', rhythm)
}

/** What a job waits for that no fee of its own would mend. */
function holdUp(
  dispatch: Dispatch | undefined,
  view: ChainView,
  policy: Policy,
): Blocker | undefined {
  if (!dispatch) return undefined
  const { failingSince = view.now, answeredIn = view.highest } = dispatch
  // A node that answers all else may be failing on this one job, or unable to pass any on.
  const keepsFailing = view.now - failingSince >= timeOf('lag', view.rhythm)
  if (keepsFailing || isObjection(dispatch)) return 'refused'
  if (view.isStalled) return 'stalled'
  const isPassedBy = view.highest - answeredIn >= policy.bumpAfter
  return view.isNextForeign && isPassedBy ? 'earlier-nonce' : undefined
}
