import { min } from '@ethwright/primitives/internal'
import type { FeeSuggestions } from '@ethwright/transaction'
import { refusalIn, timeOf } from '@ethwright/transaction/internal'
import { type Copy, lastCopy, type Price, type SignedJob } from '../job/job.js'
import { type Dispatch, type DispatchOf, isObjection } from './dispatch.js'
import {
  floorOf,
  isBelowMarket,
  isFarAboveMarket,
  openingPrice,
  perGas,
  raisedPrice,
  replaces,
  tipsMore,
} from './pricing.js'
import type { ChainView, Policy } from './view.js'

/** A pending job, and all that its price depends on. */
export interface Situation {
  readonly job: SignedJob
  readonly view: ChainView
  readonly market: FeeSuggestions
  /** The most that the sender and the job allow for a unit of gas. */
  readonly cap: bigint
  readonly dispatchOf: DispatchOf
  readonly policy: Policy
}

export type Repricing =
  | { readonly fees: 'suffice' }
  | { readonly fees: 'change'; readonly price: Price }
  | { readonly fees: 'cannot-change'; readonly blockedBy: 'fee-cap' | 'passed-over' }

const AT_CAP: Repricing = { fees: 'cannot-change', blockedBy: 'fee-cap' }

/** Whether a pending job needs a copy at another price, and at which. */
export function reprice(situation: Situation): Repricing {
  const { job, view, market, dispatchOf } = situation
  const last = lastCopy(job)
  const cap = capWithNode(situation)
  if (isTooDear(last, dispatchOf)) return stepDown(situation, cap)

  const need = needOf(situation)
  if (need === 'none') return { fees: 'suffice' }
  const price = raisedPrice(last.price, job.transaction, market, cap)
  // A forwarder may have lost it, or builders may leave it out. A fee would rise without end.
  if (need === 'perhaps' && isFarAboveMarket(price, market)) {
    return { fees: 'cannot-change', blockedBy: 'passed-over' }
  }
  if (replaces(price, last.price)) return { fees: 'change', price }
  // The rules of replacement do not bind while the pool has nothing to replace.
  const isRefused = refusalIn(dispatchOf(last)?.delivery) === 'fee-too-low'
  const isUnpooled = isRefused && job.slot.nonce >= view.pendingCount
  return isUnpooled && tipsMore(price, last.price, market) ? { fees: 'change', price } : AT_CAP
}

/** The copy that a pool is likeliest to hold: the last that was not above the node's fee cap. */
export function dearestViable({ job, dispatchOf }: Situation): Copy | undefined {
  return job.slot.copies.findLast((copy) => !isTooDear(copy, dispatchOf))
}

function isTooDear(copy: Copy, dispatchOf: DispatchOf): boolean {
  return dispatchOf(copy)?.complaint?.gist === 'fee-too-high'
}

/** Nodes do not say their own cap in one way, so it is felt for: an eighth below what they refuse. */
function capWithNode({ job, cap, dispatchOf }: Situation): bigint {
  const { cancels } = lastCopy(job)
  return job.slot.copies
    .filter((copy) => copy.cancels === cancels && isTooDear(copy, dispatchOf))
    .reduce((lowest, { price }) => min(lowest, (perGas(price) * 7n) / 8n), cap)
}

/** What to offer after the node has called the last copy's fee too high. */
function stepDown(situation: Situation, cap: bigint): Repricing {
  const { job, market } = situation
  const last = lastCopy(job)
  const earlier = dearestViable(situation)
  const price = earlier
    ? raisedPrice(earlier.price, job.transaction, market, cap)
    : openingPrice(job.transaction, market, cap)
  const isUseful = perGas(price) >= floorOf(market) && perGas(price) < perGas(last.price)
  if (isUseful && (!earlier || replaces(price, earlier.price))) {
    return { fees: 'change', price: { ...price, type: last.price.type } }
  }
  // Only the last copy's bytes are stored, and the earlier one must stay in the pool until fees fall.
  return earlier?.cancels === last.cancels ? { fees: 'change', price: earlier.price } : AT_CAP
}

/** Whether a higher fee is what the job lacks. An outage is not, nor is waiting behind another. */
function needOf({ job, view, market, dispatchOf, policy }: Situation): 'sure' | 'perhaps' | 'none' {
  const last = lastCopy(job)
  const dispatch = dispatchOf(last)
  if (perGas(last.price) < floorOf(market)) return 'sure'
  if (dispatch?.answeredIn === undefined) return 'none'
  const refusal = refusalIn(dispatch.delivery)
  const isFailing = dispatch.failingSince !== undefined || isObjection(dispatch)
  if (isFailing || refusal === 'nonce-too-low') return 'none'

  // Ganache calls a repeat of what it holds underpriced, so a copy that was taken is not outbid.
  if (refusal === 'fee-too-low' && dispatch.delivery.standing !== 'accepted') {
    const refusedFor = view.now - (dispatch.complaint?.since ?? view.now)
    if (refusedFor >= timeOf('block', view.rhythm)) return 'sure'
  }
  if (isParked(job, dispatch, view)) return 'sure'
  if (view.head - dispatch.answeredIn < policy.bumpAfter) return 'none'
  if (isBelowMarket(last.price, market)) return 'sure'
  if (job.slot.nonce !== view.count) return 'none'
  return refusal === 'fee-too-low' || refusal === 'replacement-underpriced' ? 'sure' : 'perhaps'
}

/**
 * A node that mines on demand, such as anvil, can file a transaction behind one that was mined in
 * the same instant. It then makes no block, and only a replacement gets the transaction out.
 */
function isParked({ slot }: SignedJob, { isShown, wasBehind }: Dispatch, view: ChainView): boolean {
  const isUncounted = slot.nonce === view.count && slot.nonce >= view.pendingCount
  const isQuiet = view.now - view.movedAt >= timeOf('lag', view.rhythm)
  return (
    slot.nonce > 0n && wasBehind && isShown && isUncounted && isQuiet && slot.copies.length === 1
  )
}
