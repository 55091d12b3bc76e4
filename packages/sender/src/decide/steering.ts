// What an operator's requests make of a job, and of the queue.
import { describeValue, EthwrightError } from '@ethwright/primitives'
import { type Failure, type Job, RESERVED_PREFIX, withFailure } from '../job/job.js'
import type { Notes } from '../job/notes.js'
import { failureOf } from '../job/outcome.js'

const CANCELLED: Failure = { reason: 'cancelled', message: 'it was cancelled' }

const CANCELLED_IN_DOUBT: Failure = {
  reason: 'cancelled',
  message: 'it was cancelled, but a transaction that the store has no record of may have paid it',
  mayHavePaid: true,
}

/** The job after a request to cancel it. One that is in a block is left as it is. */
export function withdraw(job: Job, notes?: Notes): Job {
  if (!job.slot && !job.final) {
    const isInDoubt = job.hold !== undefined || notes?.unshownUpTo !== undefined
    return { ...withFailure(job, isInDoubt ? CANCELLED_IN_DOUBT : CANCELLED), final: true }
  }
  return job.state === 'pending' && !job.withdrawal ? { ...job, withdrawal: CANCELLED } : job
}

/** Why a job cannot be retried. */
export type Obstacle = 'not-failed' | 'may-have-paid' | 'not-final' | 'internal'

const OBSTACLES: Record<Obstacle, string> = {
  'not-failed': 'it has not failed',
  'may-have-paid': 'it may have paid. Find out from the chain, and if it has not, use a new id',
  'not-final': 'a reorg could still undo its failure. Wait until it is final',
  internal: "it is one of the sender's own",
}

/** What keeps a job from being retried, if anything does. */
export function obstacleToRetry(job: Job): Obstacle | undefined {
  if (job.id.startsWith(RESERVED_PREFIX)) return 'internal'
  if (!job.failure) return 'not-failed'
  if (!hasPaidNothing(job.failure)) return 'may-have-paid'
  return job.final ? undefined : 'not-final'
}

function hasPaidNothing({ reason, mayHavePaid }: Failure): boolean {
  switch (reason) {
    case 'unsendable':
    case 'reverted':
    case 'rejected':
    case 'no-transfer':
    case 'cancelled':
      return !mayHavePaid
    case 'duplicated':
      return false
  }
}

/** The job as if it had just been submitted. Its old nonce is used for good, so no old copy can be mined. */
export function requeue(job: Job): Job {
  const { id, transaction, hadCheck, submittedAt, state, retries = 0 } = job
  const reason = obstacleToRetry(job)
  if (reason) {
    const message = `Job ${describeValue(id)} (${state}) cannot be retried: ${OBSTACLES[reason]}`
    throw new EthwrightError('sender.not-retryable', message, { id, reason })
  }
  return { id, transaction, hadCheck, submittedAt, state: 'queued', retries: retries + 1 }
}

/** A held job, once the operator has said whether the transaction that it is held for paid it. */
export function settle(job: Job, paid: boolean): Job {
  const { id, state, hold } = job
  const refusal = (why: string) =>
    new EthwrightError('sender.not-settled', `Job ${describeValue(id)} ${why}`, { id })
  if (!hold || job.final) throw refusal(`is ${state}, and not held`)
  if (!paid) return { ...job, state: 'queued', blockedBy: undefined, hold: undefined }
  const { hash, receipt } = hold
  const failure = receipt && failureOf(job, { of: 'job', receipt })
  if (!receipt || failure?.mayHavePaid) {
    throw refusal(
      `is held for ${hash}, which may have paid it, though no receipt on record shows that. Look it up: if it has paid, cancel the job, and if not, settle it as not paid`,
    )
  }
  if (failure) {
    throw refusal(`is held for ${hash}, which reverted. Settle it as not paid, or cancel it`)
  }
  return { ...job, state: 'confirmed', blockedBy: undefined, final: true }
}

export const paused = (notes: Notes) => (notes.isPaused ? notes : { ...notes, isPaused: true })

export const resumed = (notes: Notes) => (notes.isPaused ? { ...notes, isPaused: false } : notes)

/** Only nonces that were reported as unknown are passed, so that this cannot be said in advance. */
export function pastUnknownNonces(notes: Notes): Notes {
  const { unshownUpTo } = notes
  if (unshownUpTo === undefined) return notes
  return { ...notes, checkedUpTo: unshownUpTo, unshownUpTo: undefined }
}
