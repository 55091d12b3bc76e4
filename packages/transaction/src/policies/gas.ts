import { isError } from '@ethwright/primitives'
import { max, min } from '@ethwright/primitives/internal'
import { type Client, call, estimateGas, getBlock } from '@ethwright/rpc-core'
import { percentOf } from '../fees/arithmetic.js'
import { estimateFailure } from '../revert.js'
import { sendShared } from '../sharing.js'
import type { NormalizedTransaction, Operation } from '../transaction.js'

const PLAIN_TRANSFER = 21_000n
// EIP-7825: from Osaka on, a higher limit is invalid.
const OSAKA_CAP = 16_777_216n
// Below this, a limit fits in the blocks of any chain, so they are not looked at.
const FITS_ANY_BLOCK = 1_000_000n

export async function resolveGasLimit(
  client: Client,
  transaction: NormalizedTransaction,
  explainRevert: Operation['explainRevert'],
  signal: AbortSignal | undefined,
): Promise<bigint> {
  const { gasLimit: policy = 'auto' } = transaction
  if (typeof policy === 'bigint') return policy
  // The nonce makes no difference to the gas, and some nodes refuse one that is not the next.
  const request = estimateGas({ ...withoutFees(transaction), nonce: undefined })
  const estimate = await client.send(request, { signal }).catch((error) => {
    throw estimateFailure(error, explainRevert)
  })
  // State may change before the transaction is mined, but a transfer's cost does not depend on it.
  const margin = policy !== 'auto' ? policy.marginPercent : estimate === PLAIN_TRANSFER ? 0 : 20
  let limit = percentOf(estimate, BigInt(100 + margin))
  if (limit <= FITS_ANY_BLOCK) return limit
  const block = await sendShared(client, getBlock('latest'), signal)
  if (block) limit = max(estimate, min(limit, block.gasLimit))
  const crossesCap = estimate <= OSAKA_CAP && limit > OSAKA_CAP
  return crossesCap && (await hasOsaka(client, signal)) ? OSAKA_CAP : limit
}

/** For running a transaction: with fees, a node refuses it if the base fee has moved past them. */
export function withoutFees(transaction: NormalizedTransaction): NormalizedTransaction {
  const { type, gasPrice, maxFeePerGas, maxPriorityFeePerGas, maxFeePerBlobGas, ...rest } =
    transaction
  return rest
}

/** Runs `PUSH1 0, CLZ`. That opcode (EIP-7939) came in the same fork as the cap. */
function hasOsaka(client: Client, signal: AbortSignal | undefined): Promise<boolean> {
  return sendShared(client, call({ data: '0x60001e' }), signal).then(
    () => true,
    (error) => (isError(error, 'rpc.node-error') ? false : Promise.reject(error)),
  )
}
