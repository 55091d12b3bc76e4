import type { Hex } from '@ethwright/primitives'
import {
  type Answer,
  afterAnswer,
  type Delivery,
  isComplaint,
} from '@ethwright/transaction/internal'
import type { Copy } from '../job/job.js'
import type { ChainView } from './view.js'

/** The same answer to every broadcast that the node itself answered, from `since` to `until`. */
export interface Complaint {
  /** The kind of a recognised refusal, or else the node's words without their numbers. */
  readonly gist: string
  readonly message: string
  readonly since: number
  readonly until: number
  /** Since when the node has taken others between each two broadcasts, while this was first in line. */
  readonly singledOutSince: number | undefined
  /** Whether the gas was estimated again after the last broadcast, and came out no higher. */
  readonly isReestimated?: boolean
}

/** What became of the broadcasts of one copy. A restart forgets it, which costs one broadcast. */
export interface Dispatch {
  readonly delivery: Delivery
  /** When it was last broadcast, and when it was last broadcast or looked up. */
  readonly sentAt: number
  readonly checkedAt: number
  /** The highest block when a node first answered for it. */
  readonly answeredIn: bigint | undefined
  /** Since when every broadcast has failed without a node's answer. */
  readonly failingSince: number | undefined
  readonly complaint: Complaint | undefined
  /** Whether an earlier nonce was still unmined at its first broadcast. */
  readonly wasBehind: boolean
  /** Whether the last look-up found it. */
  readonly isShown: boolean
}

/** What is known of the broadcasts of each copy. */
export type DispatchOf = (copy: Copy) => Dispatch | undefined

/** One broadcast of a copy. */
export interface Broadcast {
  readonly hash: Hex
  readonly nonce: bigint
  readonly answer: Answer
  /** Whether the node has taken another copy since this one was last broadcast. */
  readonly hasTakenOthers: boolean
}

/** Refusals that the queue gets past by itself, by waiting its turn or by a higher fee. */
const ROUTINE = ['nonce-too-low', 'nonce-too-high', 'fee-too-low', 'replacement-underpriced']

/** Whether the node turns the copy away for a reason other than its nonce or too low a fee. */
export function isObjection({ complaint }: Dispatch): boolean {
  return complaint !== undefined && !ROUTINE.includes(complaint.gist)
}

/** An error's words without those that hold numbers, such as the id of a trace. */
export function gistOf(message: string): string {
  return message
    .split(/\s+/)
    .filter((word) => !/\d/.test(word))
    .join(' ')
}

/** What is known of a copy after one more broadcast. */
export function afterBroadcast(
  before: Dispatch | undefined,
  broadcast: Broadcast,
  { now, highest, count }: Pick<ChainView, 'now' | 'highest' | 'count'>,
): Dispatch {
  const { hash, nonce, answer, hasTakenOthers } = broadcast
  const delivery = afterAnswer(before?.delivery, answer, hash)
  const hasFailed = answer.said === 'lost' || answer.said === 'unreached'
  // Behind another, the words may only mean that the node takes one at a time.
  const isSingledOut = hasTakenOthers && nonce === count
  const isTaken = delivery.last.said === 'accepted' || delivery.last.said === 'known'
  return {
    delivery,
    sentAt: now,
    checkedAt: now,
    answeredIn: before?.answeredIn ?? (hasFailed ? undefined : highest),
    failingSince: hasFailed ? (before?.failingSince ?? now) : undefined,
    complaint: isTaken ? undefined : afterComplaint(before?.complaint, answer, isSingledOut, now),
    wasBehind: before?.wasBehind ?? nonce > count,
    isShown: before?.isShown ?? false,
  }
}

function afterComplaint(
  before: Complaint | undefined,
  answer: Answer,
  isSingledOut: boolean,
  now: number,
): Complaint | undefined {
  // A failed request says nothing against what the node said before, nor does "already known".
  if (!isComplaint(answer)) return before
  const { message } = answer.error as Error
  const gist = answer.said === 'refused' ? answer.kind : gistOf(message)
  const isRepeat = before?.gist === gist
  const since = isRepeat ? before.since : now
  const singledOutSince = isRepeat && isSingledOut ? (before.singledOutSince ?? now) : undefined
  return { gist, message, since, until: now, singledOutSince }
}

/** What is known of a copy that the node shows, which is as good as its taking it. */
export function afterSighting(
  before: Dispatch | undefined,
  { now, highest }: Pick<ChainView, 'now' | 'highest'>,
): Dispatch {
  return {
    delivery: { standing: 'accepted', last: { said: 'known' }, alias: before?.delivery.alias },
    sentAt: before?.sentAt ?? now,
    checkedAt: now,
    answeredIn: before?.answeredIn ?? highest,
    failingSince: undefined,
    complaint: undefined,
    wasBehind: before?.wasBehind ?? true,
    isShown: true,
  }
}
