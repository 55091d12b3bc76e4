import type { Job, SignedJob } from './job/job.js'
import { decodeJob, encodeJob } from './job/record.js'
import { type Deadline, openBounded } from './store/bounded.js'
import type { JobQuery, QueueOwner, QueuePosition, Store, StoredQueue } from './store/store.js'

/** The queue as of one revision. `active` has the jobs that hold a nonce, in the order of nonces. */
export interface Snapshot extends QueuePosition {
  readonly active: readonly SignedJob[]
}

/** A stored queue, in terms of jobs. It reads the active ones again only when others changed them. */
export class Ledger {
  #snapshot: Snapshot | undefined
  #ownRevision: number | undefined

  private constructor(
    readonly owner: QueueOwner,
    private readonly queue: StoredQueue,
    private readonly onChange: (job: Job) => void,
  ) {}

  static async open(
    store: Store,
    owner: QueueOwner,
    deadline: Deadline,
    onChange: (job: Job) => void,
  ) {
    return new Ledger(owner, await openBounded(store, owner, deadline), onChange)
  }

  /** The queue now, whether it had to be read again, and whether another sender is at work on it. */
  async load(): Promise<{ snapshot: Snapshot; isReread?: true; isShared?: boolean }> {
    // In this order: jobs that are newer than the position only make a commit fail.
    const position = await this.queue.position()
    const { revision } = position
    if (this.#snapshot?.revision === revision) return { snapshot: this.#snapshot }
    const active = (await this.list({ stage: 'active' })) as SignedJob[]
    const before = this.#snapshot
    this.#snapshot = { ...position, active: active.sort(byNonce) }
    const isShared =
      before !== undefined &&
      revision !== this.#ownRevision &&
      workIn(before) !== workIn(this.#snapshot)
    return { snapshot: this.#snapshot, isReread: true, isShared }
  }

  /** Stores changes that were decided from `base`. If it is out of date, nothing is stored. */
  async commit(base: Snapshot, jobs: readonly Job[]): Promise<Snapshot | undefined> {
    if (!jobs.length) return base
    let { nextNonce } = base
    for (const { slot } of jobs) if (slot && slot.nonce >= nextNonce) nextNonce = slot.nonce + 1n
    if (!(await this.#write({ revision: base.revision, nextNonce }, jobs))) return undefined
    const ids = new Set(jobs.map(({ id }) => id))
    const active = [
      ...base.active.filter(({ id }) => !ids.has(id)),
      ...jobs.filter((job): job is SignedJob => job.slot !== undefined && !job.final),
    ]
    this.#snapshot = { revision: base.revision + 1, nextNonce, active: active.sort(byNonce) }
    return this.#snapshot
  }

  /** Applies `change` to one job, as often as it takes to get past other writers. */
  async update(id: string, change: (job: Job) => Job): Promise<Job | undefined> {
    for (;;) {
      const position = await this.queue.position()
      const [job] = await this.get([id])
      const changed = job && change(job)
      if (!changed || changed === job || (await this.#write(position, [changed]))) return changed
    }
  }

  async #write({ revision, nextNonce }: QueuePosition, jobs: readonly Job[]): Promise<boolean> {
    if (!(await this.queue.commit({ revision, nextNonce }, encodeAll(jobs)))) return false
    this.#ownRevision = revision + 1
    for (const job of jobs) this.onChange(job)
    return true
  }

  add(jobs: readonly Job[]): Promise<void> {
    return this.queue.add(encodeAll(jobs))
  }

  async get(ids: readonly string[]): Promise<Job[]> {
    return (await this.queue.get(ids)).map(decodeJob)
  }

  async list(query: JobQuery): Promise<Job[]> {
    return (await this.queue.list(query)).map(decodeJob)
  }

  prune(before: number): Promise<number> {
    return this.queue.prune(before)
  }

  close(): Promise<void> {
    return this.queue.close()
  }
}

/** What only a poll changes. A process that just cancels jobs must not pass for a worker. */
function workIn({ nextNonce, active }: Snapshot): string {
  return `${nextNonce} ${active.map(({ state, slot }) => `${slot.nonce} ${state} ${slot.copies.length}`)}`
}

const byNonce = (a: SignedJob, b: SignedJob) => Number(a.slot.nonce - b.slot.nonce)
const encodeAll = (jobs: readonly Job[]) => jobs.map((job) => encodeJob(job, Date.now()))
