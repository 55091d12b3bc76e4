import type { Block } from './block.js'
import type { Journal } from './journal.js'
import { type NetworkTransaction, outbids, TRANSFER_GAS } from './transaction.js'
import { REFUSALS } from './wordings.js'

/** The account's pending transactions, by nonce. */
export type Pool = ReadonlyMap<bigint, NetworkTransaction>

/** What a pool judges a transaction by. */
export interface PoolRules {
  readonly pool: Pool
  readonly head: Block
  readonly tipFloor: bigint | undefined
}

/** Why geth's pool would refuse a transaction, in its order of checks, or `undefined` if it would not. */
export function refusalOf(
  transaction: NetworkTransaction,
  { pool, head, tipFloor = 0n }: PoolRules,
  journal: Journal,
): string | undefined {
  const { hash, nonce, value, gasLimit, maxFeePerGas, maxPriorityFeePerGas } = transaction
  const held = pool.get(nonce)
  if (held?.hash === hash) return REFUSALS.known
  if (gasLimit < TRANSFER_GAS) return REFUSALS.gas
  if (maxPriorityFeePerGas < tipFloor) {
    journal.habits.add('tip-floor')
    return REFUSALS.tipFloor(transaction, tipFloor)
  }
  if (nonce < head.nonce) return REFUSALS.usedNonce(transaction, head.nonce)
  if (value + gasLimit * maxFeePerGas > head.balance) return REFUSALS.funds
  if (held && !outbids(transaction, held)) return REFUSALS.underpriced
  return undefined
}

/** The count that a node gives for `pending`: it stops at the first gap. */
export function pendingCount(pool: Pool, head: Block): bigint {
  let count = head.nonce
  while (pool.has(count)) count++
  return count
}
