import type { NormalizedTransaction } from '../transaction.js'

/** What a transaction does, apart from what it pays. */
export type Effect = Pick<
  NormalizedTransaction,
  'from' | 'to' | 'value' | 'data' | 'authorizationList' | 'blobVersionedHashes'
>

export type Verdict = 'repriced' | 'cancelled' | 'replaced'

/** What it means for `original` that `winner` was mined at its nonce. */
export function judgeWinner(original: Effect, winner: Effect): Verdict {
  if (fingerprint(original) === fingerprint(winner)) return 'repriced'
  const isEmpty = winner.value === 0n && winner.data === '0x' && !winner.authorizationList
  return isEmpty && winner.from === original.from && winner.to === winner.from
    ? 'cancelled'
    : 'replaced'
}

export function fingerprint({
  from,
  to,
  value,
  data,
  authorizationList = [],
  blobVersionedHashes,
}: Effect) {
  const delegations = authorizationList.map((each) => [each.address, each.nonce, each.signature.r])
  return [from, to, value, data, delegations, blobVersionedHashes].join(' ')
}
