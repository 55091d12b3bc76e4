import { unloggedTransfer } from '../token/transfer.js'
import { type Failure, type Inclusion, type Job, withFailure } from './job.js'

/** Why a job with this transaction at its nonce has not done what was asked, if it has not. */
export function failureOf(job: Job, inclusion: Inclusion): Failure | undefined {
  const { of, receipt, revert, hasMovedNothing } = inclusion
  if (of === 'cancellation' || of === 'rival') return job.withdrawal
  if (of === 'twin') {
    const message = `another program sent the same call at its nonce, as ${receipt.transactionHash}, so it is not sent again`
    return { reason: 'duplicated', message }
  }
  if (receipt.status === 'reverted') {
    return { reason: 'reverted', message: `it reverted in block ${receipt.blockNumber}`, ...revert }
  }
  const transfer = unloggedTransfer(job.transaction, receipt)
  if (!transfer) return undefined
  const message = `it was mined as ${receipt.transactionHash}, but ${transfer.token} logged no transfer to ${transfer.to}`
  return hasMovedNothing
    ? { reason: 'no-transfer', message: `${message}, and nothing was paid` }
    : { reason: 'no-transfer', message: `${message}; check what it did`, mayHavePaid: true }
}

/** The job as its receipt has it. A release that reads no logs stores any success as confirmed. */
export function withTrueOutcome(job: Job): Job {
  const inclusion = job.slot?.inclusion
  const failure = job.state === 'confirmed' && inclusion && failureOf(job, inclusion)
  return failure ? withFailure(job, failure) : job
}
