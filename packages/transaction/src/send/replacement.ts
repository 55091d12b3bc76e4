import { type Address, EthwrightError, type SignalOptions } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import { recoverAuthority } from '../authority.js'
import { toResolved } from '../envelope/resolved.js'
import type { OracleOptions } from '../fees/oracle.js'
import { FEE_FIELDS, type FeeFields, replacementFees } from '../fees/replacement.js'
import { normalizeTransaction } from '../normalize.js'
import { resolveFees } from '../policies/fees.js'
import { resolveGasLimit } from '../policies/gas.js'
import { invalidField } from '../shape.js'
import type { ResolvedTransaction, Transaction } from '../transaction.js'

/** Options of {@link replacementOf}. */
export interface ReplacementOptions extends SignalOptions {
  /** Whether it is an empty transfer, or else a copy. */
  readonly cancels: boolean
  /** A fee that is left out is the least that replaces, or today's fast one. */
  readonly fees: Pick<Transaction, keyof FeeFields>
  /** The copy to outbid, if the original has been replaced before. */
  readonly latest?: ResolvedTransaction | undefined
  readonly oracle?: OracleOptions | undefined
}

/** The unsigned transaction that nodes take in place of `original`. */
export async function replacementOf(
  client: Client,
  original: ResolvedTransaction,
  { cancels, fees: given, latest = original, oracle, signal }: ReplacementOptions,
): Promise<ResolvedTransaction> {
  const body = cancels ? await cancellation(client, original, signal) : original
  const fast =
    latest.gasPrice === undefined
      ? { maxFeePerGas: 'fast' as const }
      : { gasPrice: 'fast' as const }
  const today = await resolveFees(client, { type: latest.type, ...fast }, oracle, signal)
  const fees = chooseReplacementFees(latest, today, normalizeTransaction(given) as FeeFields)
  const { signature, ...transaction } = toResolved({ ...body, ...fees })
  return transaction
}

async function cancellation(
  client: Client,
  original: ResolvedTransaction,
  signal: AbortSignal | undefined,
) {
  // A pool swaps a blob transaction only for another, so the blobs stay.
  const { authorizationList, accessList, gasLimit, ...rest } = original
  const next = original.nonce + 1n
  if (
    authorizationList?.some((each) => each.nonce === next && recoverAuthority(each) === rest.from)
  ) {
    const message = `Cancelling would leave the sender's own authorization valid at nonce ${next}, for anyone to use. Let it be mined, and then delegate again`
    throw new EthwrightError('transaction.conflict', message, { path: 'authorizationList' })
  }
  const type = original.type === 'eip7702' ? 'eip1559' : original.type
  const empty = { ...rest, type, to: original.from as Address, value: 0n, data: '0x' } as const
  // A delegated account's code may revert on an empty call, which uses up the nonce just as well.
  return {
    ...empty,
    gasLimit: await resolveGasLimit(client, empty, undefined, signal).catch(() => gasLimit),
  }
}

function chooseReplacementFees(previous: FeeFields, today: FeeFields, given: FeeFields): FeeFields {
  const least = replacementFees(previous)
  const fees = { ...replacementFees(previous, { ...today, ...given }) }
  for (const field of FEE_FIELDS) {
    const fee = given[field]
    if (fee === undefined) continue
    if (fee < (least[field] ?? 0n))
      throw invalidField(field, `${fee} is below the ${least[field]} that replaces`)
    fees[field] = fee
  }
  const { maxFeePerGas: cap, maxPriorityFeePerGas: tip = 0n } = fees
  return cap !== undefined && tip > cap ? { ...fees, maxPriorityFeePerGas: cap } : fees
}
