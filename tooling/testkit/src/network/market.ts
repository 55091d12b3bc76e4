import { chance, keyOf } from './chance.js'
import { isDuring, type MarketPlan, type NetworkPlan } from './plan.js'
import { TRANSFER_GAS } from './transaction.js'

export const BLOCK_GAS_LIMIT = 30_000_000n
const TARGET = BLOCK_GAS_LIMIT / 2n
/** Outlandish tips are rarer on much gas. If most busy blocks had one, they would be the market. */
const BULK_FACTOR = 0.05

/** A transaction as the fee history sees it. */
export interface Bid {
  readonly tip: bigint
  readonly gas: bigint
  readonly isOutlandish?: boolean
}

/** What strangers put into the block of `slot`. Their demand draws the base fee back to the usual. */
export function strangersBids({ seed, market }: NetworkPlan, slot: number, baseFee: bigint): Bid[] {
  const key = keyOf(seed, 'strangers', slot)
  const bid = (index: number, gas: bigint): Bid => {
    const share = gas > TRANSFER_GAS ? market.outlandishShare * BULK_FACTOR : market.outlandishShare
    if (chance(key, index, 1) < share) {
      return { tip: (market.baseFee + market.tip) * 5000n, gas, isOutlandish: true }
    }
    const isPrivileged = market.tipFloor !== undefined && chance(key, index, 2) < 0.7
    const percent = isPrivileged ? 7 : 85 + Math.floor(chance(key, index, 3) * 80)
    return { tip: (market.tip * BigInt(percent)) / 100n, gas }
  }
  const isSpike = isDuring(market.spike, slot)
  if (market.isQuiet && !isSpike) return chance(key) < 0.12 ? [bid(0, TRANSFER_GAS)] : []
  const percentFull = isSpike ? 98 : usualDemand(market, baseFee) + Math.floor(chance(key) * 20)
  return [0, 1, 2, 3].map((index) => bid(index, (BLOCK_GAS_LIMIT * BigInt(percentFull)) / 400n))
}

function usualDemand(market: MarketPlan, baseFee: bigint): number {
  if (baseFee > (market.baseFee * 6n) / 5n) return 5
  return baseFee > market.baseFee ? 35 : 45
}

/** EIP-1559's rule, with a minimum on a quiet chain. */
export function nextBaseFee(market: MarketPlan, baseFee: bigint, gasUsed: bigint): bigint {
  const next = baseFee + (baseFee * (gasUsed - TARGET)) / TARGET / 8n
  return market.isQuiet && next < market.baseFee ? market.baseFee : next
}

/** The tip at each percentile of a block's gas, as `eth_feeHistory` gives them. */
export function rewards(bids: readonly Bid[], percentiles: readonly number[]): bigint[] {
  const sorted = bids.toSorted((a, b) => Number(a.tip - b.tip))
  const total = Number(gasOf(bids))
  return percentiles.map((percentile) => {
    let gas = 0
    for (const bid of sorted) {
      gas += Number(bid.gas)
      if (gas >= (total * percentile) / 100) return bid.tip
    }
    return 0n
  })
}

export function gasOf(bids: readonly Bid[]): bigint {
  return bids.reduce((sum, { gas }) => sum + gas, 0n)
}
