// What an operator's requests make of a job.
import { describeValue, EthwrightError } from '@ethwright/primitives'
import { type Failure, type Job, RESERVED_PREFIX, withFailure } from '../job/job.js'

const CANCELLED: Failure = { reason: 'cancelled', message: 'it was cancelled' }

/** The job after a request to cancel it. One that is in a block is left as it is. */
export function withdraw(job: Job): Job {
  if (job.state === 'queued') return { ...withFailure(job, CANCELLED), final: true }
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

function hasPaidNothing({ reason }: Failure): boolean {
  switch (reason) {
    case 'unsendable':
    case 'reverted':
    case 'rejected':
    case 'cancelled':
      return true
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
