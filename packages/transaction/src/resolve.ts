import {
  type Address,
  type Hex,
  type Integer,
  type SignalOptions,
  toAddress,
  toUint,
  zeroAddress,
} from '@ethwright/primitives'
import { type Client, getTransactionCount } from '@ethwright/rpc-core'
import type { Authorization } from './authorization.js'
import type { OracleOptions } from './fees/oracle.js'
import { readRollupFees } from './fees/rollup.js'
import { salted } from './fees/salt.js'
import { checkTotalFee } from './fees/total.js'
import { normalizeTransaction } from './normalize.js'
import { resolveChainId } from './policies/chain.js'
import { resolveFees } from './policies/fees.js'
import { resolveGasLimit } from './policies/gas.js'
import { isName, resolveRecipient } from './policies/recipient.js'
import { checkKeys, invalidField } from './shape.js'
import { checkFrom } from './signer.js'
import type {
  NormalizedTransaction,
  Operation,
  ResolvedTransaction,
  TransactionSource,
} from './transaction.js'

/** Options of {@link resolveTransaction} and `sendTransaction`. */
export interface ResolveOptions extends SignalOptions {
  /** Refuses a transaction that could pay more than this in fees, a rollup's included, in wei. */
  readonly maxTotalFee?: Integer | undefined
  readonly oracle?: OracleOptions | undefined
  /** Leaves the chain id out of a legacy transaction, so that anyone can replay it on any chain. */
  readonly unprotected?: boolean | undefined
}

/** A private copy of what the caller asked for. */
export interface Intent extends Omit<Operation, 'transaction'> {
  readonly transaction: NormalizedTransaction
  /** What `to` is still to be resolved from. */
  readonly name?: string | undefined
  /** The transaction that this one speeds up or cancels. */
  readonly replaces?: Hex | undefined
}

/** A transaction that lacks only its nonce. */
export type Unnumbered = Omit<ResolvedTransaction, 'nonce'> & Pick<NormalizedTransaction, 'nonce'>

export interface Prepared {
  readonly transaction: Unnumbered
  /** What a rollup charges on top of gas. It is looked up only if there is a `maxTotalFee`. */
  readonly rollupFee: bigint
}

/**
 * A transaction with its policies turned into values, ready to sign. A value that it already has is
 * never changed. The nonce is the node's count: only `sendTransaction` reserves one.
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

/** Checks and copies at once, so that what the caller changes later has no effect. */
export function toIntent(
  source: TransactionSource,
  options: ResolveOptions,
  signer?: Address,
): Intent {
  checkKeys(options, ['maxTotalFee', 'oracle', 'unprotected', 'signal'], 'options')
  checkKeys(options.oracle ?? {}, ['blockCount', 'percentiles'], 'options.oracle')
  if (options.maxTotalFee !== undefined) toUint(options.maxTotalFee, 'maxTotalFee')
  const operation = 'transaction' in Object(source) ? (source as Operation) : undefined
  if (operation && 'method' in operation) {
    throw invalidField('transaction', 'is a read, which needs no gas; pass it to client.send')
  }
  const given = operation ? operation.transaction : (source as NormalizedTransaction)
  const name = isName(given?.to) ? given.to : undefined
  const { signature, ...transaction } = normalizeTransaction(
    name ? { ...given, to: zeroAddress } : given,
  )

  if (transaction.to === null && transaction.data === '0x') {
    throw invalidField('to', 'is missing, and with no data there is no contract to create')
  }
  if (options.unprotected) {
    transaction.type ??= 'legacy'
    if (
      transaction.chainId !== undefined ||
      transaction.accessList ||
      transaction.type !== 'legacy'
    ) {
      throw invalidField('options.unprotected', 'is only for a legacy transaction with no chainId')
    }
  }
  if (signer) {
    checkFrom(transaction.from, signer)
    transaction.from = signer
  }
  const explainRevert = operation?.explainRevert?.bind(operation)
  return { transaction, name, explainRevert, check: operation?.check?.bind(operation) }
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

/** Resolves the recipient, the chain and the gas limit. */
export async function prepareUnpriced(
  client: Client,
  { transaction, name, explainRevert, check }: Intent,
  { signal, unprotected }: ResolveOptions,
): Promise<NormalizedTransaction & { readonly gasLimit: bigint }> {
  const addressed = name
    ? { ...transaction, to: await resolveRecipient(client, name, signal) }
    : transaction
  const lookUps = [
    resolveChainId(client, transaction.chainId, signal),
    check?.(client, addressed, { signal }),
    resolveGasLimit(client, { ...addressed, chainId: undefined }, explainRevert, signal),
  ] as const
  // Of several failures the first in this order is the cause: on the wrong chain, all of them fail.
  for (const outcome of await Promise.allSettled(lookUps)) {
    if (outcome.status === 'rejected') throw outcome.reason
  }
  const [chainId, , gasLimit] = await Promise.all(lookUps)
  const { block, ...signed } = addressed
  return unprotected ? { ...signed, gasLimit } : { ...signed, chainId, gasLimit }
}
