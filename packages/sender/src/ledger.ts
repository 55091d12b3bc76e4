import { EthwrightError } from '@ethwright/primitives'
import type { Job, SignedJob } from './job/job.js'
import {
  changedBetween,
  decodeStrangers,
  encodeNotes,
  encodeStrangers,
  isNote,
  NEVER,
  NOTES_ID,
  type Notes,
  newMark,
  readNotes,
  STRANGERS_ID,
  withEntry,
} from './job/notes.js'
import { decodeJob, encodeJob } from './job/record.js'
import type { Stranger } from './restore/strangers.js'
import { type Deadline, openBounded } from './store/bounded.js'
import { countRows, scanRows } from './store/scan.js'
import type {
  JobCount,
  JobQuery,
  QueueOwner,
  QueuePosition,
  Store,
  StoredJob,
  StoredQueue,
} from './store/store.js'

/** What a commit must know of the queue as of one revision. */
export interface Base extends QueuePosition {
  readonly notes: Notes
}

/** The queue as of one revision. `active` has the jobs that hold a nonce, in the order of nonces. */
export interface Snapshot extends Base {
  readonly active: readonly SignedJob[]
}

/** The queue now, and how it differs from when it was last loaded or committed. */
export interface Loaded {
  readonly snapshot: Snapshot
  /** The jobs that others changed. Absent if any job may have changed. */
  readonly changed: readonly Job[] | undefined
  /** Whether another sender is at work on it. */
  readonly isShared: boolean
}

/** What a commit changes besides jobs. */
export interface Amendment {
  readonly notes: Notes
  readonly strangers: readonly Stranger[]
}

/** A stored queue, in terms of jobs. Of the active ones, it reads again only what others changed. */
export class Ledger {
  #snapshot: Snapshot | undefined
  #ownRevision: number | undefined
  #strangers: { readonly mark: string; readonly all: readonly Stranger[] } | undefined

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

  async load(): Promise<Loaded> {
    // In this order: notes and jobs that are newer than the position only make a commit fail.
    const position = await this.queue.position()
    const before = this.#snapshot
    if (before?.revision === position.revision) {
      return { snapshot: before, changed: [], isShared: false }
    }
    const base = await this.#baseAt(position)
    const ids = before && changedBetween(before.notes, base.notes)
    const changed = ids && (await this.get(ids))
    const active =
      before && ids && changed
        ? activeAfter(before.active, ids, changed)
        : activeAfter([], [], await this.#decodeAll({ stage: 'active' }))
    const snapshot = { ...base, active }
    this.#snapshot = snapshot
    const isShared =
      before !== undefined &&
      position.revision !== this.#ownRevision &&
      workIn(before) !== workIn(snapshot)
    return { snapshot, changed, isShared }
  }

  async base(): Promise<Base> {
    return this.#baseAt(await this.queue.position())
  }

  async #baseAt(position: QueuePosition): Promise<Base> {
    const [row] = await this.queue.get([NOTES_ID])
    return { ...position, notes: readNotes(row, position.revision) }
  }

  /** Stores changes that were decided from `base`. If it is out of date, nothing is stored. */
  async commit(
    base: Snapshot,
    jobs: readonly Job[],
    amendment?: Amendment,
  ): Promise<Snapshot | undefined> {
    if (!jobs.length && !amendment) return base
    const written = amendment
      ? await this.#amend(base, jobs, amendment)
      : await this.#write(base, jobs)
    if (!written) return undefined
    const ids = jobs.map(({ id }) => id)
    this.#snapshot = { ...written, active: activeAfter(base.active, ids, jobs) }
    return this.#snapshot
  }

