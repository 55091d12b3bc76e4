import { min } from '@ethwright/primitives/internal'
import type { Client } from '@ethwright/rpc-core'
import { hasField } from '../envelope/layout.js'
import { blobFeeCap, feeCap, gasPrice, type Market } from '../fees/market.js'
import { feesUnavailable, type OracleOptions, readMarket } from '../fees/oracle.js'
import { FEE_FIELDS, type FeeFields } from '../fees/replacement.js'
import type { FeeSpeed, NormalizedTransaction, TransactionType } from '../transaction.js'

type Pricing = FeeFields & { readonly type: TransactionType }
type Unpriced = Pick<NormalizedTransaction, 'type' | 'accessList' | keyof FeeFields>

/** The type and the fees. The node is asked only if a policy or the type is open. */
export async function resolveFees(
  client: Client,
  transaction: Unpriced,
  oracle: OracleOptions | undefined,
  signal: AbortSignal | undefined,
): Promise<Pricing> {
  const { type } = transaction
  const fields = FEE_FIELDS.filter((field) => type && hasField(type, field))
  if (type && fields.every((field) => typeof transaction[field] === 'bigint')) {
    return { type, ...Object.fromEntries(fields.map((field) => [field, transaction[field]])) }
  }
  const needsBlobs = type === 'eip4844' && transaction.maxFeePerBlobGas === undefined
  return chooseFees(transaction, await readMarket(client, oracle, signal, needsBlobs))
}

export function chooseFees(transaction: Unpriced, market: Market): Pricing {
  const { baseFee } = market
  const { gasPrice: price, maxFeePerGas: cap, maxPriorityFeePerGas: tip } = transaction
  const older = transaction.accessList ? 'eip2930' : 'legacy'
  const type = transaction.type ?? (baseFee === undefined ? older : 'eip1559')
  if (hasField(type, 'gasPrice')) {
    return { type, gasPrice: typeof price === 'bigint' ? price : gasPrice(market, speedOf(price)) }
  }
  if (baseFee === undefined) {
    throw feesUnavailable(
      `the chain has no base fee, so it takes no ${type} transaction; use gasPrice`,
    )
  }
  // A speed given for one of the pair holds for the other.
  const suggested = market.tips[speedOf(tip, cap)]
  const withinCap = typeof cap === 'bigint' ? min(suggested, cap) : suggested
  const maxPriorityFeePerGas = typeof tip === 'bigint' ? tip : withinCap
  const speed = speedOf(cap, tip)
  const maxFeePerGas = typeof cap === 'bigint' ? cap : feeCap(baseFee, maxPriorityFeePerGas, speed)
  if (type !== 'eip4844') return { type, maxFeePerGas, maxPriorityFeePerGas }
  const maxFeePerBlobGas =
    transaction.maxFeePerBlobGas ?? blobFeeCap(market.blobBaseFee as bigint, speed)
  return { type, maxFeePerGas, maxPriorityFeePerGas, maxFeePerBlobGas }
}

function speedOf(...fees: (bigint | FeeSpeed | undefined)[]): FeeSpeed {
  return fees.find((fee) => typeof fee === 'string') ?? 'standard'
}
