import { type Address, type SignalOptions, toAddress } from '@ethwright/primitives'
import { type Client, getTransactionCount } from '@ethwright/rpc-core'
import type { Authorization } from './authorization.js'
import { readRollupFees } from './fees/rollup.js'
import { salted } from './fees/salt.js'
import { checkTotalFee } from './fees/total.js'
import { type Intent, prepareUnpriced, type ResolveOptions, toIntent } from './intent.js'
import { resolveChainId } from './policies/chain.js'
import { resolveFees } from './policies/fees.js'
import type { Prepared, Unnumbered } from './prepared.js'
import { invalidField } from './shape.js'
import type { ResolvedTransaction, TransactionSource } from './transaction.js'

/**
 * A transaction with its policies turned into values, ready to sign. A value that it already has is
 * never changed. The nonce is the node's count: only `sendTransaction` reserves one. It refuses a
 * node on another chain than the client's or the transaction's.
 */
export async function resolveTransaction(
  client: Client,
  source: TransactionSource,
  options: ResolveOptions = {},
): Promise<ResolvedTransaction> {
  const intent = toIntent(source, options)
  const { from, nonce: policy = 'pending' } = intent.transaction
  if (!from && typeof policy !== 'bigint') throw invalidField('from', 'is needed to find the nonce')
  const { signal } = options
  const [prepared, nonce] = await Promise.all([
    prepare(client, intent, options),
    typeof policy === 'bigint'
      ? policy
      : client.send(getTransactionCount(from as Address, policy), { signal }),
  ])
  const terms = { asked: intent.transaction, maxTotalFee: options.maxTotalFee }
  const unique = typeof policy === 'bigint' ? undefined : salted(terms, prepared)
  return { ...(unique ?? prepared.transaction), nonce }
}

/**
 * The authorization by which `account` delegates to the code at `address` on this chain, ready to
 * sign. `sender` is the account that will send it, since that decides its nonce.
 */
export async function resolveAuthorization(
  client: Client,
  delegation: { readonly account: string; readonly address: string; readonly sender: string },
  options?: SignalOptions,
): Promise<Authorization> {
  const signal = options?.signal
  const account = toAddress(delegation?.account, 'account')
  const address = toAddress(delegation.address)
  // A transaction uses up its own nonce before its authorizations are applied.
  const offset = toAddress(delegation.sender, 'sender') === account ? 1n : 0n
  const [chainId, count] = await Promise.all([
    resolveChainId(client, undefined, signal),
    client.send(getTransactionCount(account, 'pending'), { signal }),
  ])
  return { chainId: BigInt(chainId), address, nonce: count + offset }
}

/** Resolves all but the nonce, with the look-ups that do not depend on each other run together. */
export async function prepare(
  client: Client,
  intent: Intent,
  options: ResolveOptions,
): Promise<Prepared> {
  const [checked, fees] = await Promise.all([
    prepareUnpriced(client, intent, options),
    resolveFees(client, intent.transaction, options.oracle, options.signal),
  ])
  const transaction = { ...checked, ...fees } as Unnumbered
  if (options.maxTotalFee === undefined) return { transaction, rollupFee: 0n }
  const { l1Fee, operatorFee } = await readRollupFees(client, transaction, options.signal)
  checkTotalFee(transaction, l1Fee + operatorFee, options.maxTotalFee)
  return { transaction, rollupFee: l1Fee + operatorFee }
}
