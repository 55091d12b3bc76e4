import type { Address } from '@ethwright/primitives'
import type { Receipt } from '@ethwright/rpc-core'
import type { Operation, Transaction, TransactionSource } from '@ethwright/transaction'
import { withdraw } from './decide/progress.js'
import { closedError, invalidArgument, unknownJob } from './errors.js'
import { checkChain, toContent } from './job/content.js'
import { type Job, RESERVED_PREFIX, withBlocker } from './job/job.js'
import { type JobStatus, toStatus } from './job/status.js'
import type { Ledger } from './ledger.js'
import {
  checkOptions,
  checkWaitOptions,
  type JobWaitOptions,
  type ListOptions,
  type SenderOptions,
  toId,
  toQuery,
  toSettings,
} from './options.js'
import { Runtime } from './runtime.js'

/** A job that is in the store. */
export interface JobHandle {
  readonly id: string
  /**
   * The receipt, once the job has succeeded and has its confirmations. Otherwise it throws
   * `sender.unsendable`, `.reverted`, `.rejected`, `.duplicated` or `.cancelled`.
   */
  wait(options?: JobWaitOptions): Promise<Receipt>
}

/** A durable queue of one account's transactions on one chain. */
export interface Sender {
  readonly address: Address
  /**
   * Stores a job, which is then mined once or fails with a reason. Submitting an `id` again gives
   * the same job, so a call whose result is unknown can be repeated.
   */
  submit(source: TransactionSource, options: { readonly id: string }): Promise<JobHandle>
  /** What is known of a job, or `null` if there is none with this id. */
  status(id: string): Promise<JobStatus | null>
  /** Waits for a job by its id, whichever process submitted it. See {@link JobHandle.wait}. */
  wait(id: string, options?: JobWaitOptions): Promise<Receipt>
  /** A page of jobs, in the order in which they were submitted. */
  list(options?: ListOptions): Promise<JobStatus[]>
  /**
   * Stops a queued job at once. A signed one is raced by an empty transfer at its nonce and may
   * still win, so wait for the outcome. One that is mined is left as it is.
   */
  cancel(id: string): Promise<JobStatus>
  /**
   * Deletes the jobs that became final before a time, and gives their number. Their ids are
   * forgotten, so submitting one again pays again.
   */
  prune(options: { readonly before: Date }): Promise<number>
  /** Stops the work and ends every `wait` with `sender.closed`. The jobs stay in the store. */
  close(): Promise<void>
}

/**
 * Starts a sender, which carries on with whatever its store holds. It keeps the process alive until
 * it is closed.
 *
 * @example
 * const sender = createSender({ client, signer, store, maxFeePerGas: parseGwei('200') })
 * const job = await sender.submit({ to, value }, { id: 'payout-42' })
 * const receipt = await job.wait()
 */
export function createSender(options: SenderOptions): Sender {
  const settings = toSettings(options)
  const runtime = new Runtime(settings, { ...options })

  async function wait(id: string, options: JobWaitOptions = {}, behaviour?: Partial<Operation>) {
    checkWaitOptions(options)
    if (runtime.isClosed) throw closedError()
    const outcome = runtime.waiters.wait(toId(id), options)
    // This only saves time. If it fails, the next poll does the same.
    runtime.use(({ ledger }) => runtime.waiters.refresh(ledger)).catch(runtime.report)
    const { error, receipt } = toStatus(await outcome, behaviour?.explainRevert)
    if (error) throw error
    return receipt as Receipt
  }

  return {
    address: settings.account,
    async submit(source, options) {
      checkOptions(options, ['id'])
      const id = toId(options.id)
      if (id.startsWith(RESERVED_PREFIX)) {
        throw invalidArgument('id', `one that does not start with ${RESERVED_PREFIX}`, id)
      }
      const operation = 'transaction' in Object(source) ? (source as Operation) : undefined
      if (operation && 'method' in operation) {
        throw invalidArgument('transaction', 'a write, as a read is for client.send', source)
      }
      const transaction = toContent(
        operation?.transaction ?? (source as Transaction),
        settings.account,
      )
      const behaviour = operation && {
        explainRevert: operation.explainRevert?.bind(operation),
        check: operation.check?.bind(operation),
      }
      const hadCheck = behaviour?.check && true
      const job: Job = { id, transaction, hadCheck, submittedAt: Date.now(), state: 'queued' }

      await runtime.use(async ({ ledger, intake }) => {
        checkChain(transaction, ledger.owner.chainId)
        // Before the write, since a poll may pick the job up before this call hears back.
        if (operation) runtime.remember(id, { ...behaviour, transaction })
        const { state, final } = await intake.add(job)
        if (state === 'queued') runtime.wake()
        if (final) runtime.operations.delete(id)
      })
      return { id, wait: (options) => wait(id, options, behaviour) }
    },
    wait: (id, options) => wait(id, options),
    status: (id) =>
      runtime.use(async ({ ledger }) => {
        const [status] = await describe(ledger, await ledger.get([toId(id)]))
        return status ?? null
      }),
    list: (options = {}) =>
      runtime.use(async ({ ledger }) => {
        const query = toQuery(options)
        const jobs = await ledger.list(query)
        // An empty page would pass for the end of the list.
        const { after } = query
        if (after && !jobs.length && !(await ledger.get([after])).length) throw unknownJob(after)
        return describe(ledger, jobs)
      }),
    cancel: (id) =>
      runtime.use(async ({ ledger }) => {
        const job = await ledger.update(toId(id), withdraw)
        if (!job) throw unknownJob(id)
        runtime.wake()
        return toStatus(job)
      }),
    prune: (options) =>
      runtime.use(({ ledger }) => {
        checkOptions(options, ['before'])
        const time = options.before?.getTime?.()
        if (!Number.isFinite(time)) throw invalidArgument('before', 'a valid Date', options.before)
        return ledger.prune(time)
      }),
    close: () => runtime.close(),
  }
}

/** Only the first in line has its blocker on record, but it holds up every queued job. */
async function describe(ledger: Ledger, jobs: readonly Job[]): Promise<JobStatus[]> {
  const isQueued = ({ state }: Job) => state === 'queued'
  const [first] = jobs.some(isQueued) ? await ledger.list({ stage: 'queued', limit: 1 }) : []
  return jobs.map((job) => toStatus(isQueued(job) ? withBlocker(job, first?.blockedBy) : job))
}
