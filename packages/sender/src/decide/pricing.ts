import { min } from '@ethwright/primitives/internal'
import {
  type FeeSuggestions,
  type NormalizedTransaction,
  replacementFee,
  replacementFees,
} from '@ethwright/transaction'
import type { Offer, Price } from '../job/job.js'
import type { Policy } from './view.js'

/** The most that a price pays for a unit of gas. */
export const perGas = (price: Omit<Price, 'type'>) =>
  (price.maxFeePerGas ?? price.gasPrice) as bigint

/** The balance that a node wants to see before it takes an offer. */
export function costOf({ value }: NormalizedTransaction, offer: Offer) {
  const { price, gasLimit, cancels, rollupFee = 0n } = offer
  return (cancels ? 0n : value) + gasLimit * perGas(price) + rollupFee
}

/** A job may lower the sender's cap for itself, but not raise it. */
export function capOf({ maxFeePerGas, gasPrice }: NormalizedTransaction, policy: Policy): bigint {
  const own = maxFeePerGas ?? gasPrice
  return typeof own === 'bigint' ? min(own, policy.maxFeePerGas) : policy.maxFeePerGas
}

/** Below this fee for a unit of gas, the next block takes nothing. */
export function floorOf(market: FeeSuggestions): bigint {
  return market.baseFeePerGas ?? perGas(market.slow)
}

/** Whether a price leaves less for the block's builder than the slowest going tip. */
export function isBelowMarket(price: Price, market: FeeSuggestions): boolean {
  const spare = perGas(price) - floorOf(market)
  return min(spare, price.maxPriorityFeePerGas ?? spare) < (market.slow.maxPriorityFeePerGas ?? 0n)
}

/** Whether a price would pay twice what a fast transaction does, so that more cannot be what it lacks. */
export function isFarAboveMarket(price: Price, market: FeeSuggestions): boolean {
  const paid = (fees: Omit<Price, 'type'>) =>
    fees.gasPrice ?? min(perGas(fees), floorOf(market) + (fees.maxPriorityFeePerGas ?? 0n))
  return paid(price) > 2n * paid(market.fast)
}

/** The price of a job's first copy. */
export function openingPrice(
  content: NormalizedTransaction,
  market: FeeSuggestions,
  cap: bigint,
): Price {
  const older = content.accessList ? 'eip2930' : 'legacy'
  const type = content.type ?? (market.baseFeePerGas === undefined ? older : 'eip1559')
  // A job's own tip is only where it starts.
  const { maxPriorityFeePerGas: tip } = content
  const price = goingPrice(type, content, market, typeof tip === 'bigint' ? tip : undefined)
  // A gas price is paid in full, so it is not rounded up to the cap before it has to be.
  return withinCap(price, cap, price.gasPrice === undefined)
}

/** The price of the next copy. Under the cap, it may be too low for a node to take: see `replaces`. */
export function raisedPrice(
  previous: Price,
  content: NormalizedTransaction,
  market: FeeSuggestions,
  cap: bigint,
): Price {
  const { type } = previous
  const raised = { type, ...replacementFees(previous, goingPrice(type, content, market)) }
  return withinCap(raised, cap, true)
}

/** Whether nodes take `next` in place of `previous`. */
export function replaces(next: Price, previous: Price): boolean {
  const least = replacementFees(previous)
  const [tip, leastTip] = [next.maxPriorityFeePerGas ?? 0n, least.maxPriorityFeePerGas ?? 0n]
  return perGas(next) >= perGas(least) && tip >= leastTip
}

/** Whether `next` has a higher tip, and room to pay all of it. */
export function tipsMore(next: Price, previous: Price, market: FeeSuggestions): boolean {
  const tip = next.maxPriorityFeePerGas ?? 0n
  return tip > (previous.maxPriorityFeePerGas ?? 0n) && floorOf(market) + tip <= perGas(next)
}

function goingPrice(
  type: Price['type'],
  { gasPrice, maxFeePerGas, maxPriorityFeePerGas: given }: NormalizedTransaction,
  market: FeeSuggestions,
  ownTip?: bigint,
): Price {
  const speed = [given, maxFeePerGas, gasPrice].find((fee) => typeof fee === 'string')
  const fees = market[speed ?? 'standard']
  const usual = fees.maxPriorityFeePerGas ?? 0n
  if (type === 'legacy' || type === 'eip2930') {
    // Enough to outlast two full blocks.
    return { type, gasPrice: fees.gasPrice ?? (floorOf(market) * 127n) / 100n + usual }
  }
  const tip = ownTip ?? usual
  return { type, maxFeePerGas: perGas(fees) - usual + tip, maxPriorityFeePerGas: tip }
}

function withinCap(price: Price, cap: bigint, roundsUp: boolean): Price {
  const { type, maxPriorityFeePerGas: tip } = price
  // A fee just under the cap could never be replaced, so the rest of the cap would go unused.
  const isNear = roundsUp && replacementFee(perGas(price)) > cap
  const fee = isNear ? cap : min(perGas(price), cap)
  if (tip === undefined) return { type, gasPrice: fee }
  return { type, maxFeePerGas: fee, maxPriorityFeePerGas: min(tip, fee) }
}
