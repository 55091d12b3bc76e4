import { describeValue, EthwrightError } from '@ethwright/primitives'
import { normalizeTransaction } from '@ethwright/transaction'
import type { StoredJob } from '../store/store.js'
import type { Job } from './job.js'
import { withTrueOutcome } from './outcome.js'

/** JSON in which a `bigint` is a string: `#` and its digits. A real leading `#` is doubled. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, (_, item) =>
    typeof item === 'bigint' || (typeof item === 'string' && item[0] === '#') ? `#${item}` : item,
  )
}

export function fromJson(text: string): unknown {
  return JSON.parse(text, revive)
}

function revive(_: string, item: unknown) {
  if (typeof item !== 'string' || item[0] !== '#') return item
  return item[1] === '#' ? item.slice(1) : BigInt(item.slice(1))
}

export function encodeJob(job: Job, updatedAt: number): StoredJob {
  const { id, state } = job
  return { id, state, stage: stageOf(job), updatedAt, record: toJson(job) }
}

/** A damaged record stops the queue rather than being skipped, since it may hold a nonce. */
export function decodeJob({ id, state, stage, record }: StoredJob): Job {
  try {
    const job = fromJson(record) as Job
    if (job.id !== id || job.state !== state || stageOf(job) !== stage || !isWhole(job)) {
      throw new Error('the record contradicts itself or its row')
    }
    return withTrueOutcome({ ...job, transaction: normalizeTransaction(job.transaction) })
  } catch (cause) {
    throw corrupt(id, cause)
  }
}

export function corrupt(id: string, cause: unknown) {
  const message = `The record of job ${describeValue(id)} is damaged, and must be repaired by hand`
  return new EthwrightError('sender.store-corrupt', message, { id }, cause)
}

function stageOf({ final, slot }: Job): StoredJob['stage'] {
  return final ? 'final' : slot ? 'active' : 'queued'
}

/** A held job is `pending` with no slot, which a release that knows no holds refuses to read or send. */
function isWhole({ state, final, slot, hold }: Job): boolean {
  if (!slot) return state === 'queued' || final === true || (state === 'pending' && !!hold)
  const hasCopies = slot.copies.length > 0 && slot.copies.every(({ hash, price }) => hash && price)
  return typeof slot.nonce === 'bigint' && hasCopies && Boolean(final || slot.serialized)
}
