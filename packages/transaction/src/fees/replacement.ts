import { type Integer, toUint } from '@ethwright/primitives'
import { max } from '@ethwright/primitives/internal'
import { invalidField } from '../shape.js'
import type { ResolvedTransaction } from '../transaction.js'
import { percentOf } from './arithmetic.js'

/** The fee fields of a transaction, as values. It has those that its type calls for. */
export type FeeFields = Pick<
  ResolvedTransaction,
  'gasPrice' | 'maxFeePerGas' | 'maxPriorityFeePerGas' | 'maxFeePerBlobGas'
>

export const FEE_FIELDS = [
  'gasPrice',
  'maxFeePerGas',
  'maxPriorityFeePerGas',
  'maxFeePerBlobGas',
] as const

/**
 * The lowest fee that nodes accept in place of `fee` at the same nonce: 10% more, or twice as much
 * in a blob transaction.
 *
 * @example
 * replacementFee(100n) // 110n
 */
export function replacementFee(
  fee: Integer,
  options?: { readonly blob?: boolean | undefined },
): bigint {
  const old = toUint(fee, 'fee')
  // Nodes also want a strict rise, which a percentage does not give when the fee is zero.
  return max(old + 1n, percentOf(old, options?.blob ? 200n : 110n))
}

/** The lowest fees that replace a transaction which pays `previous`, and are at least `floor`. */
export function replacementFees(previous: FeeFields, floor: FeeFields = {}): FeeFields {
  if (Object(previous) !== previous) throw invalidField('previous', 'expected its fee fields')
  const blob = previous.maxFeePerBlobGas !== undefined
  const fees: { -readonly [Field in keyof FeeFields]: bigint } = {}
  for (const field of FEE_FIELDS) {
    const fee = previous[field]
    if (fee !== undefined) fees[field] = max(replacementFee(fee, { blob }), floor?.[field] ?? 0n)
  }
  if (fees.maxFeePerGas) fees.maxFeePerGas = max(fees.maxFeePerGas, fees.maxPriorityFeePerGas ?? 0n)
  return fees
}
