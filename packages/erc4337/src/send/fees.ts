import { max, min } from '@ethwright/primitives/internal'
import type { Client } from '@ethwright/rpc-core'
import { type FeeSpeed, replacementFee, suggestFees } from '@ethwright/transaction'
import { withSalt } from '@ethwright/transaction/internal'
import type { FeeTerms } from './options.js'

export interface OperationFees {
  readonly maxFeePerGas: bigint
  readonly maxPriorityFeePerGas: bigint
}

/**
 * Fees from the node's market, which never change a value that was given. They outbid `previous`.
 * If they are salted, no equal operation of another program has the same hash.
 */
export async function chooseFees(
  client: Client,
  { maxFeePerGas: askedCap, maxPriorityFeePerGas: askedTip }: FeeTerms,
  previous: OperationFees | undefined,
  signal: AbortSignal | undefined,
): Promise<{ readonly fees: OperationFees; readonly isSalted: boolean }> {
  if (typeof askedCap === 'bigint' && typeof askedTip === 'bigint') {
    return { fees: { maxFeePerGas: askedCap, maxPriorityFeePerGas: askedTip }, isSalted: false }
  }
  const market = await suggestFees(client, { signal })
  const tipAt = (speed: FeeSpeed) => market[speed].gasPrice ?? market[speed].maxPriorityFeePerGas
  const capAt = (speed: FeeSpeed) => market[speed].gasPrice ?? market[speed].maxFeePerGas
  const least = (fee: keyof OperationFees) => (previous ? replacementFee(previous[fee]) : 0n)

  const tip =
    typeof askedTip === 'bigint' ? askedTip : max(tipAt(askedTip), least('maxPriorityFeePerGas'))
  const plainCap =
    typeof askedCap === 'bigint'
      ? askedCap
      : max(capAt(askedCap) - tipAt(askedCap) + tip, least('maxFeePerGas'))
  const salted = typeof askedCap === 'bigint' ? undefined : withSalt({ maxFeePerGas: plainCap })
  const cap = salted?.maxFeePerGas ?? plainCap
  // Without a base fee, an EntryPoint needs the two to be equal.
  const isLegacy = market.baseFeePerGas === undefined && typeof askedTip !== 'bigint'
  const fees = { maxFeePerGas: cap, maxPriorityFeePerGas: isLegacy ? cap : min(tip, cap) }
  return { fees, isSalted: salted !== undefined }
}
