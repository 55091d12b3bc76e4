import { describeValue, EthwrightError } from '@ethwright/primitives'
import { firstDifference } from './job/content.js'
import type { Job } from './job/job.js'
import type { Ledger } from './ledger.js'

interface Arrival {
  readonly job: Job
  resolve(stored: Job): void
  reject(error: unknown): void
}

/** @limit Submissions that share one write to the store, in jobs. */
export const MAX_BATCH = 500

/** Stores submissions in the order of the calls. Those that arrive together share a write. */
export class Intake {
  readonly #arrivals: Arrival[] = []
  #isWriting = false

  constructor(private readonly ledger: Ledger) {}

  /** The job that the store holds under this id, once it is known to have the same content. */
  add(job: Job): Promise<Job> {
    return new Promise((resolve, reject) => {
      this.#arrivals.push({ job, resolve, reject })
      if (this.#isWriting) return
      this.#isWriting = true
      queueMicrotask(() => this.#drain())
    })
  }

  async #drain(): Promise<void> {
    while (this.#arrivals.length) {
      const batch = this.#arrivals.splice(0, MAX_BATCH)
      await this.#write(batch).catch((error) => {
        for (const { reject } of batch) reject(error)
      })
    }
    this.#isWriting = false
  }

  async #write(batch: readonly Arrival[]): Promise<void> {
    await this.ledger.add(batch.map(({ job }) => job))
    const found = await this.ledger.get(batch.map(({ job }) => job.id))
    const byId = new Map(found.map((job) => [job.id, job]))
    for (const { job, resolve, reject } of batch) {
      const { id } = job
      const stored = byId.get(id)
      const path = stored && firstDifference(stored.transaction, job.transaction)
      if (stored && !path) resolve(stored)
      else reject(path ? conflict(id, path) : pruned(id))
    }
  }
}

function conflict(id: string, path: string) {
  const message = `Job ${describeValue(id)} was submitted before, with another ${path}; a different transaction needs an id of its own`
  return new EthwrightError('sender.id-conflict', message, { id, path })
}

function pruned(id: string) {
  const message = `Job ${describeValue(id)} had finished, and was pruned just now; submitting it again would repeat it`
  return new EthwrightError('sender.unknown-job', message, { id })
}
