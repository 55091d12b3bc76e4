import { max } from '@ethwright/primitives/internal'
import type { FeeSpeed } from '../transaction.js'
import { percentOf } from './arithmetic.js'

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
