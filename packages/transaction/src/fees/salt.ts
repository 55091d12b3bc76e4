import { type Integer, toUint } from '@ethwright/primitives'
import { min } from '@ethwright/primitives/internal'
import type { Prepared, Unnumbered } from '../prepared.js'
import type { NormalizedTransaction } from '../transaction.js'
import type { FeeFields } from './replacement.js'
import { maximumFee } from './total.js'

/** A gas price is paid in full, and a node may suggest it to us again, so it gets few digits. */
const MOST_ON_PRICE = 65_536n
/** With fewer values than this, two sends would draw the same too often to rely on it. */
const FEWEST_VALUES = 1000n

/**
 * The fees with up to a thousandth added at random to `maxFeePerGas` or `gasPrice`, or `undefined`
 * if they are too small for that. Two programs that are given one nonce by a lagging node then sign
 * different bytes for equal payments, so neither can take the other's receipt for its own.
 */
export function withSalt<Fees extends FeeFields>(fees: Fees): Fees | undefined {
  const field = fees.maxFeePerGas === undefined ? 'gasPrice' : 'maxFeePerGas'
  const fee = fees[field] ?? 0n
  const values = field === 'gasPrice' ? min(fee / 1000n, MOST_ON_PRICE) : fee / 1000n
  if (values < FEWEST_VALUES) return undefined
  return { ...fees, [field]: fee + BigInt(Math.floor(Math.random() * Number(values))) }
}

/** The transaction with a salted fee, unless the caller gave that fee or it would pass their cap. */
export function salted(
  {
    asked,
    maxTotalFee,
  }: { readonly asked: NormalizedTransaction; readonly maxTotalFee: Integer | undefined },
  prepared: Prepared,
): Unnumbered | undefined {
  if (typeof (asked.maxFeePerGas ?? asked.gasPrice) === 'bigint') return undefined
  const transaction = withSalt(prepared.transaction)
  if (!transaction || maxTotalFee === undefined) return transaction
  const fee = maximumFee(transaction) + prepared.rollupFee
  return fee <= toUint(maxTotalFee, 'maxTotalFee') ? transaction : undefined
}
