import { min } from './arithmetic.js'
import type { FeeFields } from './replacement.js'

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
