import { abortable, describeValue, EthwrightError, throwIfAborted } from '@ethwright/primitives'
import { timerDelay } from '@ethwright/primitives/internal'
import { unknownJob } from './errors.js'
import { hasOutcome, type Job } from './job/job.js'
import type { Ledger } from './ledger.js'
import type { JobWaitOptions } from './options.js'

interface Waiter {
  see(job: Job): void
  reject(error: unknown): void
}

/** The `wait` calls that are under way, by job. */
export class Waiters {
  readonly #byId = new Map<string, Set<Waiter>>()
  /** The ids that have not been looked up in the store since they may have changed there. */
  readonly #unchecked = new Set<string>()
  #emptied = new AbortController()

  get isEmpty(): boolean {
    return this.#byId.size === 0
  }

  /** Aborted when the last of the present waits ends. */
  get emptied(): AbortSignal {
    return this.#emptied.signal
  }

  /** The job, once it has an outcome. It takes a `refresh` to see one that it has already. */
  async wait(id: string, { signal, final, timeout }: JobWaitOptions): Promise<Job> {
    throwIfAborted(signal)
    if (this.isEmpty) this.#emptied = new AbortController()
    const waiters = this.#byId.get(id) ?? new Set()
    this.#byId.set(id, waiters)
    this.#unchecked.add(id)
    let waiter!: Waiter
    const outcome = new Promise<Job>((resolve, reject) => {
      waiter = { see: (job) => (final ? job.final : hasOutcome(job)) && resolve(job), reject }
      waiters.add(waiter)
    })
    const expire = () => {
      const message = `Job ${describeValue(id)} has no ${final ? 'final ' : ''}outcome after ${timeout} ms. It has not failed, and may still be mined`
      waiter.reject(new EthwrightError('sender.timeout', message, { id }))
    }
    const timer = timeout && setTimeout(expire, timerDelay(timeout))
    try {
      return await abortable(outcome, signal)
    } finally {
      clearTimeout(timer)
      waiters.delete(waiter)
      if (!waiters.size) this.#byId.delete(id)
      if (this.isEmpty) this.#emptied.abort()
    }
  }

  notify(job: Job): void {
    for (const waiter of this.#byId.get(job.id) ?? []) waiter.see(job)
  }

  /** Notes that any job may have changed without a `notify`. */
  distrust(): void {
    for (const id of this.#byId.keys()) this.#unchecked.add(id)
  }

  async refresh(ledger: Ledger): Promise<void> {
    const ids = [...this.#unchecked]
    if (!ids.length) return
    this.#unchecked.clear()
    const jobs = await ledger.get(ids).catch((error) => {
      this.distrust()
      throw error
    })
    for (const job of jobs) this.notify(job)
    const found = new Set(jobs.map(({ id }) => id))
    for (const id of ids) if (!found.has(id)) this.#reject(id, unknownJob(id))
  }

  rejectAll(error: unknown): void {
    for (const id of this.#byId.keys()) this.#reject(id, error)
  }

  #reject(id: string, error: unknown): void {
    for (const waiter of this.#byId.get(id) ?? []) waiter.reject(error)
  }
}
