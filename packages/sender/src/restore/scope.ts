// Which of an account's transactions may have been a queue's jobs.
import { max } from '@ethwright/primitives/internal'
import type { Job } from '../job/job.js'
import type { Snapshot } from '../ledger.js'
import type { Scope } from './search.js'

/** How far a block's time may be behind the clock of a process that submits, in milliseconds. */
const CLOCK_MARGIN = 60_000
/** For how long after a restore is noticed the jobs that it lost may be submitted again. */
const RESUBMISSION_TIME = 24 * 3_600_000

type Range = Omit<Scope, 'since' | 'untilOf'>

/** The store accounts for every nonce below this one. */
export function knownUpTo({ nextNonce, notes }: Snapshot): bigint {
  return max(nextNonce, notes.checkedUpTo ?? 0n)
}

/** When the oldest job was submitted that may yet need a nonce. `first` is the first in line. */
export function oldestIn({ active }: Snapshot, first: Pick<Job, 'submittedAt'>): number {
  return active.reduce((oldest, job) => Math.min(oldest, job.submittedAt), first.submittedAt)
}

/** For a store that has lost nothing, where no job was paid before it was submitted. */
export function trustedScope(range: Range, oldest: number): Scope {
  return { ...range, since: oldest - CLOCK_MARGIN, untilOf: (minedAt) => minedAt + CLOCK_MARGIN }
}

/**
 * For a store that may have lost whole jobs, which come back with a later time than their payments'.
 * But if it has never used a nonce, the account's history before its first job is not its own.
 */
export function doubtedScope(range: Range, oldest: number): Scope {
  const until = Date.now() + RESUBMISSION_TIME
  return { ...range, since: range.from > 0n ? 0 : oldest - CLOCK_MARGIN, untilOf: () => until }
}
