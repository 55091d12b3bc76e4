import {
  type BytesLike,
  type Integer,
  type SignalOptions,
  throwIfAborted,
  toAddress,
  toHex,
  toUint,
} from '@ethwright/primitives/core'
import { Budget } from './budget.js'
import { describeCall } from './call.js'
import { type Description, warning } from './description.js'
import { checkOptions, invalidArgument } from './errors.js'
import { createAsk, type LookUp } from './facts.js'
import { descriptorsOf, type Registry } from './registry.js'

/** The fields of a transaction that its description depends on. It may have others. */
export interface DescribableTransaction {
  /** Without it, no descriptor is bound to the transaction. */
  readonly chainId?: Integer | null | undefined
  readonly from?: string | undefined
  readonly to?: string | null | undefined
  readonly value?: Integer | undefined
  readonly data?: BytesLike | undefined
  readonly authorizationList?: readonly unknown[] | undefined
}

/** Options of {@link describeTransaction}. */
export interface DescribeOptions extends SignalOptions {
  readonly lookUp?: LookUp | undefined
}

/**
 * What a transaction will do, in the words of the descriptor that is bound to its chain, contract
 * and selector, or `null` if none is.
 *
 * @example
 * const description = await describeTransaction(registry, { chainId: 1, to, data }, { lookUp })
 * description?.interpolatedIntent // 'Send 12.5 USDC to alice.eth'
 */
export async function describeTransaction(
  registry: Registry,
  transaction: DescribableTransaction,
  options?: DescribeOptions,
): Promise<Description | null> {
  const descriptors = descriptorsOf(registry)
  checkOptions(options, ['lookUp', 'signal'])
  const { lookUp, signal } = options ?? {}
  throwIfAborted(signal)
  if (typeof transaction !== 'object' || !transaction || 'transaction' in transaction) {
    throw invalidArgument('transaction', 'fields such as { chainId, to, data }', transaction)
  }
  const { chainId, from, to, value, data, authorizationList } = transaction
  if (to === undefined || to === null || chainId === undefined || chainId === null) return null

  const call = {
    chainId: toUint(chainId, 'chainId'),
    from: from === undefined ? undefined : toAddress(from, 'from'),
    to: toAddress(to, 'to'),
    value: toUint(value ?? 0n, 'value'),
    data: toHex(data ?? '0x', 'data'),
  }
  const text = "also hands control of an account to a contract's code"
  const warnings = authorizationList?.length
    ? [warning('delegation', 'authorizationList', text)]
    : []
  const ask = createAsk(lookUp, { chainId: Number(call.chainId), signal })
  return describeCall({ descriptors, ask, budget: new Budget(), depth: 0 }, call, warnings)
}
