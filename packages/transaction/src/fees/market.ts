import type { FeeHistory } from '@ethwright/rpc-core'
import type { FeeSpeed } from '../transaction.js'
import { max, percentOf } from './arithmetic.js'

export type BySpeed<Value> = Readonly<Record<FeeSpeed, Value>>

/** What fees are worked out from. With no `baseFee`, the chain lacks EIP-1559 and a tip is a price. */
export interface Market {
  readonly baseFee: bigint | undefined
  readonly tips: BySpeed<bigint>
  readonly blobBaseFee: bigint | undefined
}

// A full block raises the base fee by an eighth, so these outlast one, five and nine in a row.
const CAP_PERCENT = { slow: 125n, standard: 200n, fast: 300n }
// A gas price is paid in full, so its headroom is money spent.
const PRICE_PERCENT = { slow: 113n, standard: 127n, fast: 150n }

export function feeCap(baseFee: bigint, tip: bigint, speed: FeeSpeed): bigint {
  return percentOf(baseFee, CAP_PERCENT[speed]) + tip
}

export function gasPrice({ baseFee = 0n, tips }: Market, speed: FeeSpeed): bigint {
  return percentOf(baseFee, PRICE_PERCENT[speed]) + tips[speed]
}

export function blobFeeCap(blobBaseFee: bigint, speed: FeeSpeed): bigint {
  return feeCap(max(blobBaseFee, 1n), 0n, speed)
}

/** The median tip at each percentile over the blocks that were not empty, unless it says nothing. */
export function tipsFromHistory(history: FeeHistory): BySpeed<bigint> | undefined {
  const rows = history.reward.filter((row, at) => row.length > 2 && history.gasUsedRatio[at] !== 0)
  const median = (column: number) =>
    rows.map((row) => row[column] as bigint).sort((a, b) => Number(a - b))[(rows.length - 1) >> 1]
  const standard = median(1)
  // Builders and system transactions pay no tip, which does not mean that anyone else may.
  if (!standard) return undefined
  return { slow: median(0) || standard, standard, fast: median(2) as bigint }
}

/** Three speeds from the one figure that a node suggests. */
export function tipsFromSuggestion(tip: bigint): BySpeed<bigint> {
  return { slow: tip, standard: percentOf(tip, 110n), fast: percentOf(tip, 150n) }
}
