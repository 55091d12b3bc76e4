import type { Address } from '@ethwright/primitives'
import type { Receipt } from '@ethwright/rpc-core'
import type { Operation, TransactionSource } from '@ethwright/transaction'
import { pastUnknownNonces, paused, requeue, resumed, settle, withdraw } from './decide/steering.js'
import { closedError, invalidArgument, unknownJob } from './errors.js'
import type { Job } from './job/job.js'
import type { Notes } from './job/notes.js'
import { type JobStatus, toStatus } from './job/status.js'
import {
  checkOptions,
  checkWaitOptions,
  type JobWaitOptions,
  type ListOptions,
  toFilter,
  toFlag,
  toId,
} from './options.js'
import { describeJobs, listJobs } from './report/list.js'
import { type QueueStats, readStats } from './report/stats.js'
import type { Session } from './session.js'
import { type Submission, submitAll, submitOne } from './submit.js'

/** A job that is in the store. */
export interface JobHandle {
  readonly id: string
  /**
   * The receipt, once the job has succeeded and has its confirmations. Otherwise it throws
   * `sender.unsendable`, `.reverted`, `.rejected`, `.duplicated`, `.no-transfer` or `.cancelled`.
   */
  wait(options?: JobWaitOptions): Promise<Receipt>
}

/** One account's jobs on one chain: all that can be done with them without a key. */
export interface Queue {
  readonly address: Address
  /**
   * Stores a job, which is then mined once or fails with a reason. Submitting an `id` again gives
   * the same job, so a call whose result is unknown can be repeated. Content is compared by
   * meaning, not spelling. It needs no node, except to ask once for the chain id if a sender's
   * client has no `chain`.
   */
  submit(source: TransactionSource, options: { readonly id: string }): Promise<JobHandle>
  /**
   * Stores any number of jobs in order, a few hundred to a write, and gives how many it was given.
   * If it throws, some are stored, and the call can be repeated.
   */
  submitAll(jobs: Iterable<Submission> | AsyncIterable<Submission>): Promise<number>
  /** What is known of a job, or `null` if there is none with this id. */
  status(id: string): Promise<JobStatus | null>
  /** The `status` of each id, read together. */
  statuses(ids: readonly string[]): Promise<(JobStatus | null)[]>
  /** Waits for a job by its id, whichever process submitted it. See {@link JobHandle.wait}. */
  wait(id: string, options?: JobWaitOptions): Promise<Receipt>
  /** A page of jobs, in the order in which they were submitted. Only the last page is short. */
  list(options?: ListOptions): Promise<JobStatus[]>
  /** How many jobs there are in each state, what holds them up, and for how long. */
  stats(): Promise<QueueStats>
  /**
   * Stops a queued job at once. A signed one is raced by an empty transfer at its nonce and may
   * still win, so wait for the outcome. One that is mined is left as it is.
   */
  cancel(id: string): Promise<JobStatus>
  /**
   * Queues a failed or cancelled job again, if it is final and known to have paid nothing: its
   * status then says `retryable`. Any other throws `sender.not-retryable`. It keeps its place among
   * the queued jobs.
   */
  retry(id: string): Promise<JobStatus>
  /** From now on no process gives a job a nonce. Jobs that have one are still seen through. */
  pause(): Promise<void>
  /**
   * Ends a pause. With `skipUnknownNonces` it also lets jobs that are blocked by `unknown-nonces` go
   * on, on your word that those nonces paid none of them.
   */
  resume(options?: { readonly skipUnknownNonces?: boolean | undefined }): Promise<void>
  /**
   * Decides a held job. If the transaction in its `heldFor` has `paid` it, it is confirmed with that
   * receipt, and final. If not, it is queued again and sent.
   */
  settle(id: string, verdict: { readonly paid: boolean }): Promise<JobStatus>
  /**
   * Deletes the jobs that became final before a time, and gives their number. Their ids are
   * forgotten, so submitting one again pays again.
   */
  prune(options: { readonly before: Date }): Promise<number>
  /**
   * Stops the work and ends every `wait` with `sender.closed`. The jobs stay in the store. A call
   * to the store that is under way is given 3 s more, and no timer is left.
   */
  close(): Promise<void>
}

/** What the owner of a session is told. */
export interface Hooks {
  /** The store has something new for a worker. A queue without this has no worker. */
  readonly onWork?: () => void
  /** A `wait` has begun. */
  readonly onWait?: () => void
}

export function queueOf(session: Session, { onWork, onWait }: Hooks): Queue {
  const { waiters } = session

  async function wait(id: string, options: JobWaitOptions = {}, behaviour?: Partial<Operation>) {
    checkWaitOptions(options)
    if (session.isClosed) throw closedError()
    const outcome = waiters.wait(toId(id), options)
    onWait?.()
    // This only saves time. If it fails, the next poll does the same.
    session.use(({ ledger }) => waiters.refresh(ledger)).catch(session.report)
    const { error, receipt } = toStatus(await outcome, behaviour?.explainRevert)
    if (error) throw error
    return receipt as Receipt
  }

  const statuses = (ids: readonly string[]) =>
    session.use(async ({ ledger }) => {
      if (!Array.isArray(ids)) throw invalidArgument('ids', 'an array', ids)
      const found = await describeJobs(ledger, await ledger.get(ids.map((id) => toId(id))))
      const byId = new Map(found.map((status) => [status.id, status]))
      return ids.map((id) => byId.get(id) ?? null)
    })

  const steer = (id: string, change: (job: Job, notes: Notes) => Job) =>
    session.use(async ({ ledger }) => {
      const job = await ledger.update(toId(id), change)
      if (!job) throw unknownJob(id)
      onWork?.()
      return toStatus(job)
    })

  const steerAll = (change: (notes: Notes) => Notes) =>
    session.use(async ({ ledger }) => {
      await ledger.updateNotes(change)
      await ledger.checkRewritten()
      onWork?.()
    })

  return {
    address: session.settings.account,
    async submit(source, options) {
      checkOptions(options, ['id'])
      const { id } = options
      const behaviour = await submitOne(session, { id, transaction: source }, onWork)
      return { id, wait: (options) => wait(id, options, behaviour) }
    },
    submitAll: (jobs) => submitAll(session, jobs, onWork),
    wait: (id, options) => wait(id, options),
    status: async (id) => (await statuses([id]))[0] ?? null,
    statuses,
    list: (options = {}) => session.survey((ledger) => listJobs(ledger, toFilter(options))),
    stats: () => session.survey(readStats),
    cancel: (id) => steer(id, withdraw),
    async retry(id) {
      const status = await steer(id, requeue)
      await session.use(({ ledger }) => ledger.checkRewritten())
      return status
    },
    async settle(id, verdict) {
      checkOptions(verdict, ['paid'])
      const paid = toFlag(verdict.paid, 'paid')
      return steer(id, (job) => settle(job, paid))
    },
    pause: () => steerAll(paused),
    async resume(options = {}) {
      checkOptions(options, ['skipUnknownNonces'])
      const skips = toFlag(options.skipUnknownNonces ?? false, 'skipUnknownNonces')
      return steerAll((notes) => resumed(skips ? pastUnknownNonces(notes) : notes))
    },
    prune: (options) =>
      session.use(({ ledger }) => {
        checkOptions(options, ['before'])
        const time = options.before?.getTime?.()
        if (!Number.isFinite(time)) throw invalidArgument('before', 'a valid Date', options.before)
        return ledger.prune(time)
      }),
    close: () => session.close(),
  }
}
