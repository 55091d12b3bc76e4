import { type Address, EthwrightError, formatEther } from '@ethwright/primitives'
import { type Client, getBalance, getTransactionCount } from '@ethwright/rpc-core'
import { percentOf } from './fees/arithmetic.js'
import { FEE_FIELDS } from './fees/replacement.js'
import { readRollupFees } from './fees/rollup.js'
import { checkTotalFee, maximumFee } from './fees/total.js'
import { type Intent, type ResolveOptions, toIntent } from './intent.js'
import { prepare } from './resolve.js'
import { invalidField } from './shape.js'
import type { NormalizedTransaction, Transaction, TransactionSource } from './transaction.js'

/** What a transaction can take from its sender, in wei. */
export interface Cost {
  /** The most that it can pay for gas and blobs. Arbitrum and ZKsync charge for L1 as gas. */
  readonly gasFee: bigint
  /** A rollup's charge for its data, at today's price. No field of a transaction caps it. */
  readonly l1Fee: bigint
  /** The most that an OP Stack chain's operator can take. */
  readonly operatorFee: bigint
  /** Those three together, which is what `maxTotalFee` is compared with. */
  readonly maxFee: bigint
  /** `maxFee` and the value: the balance that the account needs. */
  readonly maxCost: bigint
}

/** An L1 fee follows Ethereum's base fee, which two full blocks raise by about this much. */
const ROLLUP_HEADROOM_PERCENT = 125n

/**
 * The whole cost of a transaction, with a rollup's fees. Open fields are resolved as for a send.
 *
 * @example
 * const { maxFee, maxCost } = await estimateCost(client, { from, to, value })
 */
export async function estimateCost(
  client: Client,
  source: TransactionSource,
  options: ResolveOptions = {},
): Promise<Cost> {
  const { transaction, l1Fee, operatorFee } = await quote(
    client,
    toIntent(source, options),
    options,
  )
  const gasFee = maximumFee(transaction)
  const maxFee = gasFee + l1Fee + operatorFee
  return { gasFee, l1Fee, operatorFee, maxFee, maxCost: maxFee + transaction.value }
}

/**
 * A transaction whose `value` is the whole balance of `from`, less its fees. Unless it is given
 * fees or a type, it has a `gasPrice`, of which nothing comes back to the account. What stays behind
 * is the price of any unused gas and, on a rollup, up to a quarter of the rollup's fees.
 *
 * @example
 * const everything = await resolveWholeBalance(client, { from: signer.address, to })
 * await sendTransaction(client, signer, everything)
 */
export async function resolveWholeBalance(
  client: Client,
  transaction: Omit<Transaction, 'value'> & { readonly from: string },
  options: ResolveOptions = {},
): Promise<NormalizedTransaction> {
  const intent = toIntent(transaction, options)
  const asked = intent.transaction
  if (!asked.from) throw invalidField('from', 'is needed to find the balance')
  if (asked.value !== 0n) throw invalidField('value', 'cannot be given, as it is the whole balance')
  const balance = await readSettledBalance(client, asked.from, options.signal)

  const isPriced = asked.type !== undefined || FEE_FIELDS.some((fee) => asked[fee] !== undefined)
  const type = asked.accessList ? 'eip2930' : 'legacy'
  // The gas is estimated for the whole balance, since what a contract does may depend on it.
  const whole = { ...asked, ...(!isPriced && ({ type } as const)), value: balance }
  const quoted = await quote(client, { ...intent, transaction: whole }, options)
  const { transaction: prepared, l1Fee, operatorFee } = quoted

  const fee = maximumFee(prepared) + percentOf(l1Fee + operatorFee, ROLLUP_HEADROOM_PERCENT)
  if (balance > fee) return { ...prepared, value: balance - fee }
  const message = `The balance of ${formatEther(balance)} leaves nothing to send after fees of ${formatEther(fee)}`
  throw new EthwrightError('transaction.insufficient-funds', message, { balance, fee })
}

/** As `prepare`, but a rollup's fees are read whether or not there is a `maxTotalFee`. */
async function quote(client: Client, intent: Intent, { maxTotalFee, ...uncapped }: ResolveOptions) {
  const { transaction } = await prepare(client, intent, uncapped)
  const { l1Fee, operatorFee } = await readRollupFees(client, transaction, uncapped.signal)
  checkTotalFee(transaction, l1Fee + operatorFee, maxTotalFee)
  return { transaction, l1Fee, operatorFee }
}

async function readSettledBalance(client: Client, from: Address, signal: AbortSignal | undefined) {
  const [balance, mined, pending] = await Promise.all([
    client.send(getBalance(from), { signal }),
    client.send(getTransactionCount(from, 'latest'), { signal }),
    client.send(getTransactionCount(from, 'pending'), { signal }),
  ])
  if (pending <= mined) return balance
  const message = `${from} has pending transactions, so what will be left is not known. Wait for them first`
  throw new EthwrightError('transaction.conflict', message, { path: 'from' })
}