  /** Applies `change` to one job, as often as it takes to get past other writers. */
  async update(id: string, change: (job: Job, notes: Notes) => Job): Promise<Job | undefined> {
    for (;;) {
      const base = await this.base()
      const [job] = await this.get([id])
      const changed = job && change(job, base.notes)
      if (!changed || changed === job || (await this.#write(base, [changed]))) return changed
    }
  }

  /** Applies `change` to the notes, as often as it takes to get past other writers. */
  async updateNotes(change: (notes: Notes) => Notes): Promise<void> {
    for (;;) {
      const base = await this.base()
      const notes = change(base.notes)
      if (notes === base.notes || (await this.#write({ ...base, notes }, []))) return
    }
  }

  #amend(base: Base, jobs: readonly Job[], { notes, strangers }: Amendment) {
    const strangersMark = strangers.length ? newMark() : undefined
    if (strangersMark) this.#strangers = { mark: strangersMark, all: strangers }
    const rows = strangersMark || notes.strangersMark ? [encodeStrangers(strangers)] : []
    return this.#write({ ...base, notes: { ...notes, strangersMark } }, jobs, rows)
  }

  /** Stores jobs and `base`'s notes, unless `base` is out of date. */
  async #write(
    base: Base,
    jobs: readonly Job[],
    others: StoredJob[] = [],
  ): Promise<Base | undefined> {
    let { nextNonce } = base
    for (const { slot } of jobs) if (slot && slot.nonce >= nextNonce) nextNonce = slot.nonce + 1n
    const revision = base.revision + 1
    const ids = jobs.map(({ id }) => id)
    const notes = withEntry(base.notes, revision, ids)
    const rows = [...encodeAll(jobs), encodeNotes(notes), ...others]
    if (!(await this.queue.commit({ revision: base.revision, nextNonce }, rows))) return undefined
    this.#ownRevision = revision
    for (const job of jobs) this.onChange(job)
    return { revision, nextNonce, notes }
  }

  /** The mined transactions that no job accounts for. If they are newer than `base`, its commit fails. */
  async strangers({ notes: { strangersMark: mark } }: Base): Promise<readonly Stranger[]> {
    if (!mark) return []
    if (this.#strangers?.mark === mark) return this.#strangers.all
    const all = decodeStrangers((await this.queue.get([STRANGERS_ID]))[0])
    this.#strangers = { mark, all }
    return all
  }

  /** Throws if the last commit left a final row as it was, as a store may that takes those to be fixed. */
  async checkRewritten(): Promise<void> {
    const written = this.#ownRevision ?? 0
    if ((await this.base()).notes.revision >= written) return
    const message = "The store failed: its commit must replace a job whose stage is 'final' too"
    throw new EthwrightError('sender.store-failed', message, {})
  }

  /** Whether nothing at all is stored. */
  async isBlank(): Promise<boolean> {
    return (await this.queue.list({ limit: 1 })).length === 0
  }

  add(jobs: readonly Job[]): Promise<void> {
    return this.queue.add(encodeAll(jobs))
  }

  async get(ids: readonly string[]): Promise<Job[]> {
    if (!ids.length) return []
    return (await this.queue.get(ids)).filter((row) => !isNote(row)).map(decodeJob)
  }

  /** The first jobs that wait for a nonce. */
  nextInLine(limit: number): Promise<Job[]> {
    return this.#decodeAll({ state: 'queued', stage: 'queued', limit })
  }

  async #decodeAll(query: JobQuery): Promise<Job[]> {
    return (await this.queue.list(query)).filter((row) => !isNote(row)).map(decodeJob)
  }

  /** Every job that fits, in order. `query.limit` is how many are read at once. */
  async *scan(query: JobQuery): AsyncGenerator<Job> {
    for await (const row of scanRows(this.queue, query)) if (!isNote(row)) yield decodeJob(row)
  }

  /** How many jobs there are of each state and stage. The rows of notes count against it. */
  async count(): Promise<JobCount[]> {
    const counts = await countRows(this.queue)
    const notes = await this.queue.get([NOTES_ID, STRANGERS_ID])
    return [...counts, ...notes.map(({ state, stage }) => ({ state, stage, count: -1 }))]
  }

  prune(before: number): Promise<number> {
    return this.queue.prune(Math.min(before, NEVER))
  }

  close(): Promise<void> {
    return this.queue.close()
  }
}

/** The active jobs, once those with the given ids have become `changed` or are gone. */
function activeAfter(
  active: readonly SignedJob[],
  ids: readonly string[],
  changed: readonly Job[],
): SignedJob[] {
  const replaced = new Set(ids)
  return [
    ...active.filter(({ id }) => !replaced.has(id)),
    ...changed.filter((job): job is SignedJob => job.slot !== undefined && !job.final),
  ].sort((a, b) => Number(a.slot.nonce - b.slot.nonce))
}

/** What only a poll changes. A process that just cancels jobs must not pass for a worker. */
function workIn({ nextNonce, active }: Snapshot): string {
  return `${nextNonce} ${active.map(({ state, slot }) => `${slot.nonce} ${state} ${slot.copies.length}`)}`
}

const encodeAll = (jobs: readonly Job[]) => jobs.map((job) => encodeJob(job, Date.now()))
