// What every send needs. Pricing is in `resolve.ts`, which a send through a wallet seldom loads.
import {
  type Address,
  type Hex,
  type Integer,
  type SignalOptions,
  toUint,
  zeroAddress,
} from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import type { OracleOptions } from './fees/oracle.js'
import { checkFrom } from './from.js'
import { normalizeTransaction } from './normalize.js'
import { resolveChainId } from './policies/chain.js'
import { resolveGasLimit } from './policies/gas.js'
import { isName, resolveRecipient } from './policies/recipient.js'
import { checkKeys, invalidField } from './shape.js'
import type { NormalizedTransaction, Operation, TransactionSource } from './transaction.js'

/** Options of `resolveTransaction` and `sendTransaction`. */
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

/** A private copy of options that `toIntent` has checked. */
export function copyOptions({
  signal,
  maxTotalFee,
  unprotected,
  oracle,
}: ResolveOptions): ResolveOptions {
  if (!oracle) return { signal, maxTotalFee, unprotected, oracle }
  const { blockCount, percentiles: given } = oracle
  const percentiles = Array.isArray(given) ? ([...given] as unknown as typeof given) : given
  return { signal, maxTotalFee, unprotected, oracle: { blockCount, percentiles } }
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
