import { type Address, EthwrightError } from '@ethwright/primitives'
import type { JobState } from '../job/job.js'

/** Whose jobs a queue holds. One database may hold the queues of many accounts and chains. */
export interface QueueOwner {
  readonly chainId: number
  readonly account: Address
}

/** A job as a store sees it: what it is looked up by, and a record that only the sender reads. */
export interface StoredJob {
  readonly id: string
  readonly state: JobState
  /** `'active'` while it holds a nonce that is still watched. A `'final'` job may be pruned, or retried. */
  readonly stage: 'queued' | 'active' | 'final'
  /** In milliseconds since 1970. */
  readonly updatedAt: number
  readonly record: string
}

/** How far a queue has come. Both numbers start at zero. */
export interface QueuePosition {
  /** How many commits there have been. */
  readonly revision: number
  /**
   * One past the highest nonce that was ever assigned. No nonce goes to two jobs, so equal payments
   * never share a hash.
   */
  readonly nextNonce: bigint
}

/** Which jobs to list. */
export interface JobQuery {
  readonly state?: JobState | undefined
  readonly stage?: StoredJob['stage'] | undefined
  /** Only jobs in one of these. Neither list is empty, and a store may ignore both, at the cost of more rows read. */
  readonly states?: readonly JobState[] | undefined
  readonly stages?: readonly StoredJob['stage'][] | undefined
  /** Only the jobs that were added after the one with this id. None, if there is no such job. */
  readonly after?: string | undefined
  readonly limit?: number | undefined
}

/** How many jobs have one state and stage. */
export interface JobCount extends Pick<StoredJob, 'state' | 'stage'> {
  readonly count: number
}

/** One account's jobs on one chain. Each write is atomic, and durable before it resolves. */
export interface StoredQueue {
  position(): Promise<QueuePosition>
  /** Those of the jobs that exist, in any order. */
  get(ids: readonly string[]): Promise<StoredJob[]>
  /** Jobs in the order in which they were added. The cost must follow the size of the result. */
  list(query: JobQuery): Promise<StoredJob[]>
  /** A count for each state and stage that occurs. Without it, `stats` pages through every job. */
  count?(): Promise<JobCount[]>
  /** Appends jobs in order, skipping each whose id is taken. It leaves the position as it is. */
  add(jobs: readonly StoredJob[]): Promise<void>
  /**
   * If the revision is still `position.revision`: adds one to it, sets `nextNonce`, and replaces or
   * appends `jobs`. Otherwise it changes nothing and gives `false`. This is the fence that stops a
   * worker from acting on what another has since changed.
   */
  commit(position: QueuePosition, jobs: readonly StoredJob[]): Promise<boolean>
  /** Deletes the final jobs that were last updated before a time, and gives their number. */
  prune(before: number): Promise<number>
  close(): Promise<void>
}

/** Where a sender keeps its jobs. */
export interface Store {
  /** The owner's queue, which is created if need be. Several may be open for one owner. */
  open(owner: QueueOwner): Promise<StoredQueue>
}

/** A store that can tell whose queues it holds. */
export interface DatabaseStore extends Store {
  /** The owners of the queues that have been opened, oldest first. It creates nothing. */
  queues(): Promise<QueueOwner[]>
}

/** Covers the tables and the records in them. */
export const SCHEMA_VERSION = 1

export function checkSchemaVersion(found: number): void {
  if (found === SCHEMA_VERSION) return
  const message = `The database has version ${found} of the sender's schema, and this release knows only version ${SCHEMA_VERSION}; upgrade @ethwright/sender`
  throw new EthwrightError('sender.store-version', message, { found, supported: SCHEMA_VERSION })
}
