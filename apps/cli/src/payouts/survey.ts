import { type Address, describeValue } from '@ethwright/primitives'
import type { JobStatus, Queue } from '@ethwright/sender'
import { Failure } from '../failure.js'
import { isFiller, PAGE, pagesOf } from './database.js'
import type { Payout, PayoutFile } from './file/rows.js'
import { Findings } from './findings.js'
import { toPayment } from './payment.js'

/** Where the rows of a file stand. */
export interface Survey {
  paid: number
  failed: number
  cancelled: number
  /** Rows that a transaction which the database has no record of may have paid. */
  held: number
  /** Rows whose nonce a block has used, though the database does not yet know by what. */
  settling: number
  /** Rows that may yet take money from the account, and their sum. */
  unpaid: number
  unpaidTotal: bigint
  /** The first of those. */
  readonly sample: Payout[]
}

/** What the chain says of the rows, which the database may not know yet. */
export interface Evidence {
  /** The account's nonce at the block whose balances are used. */
  readonly nonce: bigint
  isOrphaned(job: JobStatus): Promise<boolean>
  willBeHeld(payout: Payout, job: JobStatus | undefined): Promise<boolean>
}

/** @limit Unpaid rows whose gas is estimated before a run. */
const MAX_SAMPLE = 1000

/** Each row of a file with its job, if it has one. */
export async function* withJobs(file: PayoutFile, queue: Queue | undefined) {
  let page: Payout[] = []
  async function* flush() {
    const jobs = await queue?.statuses(page.map(({ id }) => id))
    yield* page.map((payout, i) => ({ payout, job: jobs?.[i] ?? undefined }))
    page = []
  }
  for await (const payout of file.payouts()) {
    if (page.push(payout) === PAGE) yield* flush()
  }
  yield* flush()
}

/**
 * Compares a file with the queue. A crash, a reorg or a restored backup leaves the database behind the
 * chain, and no row may be counted twice or not at all.
 */
export async function surveyRows(
  file: PayoutFile,
  queue: Queue | undefined,
  token: Address | undefined,
  evidence: Evidence,
): Promise<Survey> {
  const counts = { paid: 0, failed: 0, cancelled: 0, held: 0, settling: 0, unpaid: 0 }
  const survey: Survey = { ...counts, unpaidTotal: 0n, sample: [] }
  const changed = new Findings()
  for await (const { payout, job } of withJobs(file, queue)) {
    const field = job && differenceOf(job, payout, token)
    if (field) {
      changed.add(
        `Row ${payout.row}: id ${describeValue(payout.id)} was run before with another ${field}`,
      )
    }
    const standing = await standingOf(payout, job, evidence)
    survey[standing]++
    if (standing !== 'unpaid') continue
    survey.unpaidTotal += payout.amount
    if (survey.sample.length < MAX_SAMPLE) survey.sample.push(payout)
  }
  if (!changed.count) return survey
  throw new Failure(
    `Nothing was paid, as the database has another payment for ${changed.describe()}. A different payment needs an id of its own`,
  )
}

async function standingOf(
  payout: Payout,
  job: JobStatus | undefined,
  { nonce, isOrphaned, willBeHeld }: Evidence,
) {
  if (!job || job.state === 'queued') return (await willBeHeld(payout, job)) ? 'held' : 'unpaid'
  if (job.blockedBy === 'held') return 'held'
  if (!job.final && job.nonce !== undefined && job.nonce >= nonce) return 'unpaid'
  if (job.state === 'pending' || job.state === 'mined' || (await isOrphaned(job))) return 'settling'
  return job.state === 'confirmed' ? 'paid' : job.state
}

function differenceOf(job: JobStatus, { to, amount }: Payout, token: Address | undefined) {
  const stored = toPayment(job.transaction)
  if (!stored || stored.token !== token) return 'token'
  if (stored.to !== to) return 'recipient'
  return stored.amount === amount ? undefined : 'amount'
}

/**
 * A sender pays all that its queue holds, so a job that is not in the file is refused. This gives
 * the number of the others that are on their way out, each of which costs an empty transfer.
 */
export async function checkOtherJobs(file: PayoutFile, queue: Queue): Promise<number> {
  const others = new Findings()
  let leaving = 0
  for await (const page of pagesOf(queue, { state: ['queued', 'pending'] })) {
    for (const job of page.filter(({ id, blockedBy }) => !file.has(id) && blockedBy !== 'held')) {
      if (job.cancelling || isFiller(job)) leaving++
      else others.add(`${JSON.stringify(job.id)} is ${job.state}, and is not in this file`)
    }
  }
  if (!others.count) return leaving
  throw new Failure(
    `Nothing was paid, as the database would also pay ${others.describe()} of another file. Run that file again, or use ethwright payouts cancel`,
  )
}
