import { BLOCKERS, type Blocker, type JobState, STATES } from '../job/job.js'
import type { Ledger } from '../ledger.js'
import { blockerOfLine } from './list.js'

/** How many jobs are in each state, and what holds them up. It is plain JSON. */
export interface QueueStats extends Readonly<Record<JobState, number>> {
  /** How many jobs show each `blockedBy`. */
  readonly blockedBy: Readonly<Record<Blocker, number>>
  /** Milliseconds since the oldest job without an outcome was submitted, or `null` if there is none. */
  readonly oldestAge: number | null
  readonly paused: boolean
}

export async function readStats(ledger: Ledger): Promise<QueueStats> {
  const states = zeros(STATES)
  const blockedBy = zeros(BLOCKERS)
  for (const { state, stage, count } of await ledger.count()) {
    states[state] += count
    if (state === 'pending' && stage === 'queued') blockedBy.held += count
  }
  const blocker = await blockerOfLine(ledger)
  if (blocker) blockedBy[blocker] += states.queued

  let oldest = Infinity
  for await (const { submittedAt } of ledger.scan({ stage: 'queued', limit: 1 })) {
    oldest = submittedAt
    break
  }
  for await (const job of ledger.scan({ stage: 'active', states: ['pending', 'mined'] })) {
    if (job.blockedBy) blockedBy[job.blockedBy]++
    oldest = Math.min(oldest, job.submittedAt)
  }
  const oldestAge = oldest === Infinity ? null : Math.max(Date.now() - oldest, 0)
  return { ...states, blockedBy, oldestAge, paused: blocker === 'paused' }
}

function zeros<Key extends string>(keys: readonly Key[]): Record<Key, number> {
  return Object.fromEntries(keys.map((key) => [key, 0])) as Record<Key, number>
}
