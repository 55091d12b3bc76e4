import { describeValue, type ErrorOf, EthwrightError, type Hex } from '@ethwright/primitives'
import type { Receipt } from '@ethwright/rpc-core'
import type { FeeFields, NormalizedTransaction, Operation } from '@ethwright/transaction'
import { obstacleToRetry } from '../decide/steering.js'
import { amountPaid, transferIn } from '../token/transfer.js'
import type { Blocker, Failure, Job, JobState } from './job.js'

/** What is known of a job. `JSON.stringify` writes it, with each `bigint` as a decimal string. */
export interface JobStatus {
  readonly id: string
  readonly state: JobState
  /** Whether the outcome is past the reach of a reorg. Until then, a job can be reopened. */
  readonly final: boolean
  /** Why it is not moving. A queued job shows what holds up the first in line. */
  readonly blockedBy?: Blocker
  /** What was submitted. */
  readonly transaction: NormalizedTransaction
  /** In milliseconds since 1970. */
  readonly submittedAt: number
  readonly nonce?: bigint
  /** Every hash that was signed at `nonce`, oldest first. */
  readonly hashes: readonly Hex[]
  /** What the last of them offers. */
  readonly fees?: FeeFields
  /** Whether the sender is trying to stop it. It may still be mined. */
  readonly cancelling: boolean
  /** The receipt of what settled it: the job itself or, if it was stopped, what took its nonce. */
  readonly receipt?: Receipt
  /** For a confirmed token transfer: what the payee got by the token's logs, which a fee makes less. */
  readonly transferred?: bigint
  /** For a job that is held, or ended from there: the transaction that made the same call. */
  readonly heldFor?: { readonly nonce: bigint; readonly hash: Hex }
  /** Whether `retry` would queue it again. Present once it has failed or is cancelled. */
  readonly retryable?: boolean
  /** How often it has been retried, if ever. */
  readonly retries?: number
  /** What `wait` throws, once the job has failed or is cancelled. */
  readonly error?: ErrorOf<
    | 'sender.unsendable'
    | 'sender.reverted'
    | 'sender.rejected'
    | 'sender.duplicated'
    | 'sender.no-transfer'
    | 'sender.cancelled'
  >
}

/** A status that shares nothing with `job`, so that a caller cannot change what gets signed. */
export function toStatus(job: Job, explainRevert?: Operation['explainRevert']): JobStatus {
  const { id, state, blockedBy, transaction, submittedAt, slot, hold, failure, retries } = job
  const { type, ...fees } = slot?.copies.at(-1)?.price ?? {}
  const receipt = structuredClone(receiptOf(job))
  const transfer = state === 'confirmed' && receipt && transferIn(transaction, receipt.from)
  const transferred = transfer ? amountPaid(transfer, receipt) : undefined
  const status: JobStatus = {
    id,
    state,
    final: job.final ?? false,
    ...(blockedBy && { blockedBy }),
    transaction: structuredClone(transaction),
    submittedAt,
    ...(slot && { nonce: slot.nonce, fees }),
    hashes: slot?.copies.map(({ hash }) => hash) ?? [],
    cancelling: state === 'pending' && job.withdrawal !== undefined,
    ...(receipt && { receipt }),
    ...(transferred !== undefined && { transferred }),
    ...(hold && { heldFor: { nonce: hold.nonce, hash: hold.hash } }),
    ...(failure && { error: toError(id, failure, receipt, explainRevert) }),
    ...(failure && { retryable: !obstacleToRetry(job) }),
    ...(retries && { retries }),
  }
  // Not enumerable, so that a status can still be compared and cloned as plain data.
  return Object.defineProperty(status, 'toJSON', { value: toJSON })
}

function receiptOf({ state, slot, hold }: Job): Receipt | undefined {
  if (state === 'pending') return undefined
  return state === 'confirmed' && hold ? hold.receipt : slot?.inclusion?.receipt
}

function toJSON(this: JobStatus): unknown {
  const text = JSON.stringify({ ...this }, (_, item) =>
    typeof item === 'bigint' ? `${item}` : item,
  )
  return JSON.parse(text)
}

function toError(
  id: string,
  { reason, message, revertData }: Failure,
  receipt: Receipt | undefined,
  explainRevert: Operation['explainRevert'],
) {
  const details = { id, ...(receipt && { receipt }), ...(revertData && { revertData }) }
  const cause = revertData && explainRevert?.(revertData, undefined)
  const text = `Job ${describeValue(id)}: ${reason === 'reverted' && cause ? cause.message : message}`
  const error = new EthwrightError(`sender.${reason}`, text, details, cause)
  return error as NonNullable<JobStatus['error']>
}
