import { EthwrightError, formatEther, type Integer, toUint } from '@ethwright/primitives'
import { BLOB_SIZE } from '../blob/sidecar.js'
import type { ResolvedTransaction } from '../transaction.js'
import type { FeeFields } from './replacement.js'

type Priced = FeeFields & Pick<ResolvedTransaction, 'gasLimit' | 'blobVersionedHashes'>

/** The most that a transaction can pay for gas and blobs, in wei. `estimateCost` adds a rollup's fees. */
export function maximumFee(transaction: Priced): bigint {
  const { gasLimit, gasPrice, maxFeePerGas, maxFeePerBlobGas = 0n } = { ...transaction }
  const price = toUint((maxFeePerGas ?? gasPrice) as bigint, 'maxFeePerGas')
  const blobGas = BigInt((transaction.blobVersionedHashes?.length ?? 0) * BLOB_SIZE)
  return (
    toUint(gasLimit, 'gasLimit') * price + blobGas * toUint(maxFeePerBlobGas, 'maxFeePerBlobGas')
  )
}

export function checkTotalFee(
  transaction: Priced,
  rollupFee: bigint,
  cap: Integer | undefined,
): void {
  if (cap === undefined) return
  const maxTotalFee = toUint(cap, 'maxTotalFee')
  const fee = maximumFee(transaction) + rollupFee
  if (fee <= maxTotalFee) return
  const share =
    rollupFee > 0n ? `, ${formatEther(rollupFee)} of it to the rollup on top of gas` : ''
  const message = `The transaction could pay ${formatEther(fee)} in fees${share}, above the maxTotalFee of ${formatEther(maxTotalFee)}`
  throw new EthwrightError('transaction.fee-cap', message, { fee, maxTotalFee })
}
