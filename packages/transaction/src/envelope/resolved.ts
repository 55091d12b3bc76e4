import { describeValue, EthwrightError } from '@ethwright/primitives'
import type { MinedTransaction } from '@ethwright/rpc-core'
import { normalizeTransaction } from '../normalize.js'
import type { ResolvedTransaction, Transaction, TransactionType } from '../transaction.js'
import { LAYOUTS, TYPES } from './layout.js'

const MAY_BE_POLICY: readonly (keyof Transaction)[] = [
  'nonce',
  'gasLimit',
  'gasPrice',
  'maxFeePerGas',
  'maxPriorityFeePerGas',
]

/** A checked copy that has a value for every field that its type signs. */
export function toResolved(input: Transaction): ResolvedTransaction {
  const transaction = normalizeTransaction(input)
  const { type } = transaction
  if (!type) throw unresolved('maxFeePerGas', undefined)
  for (const field of LAYOUTS[type]) {
    const value = transaction[field]
    const isMissing = value === undefined && field !== 'accessList'
    const isPolicy = MAY_BE_POLICY.includes(field) && typeof value !== 'bigint'
    if (isMissing || isPolicy) throw unresolved(field, value)
  }
  return transaction as ResolvedTransaction
}

/**
 * Like {@link toResolved}, but for one that came from a node it takes only the fields that its type
 * signs. Nodes add their own, among them a `gasPrice` for types that have none.
 */
export function readResolved(input: Transaction | MinedTransaction): ResolvedTransaction {
  if (!(input as MinedTransaction)?.hash || !('blockNumber' in input)) {
    return toResolved(input as Transaction)
  }
  const { chainId, signature } = input
  const type = input.type as TransactionType
  if (!TYPES.includes(type)) throw unsupportedType(type)
  const signed = LAYOUTS[type].map((field) => [field, input[field]])
  return toResolved({ type, chainId, signature, ...Object.fromEntries(signed) })
}

export function unsupportedType(type: string) {
  const message = `Transaction type ${describeValue(type)} is not one of Ethereum's (0x0 to 0x4), so its encoding is unknown`
  return new EthwrightError('transaction.unsupported-type', message, { type })
}

function unresolved(path: string, value: unknown) {
  const problem = value === undefined ? 'is missing' : 'is a policy, not a value'
  const message = `${path} ${problem}; set it, or pass the transaction through resolveTransaction`
  return new EthwrightError('transaction.unresolved', message, { path })
}
