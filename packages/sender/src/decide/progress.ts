import {
  type Inclusion,
  isFiller,
  type Job,
  type SignedJob,
  withBlocker,
  withFailure,
} from '../job/job.js'
import { failureOf } from '../job/outcome.js'
import type { ChainView } from './view.js'

/**
 * What a poll learnt of a job's nonce: what is in a block that it found to be canonical, that the
 * block on record is not canonical, that it is used by something that cannot be found, or nothing.
 */
export type Sighting = Inclusion | 'orphaned' | 'untraceable' | undefined

/** The job after a sighting. This alone ends a job that holds a nonce, or takes the nonce away. */
export function progress(job: SignedJob, sighting: Sighting, view: ChainView): Job {
  if (!sighting) return job
  if (sighting === 'untraceable') {
    // Any transaction does to fill a gap, and if a reorg opens it again it is filled again.
    if (!isFiller(job) || !job.withdrawal) return withBlocker(job, 'nonce-taken')
    const slot = { ...job.slot, serialized: undefined }
    return { ...withFailure(job, job.withdrawal), final: true, slot }
  }
  const inclusion = sighting === 'orphaned' ? undefined : sighting
  const reopened: SignedJob = {
    ...job,
    state: 'pending',
    blockedBy: undefined,
    failure: undefined,
    slot: { ...job.slot, inclusion },
  }
  if (!inclusion) return reopened

  const { blockNumber } = inclusion.receipt
  const isNews = inclusion !== job.slot.inclusion
  if (inclusion.of === 'rival' && !job.withdrawal) {
    // Until the rival is this deep, a reorg could put our copy in its place.
    const isPermanent = blockNumber <= view.finalUpTo || view.isStill
    if (isPermanent) return { ...reopened, state: 'queued', slot: undefined }
    return withBlocker(isNews ? reopened : job, 'nonce-taken')
  }
  // A node that lags takes no confirmations away.
  if (blockNumber > view.confirmedUpTo) {
    return isNews || job.state === 'pending' ? { ...reopened, state: 'mined' } : job
  }

  const failure = failureOf(job, inclusion)
  const ended: SignedJob = failure
    ? withFailure(reopened, failure)
    : { ...reopened, state: 'confirmed' }
  if (blockNumber > view.finalUpTo) return isNews || ended.state !== job.state ? ended : job
  return { ...ended, final: true, slot: { ...ended.slot, serialized: undefined } }
}

/** Whether the job would change if its block were canonical, which is then worth asking. */
export function isRipe(job: SignedJob, view: ChainView): boolean {
  return progress(job, job.slot.inclusion, view) !== job
}
