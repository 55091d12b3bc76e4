/*
 * What became of a nonce. A send, a wait and the durable sender each gather what they can, and all
 * leave the conclusion to `judge`.
 *
 * Only two verdicts let a payment be made again with another nonce or be called unpaid: `taken`
 * rests on a block, and `refused` on recognised refusals of the very bytes. `dropped` rests on
 * absence, so it allows no more than sending again with the same nonce.
 */
import { type Delivery, isComplaint } from './delivery.js'
import type { Likeness } from './likeness.js'
import { hasPassed, type Moment, type Rhythm, timeOf } from './patience.js'

/** The transaction that a block holds at the nonce, as it compares with ours. */
export interface Holder {
  readonly likeness: Likeness
  /**
   * Whether its block came before or after our send began. It is `irrelevant` where the caller
   * named the nonce, since they then mean whichever equal payment is mined there.
   */
  readonly timing: 'before' | 'after' | 'unclear' | 'irrelevant'
}

/** An unbroken time in which the node showed the transaction neither in its pool nor in a block. */
export interface Absence {
  readonly since: Moment
  readonly now: Moment
  readonly rhythm: Rhythm
  /** Whether the node has ever shown one of the account's transactions in its pool. */
  readonly isPoolVisible: boolean
  /** The caller's own limit, in milliseconds. */
  readonly droppedAfter?: number | undefined
}

/** What was seen. Whatever is left out was not looked at, or not found. */
export interface Observations {
  readonly holder?: Holder | undefined
  readonly isNonceUsed?: boolean | undefined
  readonly isPooled?: boolean | undefined
  readonly absence?: Absence | undefined
  /** One for each copy. It is `undefined` for a copy whose broadcasts are not on record. */
  readonly deliveries?: readonly (Delivery | undefined)[] | undefined
}

/** What became of a payment's nonce. */
export type Verdict =
  /** The payment is in a block. */
  | { readonly is: 'mined' }
  /** A block holds something else at the nonce, which may be an equal payment from before. */
  | { readonly is: 'taken'; readonly by: 'another' | 'earlier-payment' }
  /** A block holds an equal payment at the nonce, and nothing says whose it is. */
  | { readonly is: 'ambiguous' }
  /** The nonce is used, but by what is not yet known. */
  | { readonly is: 'used' }
  /** A node shows the payment in its pool, or took it and was not seen to lose it. */
  | { readonly is: 'pending' }
  /** It has been out of sight for long. Some node may still have it. */
  | { readonly is: 'dropped' }
  /** No node has any copy. */
  | { readonly is: 'refused' }
  /** The node turns every copy away, but one may have got through, or the words are unknown. */
  | { readonly is: 'disputed' }
  | { readonly is: 'unknown' }

/** The verdict that the observations support, the strongest evidence first. */
export function judge(observations: Observations): Verdict {
  const { holder, isNonceUsed, isPooled, absence, deliveries = [] } = observations
  const isEvery = (test: (delivery: Delivery | undefined) => boolean) =>
    deliveries.length > 0 && deliveries.every(test)
  const isRefused = isEvery((each) => each?.standing === 'absent')

  if (holder) return judgeHolder(holder, isRefused)
  if (isNonceUsed) return { is: 'used' }
  if (isPooled) return { is: 'pending' }
  if (absence && hasLasted(absence)) return { is: 'dropped' }
  if (deliveries.some((each) => each?.standing === 'accepted')) return { is: 'pending' }
  if (isRefused) return { is: 'refused' }
  if (isEvery((each) => isComplaint(each?.last))) return { is: 'disputed' }
  return { is: 'unknown' }
}

function judgeHolder({ likeness, timing }: Holder, isRefused: boolean): Verdict {
  if (likeness === 'other') return { is: 'taken', by: 'another' }
  if (timing === 'before') return { is: 'taken', by: 'earlier-payment' }
  // Nobody can have repriced what no node took. The very same transaction is another matter: a
  // gateway that repeats a broadcast unasked passes on the refusal of its second attempt.
  if (isRefused && likeness !== 'same') return { is: 'taken', by: 'another' }
  if (timing === 'irrelevant') return { is: 'mined' }
  const isOurs = likeness === 'same' || likeness === 'repriced'
  return { is: isOurs && timing === 'after' ? 'mined' : 'ambiguous' }
}

function hasLasted({ since, now, rhythm, isPoolVisible, droppedAfter }: Absence): boolean {
  if (droppedAfter === undefined) {
    return hasPassed(isPoolVisible ? 'absence' : 'silence', since, now, rhythm)
  }
  // On its way from the pool into a block, a transaction can be in neither for a moment.
  return now.time - since.time >= Math.max(droppedAfter, timeOf('block', rhythm))
}
