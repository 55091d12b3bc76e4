import { FEE_FIELDS, type FeeFields, replacementFees } from '../fees/replacement.js'
import type { NormalizedTransaction } from '../transaction.js'

/** What a transaction does, apart from what it pays. */
export type Effect = Pick<
  NormalizedTransaction,
  'from' | 'to' | 'value' | 'data' | 'authorizationList' | 'blobVersionedHashes'
>

/** A transaction as it was signed, as a wallet was asked for it, or as a node shows it. */
export type Fields = Effect &
  Pick<NormalizedTransaction, 'nonce' | 'chainId' | 'gasLimit' | keyof FeeFields>

/**
 * How a transaction compares with ours at the same nonce.
 * - `same`: it is ours in every field, whatever hash the node gives it.
 * - `repriced`: it has our effect, and the fees that it takes to replace ours.
 * - `equal`: it has our effect, but was not priced to replace ours.
 */
export type Likeness = 'same' | 'repriced' | 'equal' | 'other'

/** How `found` compares with `ours`. */
export function likenessOf(found: Fields, ours: Fields): Likeness {
  if (fingerprint(found) !== fingerprint(ours)) return 'other'
  // Nodes add a `gasPrice` to transactions that have none, so only our own fee fields are compared.
  const fields = FEE_FIELDS.filter((field) => typeof ours[field] === 'bigint')
  const isSame = fields.every((field) => found[field] === ours[field])
  if (isSame && found.gasLimit === ours.gasLimit) return 'same'

  const least = replacementFees(ours as FeeFields)
  const offered = (field: keyof FeeFields) =>
    (found[field] ?? found.maxFeePerGas ?? found.gasPrice ?? 0n) as bigint
  // One wei is allowed for, since geth rounds down what it asks.
  const outbids = fields.every(
    (field) =>
      offered(field) > (ours[field] as bigint) && offered(field) + 1n >= (least[field] ?? 0n),
  )
  return outbids ? 'repriced' : 'equal'
}

/** Whether `found` does nothing but use up a nonce of `account`. */
export function isCancellation(found: Effect, account: Effect['from']): boolean {
  const isEmpty = found.value === 0n && found.data === '0x' && !found.authorizationList
  return isEmpty && found.from === account && found.to === account
}

/** Text that two transactions share just if they have the same effect. */
export function fingerprint(effect: Effect): string {
  const { from, to, value, data, authorizationList = [], blobVersionedHashes } = effect
  const delegations = authorizationList.map((each) => [each.address, each.nonce, each.signature.r])
  return [from, to, value, data, delegations, blobVersionedHashes].join(' ')
}
