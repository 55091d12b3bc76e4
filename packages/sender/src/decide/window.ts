import { max } from '@ethwright/primitives/internal'
import { refusalIn, timeOf } from '@ethwright/transaction/internal'
import { type Copy, lastCopy, type SignedJob } from '../job/job.js'
import type { DispatchOf } from './dispatch.js'
import type { ChainView, Policy } from './view.js'

const GROWTH = 4

/** How many jobs may be in flight. It decides when a job is signed, and never what becomes of it. */
export interface Window {
  readonly size: number
  /** When it may grow again after a pool had no room, on the clock of the view's `now`. */
  readonly growsFrom: number
  /** The last nonce that was signed when it last shrank. The jobs up to there do not count twice. */
  readonly shrankAt?: bigint | undefined
}

/** The window after a poll. `active` is as it was stored before the poll looked for receipts. */
export function nextWindow(
  before: Window,
  active: readonly SignedJob[],
  view: ChainView,
  dispatchOf: DispatchOf,
  policy: Policy,
): Window {
  // geth gives a hash for what its pool has no room for, so only the count shows what was taken.
  const counted = max(view.count, view.pendingCount)
  const unmined = active.filter(({ slot }) => !slot.inclusion)
  const unpooled = unmined.filter(({ slot }) => slot.nonce >= counted)

  const isPassedBy = (copy: Copy) =>
    view.head - (dispatchOf(copy)?.answeredIn ?? view.head) >= policy.bumpAfter
  const lacksRoom = (job: SignedJob) => {
    if (job.slot.nonce <= (before.shrankAt ?? -1n)) return false
    const refusal = refusalIn(dispatchOf(lastCopy(job))?.delivery)
    // Besu's limit for an account is on how far ahead a nonce may be.
    if (refusal === 'txpool-full' || refusal === 'nonce-too-high') return true
    return isPassedBy(lastCopy(job))
  }
  if (unpooled.some(lacksRoom)) {
    const pooled = unmined.length - unpooled.length
    const size = Math.max(Math.min(pooled, before.size), policy.leastWindow)
    const growsFrom = view.now + timeOf('silence', view.rhythm)
    return { size, growsFrom, shrankAt: unmined.at(-1)?.slot.nonce }
  }

  const wasFull = unmined.length >= before.size
  if (!wasFull || unpooled.length > 0 || view.now < before.growsFrom) return before
  // More jobs behind stuck ones are mined no sooner, and would each cost a fee to cancel.
  if (unmined.some(({ blockedBy, slot }) => blockedBy || slot.copies.some(isPassedBy)))
    return before
  return { ...before, size: Math.min(before.size * GROWTH, policy.maxInFlight) }
}
