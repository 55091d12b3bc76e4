import { existsSync } from 'node:fs'
import { checksumAddress, toAddress } from '@ethwright/primitives'
import {
  type JobStatus,
  type ListOptions,
  openQueue,
  type Queue,
  type QueueOwner,
} from '@ethwright/sender'
import type { DatabaseStore } from '@ethwright/sender/sqlite'
import { Failure, usageError } from '../failure.js'
import { expectedChain } from '../input/chain.js'
import { optional } from '../input/numbers.js'
import type { OutputOptions } from '../program/options.js'

/** The options that name a queue. The account and chain are needed only to pick one of several. */
export interface QueueChoice extends OutputOptions {
  readonly db?: string | undefined
  readonly from?: string | undefined
  readonly chain?: string | undefined
}

export interface Database {
  readonly store: DatabaseStore
  /** What it may be called on a screen: a URL can hold a password. */
  readonly name: string
  /** The queues that it holds. Asking creates nothing. */
  queues(): Promise<QueueOwner[]>
}

/** Jobs that are read from the database at once. */
export const PAGE = 500

export async function withDatabase<Result>(
  given: string | undefined,
  work: (database: Database) => Promise<Result>,
): Promise<Result> {
  const location = given?.trim()
  if (!location) throw usageError('No database was named; pass --db or set ETHWRIGHT_DB')
  if (!/^[a-z][a-z+]+:\/\//i.test(location)) {
    const store = (await import('@ethwright/sender/sqlite')).sqliteStore(location)
    const queues = async () => (existsSync(location) ? store.queues() : [])
    return work({ store, name: location, queues })
  }
  if (!/^postgres(ql)?:/i.test(location)) {
    throw usageError('--db: expected the path of an SQLite file, or a postgres:// URL')
  }
  const { Pool } = await import('pg')
  const pool = new Pool({ connectionString: location, connectionTimeoutMillis: 30_000 })
  // The pool drops an idle connection that breaks, and the next query opens another.
  pool.on('error', () => {})
  const store = (await import('@ethwright/sender/postgres')).postgresStore(pool)
  try {
    return await work({ store, name: 'PostgreSQL', queues: () => store.queues() })
  } finally {
    await pool.end()
  }
}

export async function withQueue<Result>(
  { store }: Database,
  { account, chainId }: QueueOwner,
  work: (queue: Queue) => Promise<Result>,
): Promise<Result> {
  const queue = openQueue({ store, account, chainId })
  try {
    return await work(queue)
  } finally {
    await queue.close()
  }
}

/** Runs `work` on the one queue of the database that the options leave. It needs no key or node. */
export function withChosenQueue<Result>(
  options: QueueChoice,
  work: (queue: Queue, owner: QueueOwner) => Promise<Result>,
): Promise<Result> {
  return withDatabase(options.db, async (database) => {
    const from = optional(options.from, '--from', toAddress)
    const chain = await expectedChain(options)
    const all = await database.queues()
    const [owner, other] = all.filter(
      ({ account, chainId }) => account === (from ?? account) && chainId === (chain ?? chainId),
    )
    if (owner && !other) return withQueue(database, owner, (queue) => work(queue, owner))
    if (!all.length) throw new Failure(`${database.name} holds no payouts`)
    const choices = all.map(
      (each) => `--from ${checksumAddress(each.account)} --chain ${each.chainId}`,
    )
    throw usageError(`Say which payouts of ${database.name} you mean: ${choices.join(', or ')}`)
  })
}

/** Every job that fits, a page at a time. */
export async function* pagesOf(queue: Queue, filter: ListOptions): AsyncGenerator<JobStatus[]> {
  let after: string | undefined
  for (;;) {
    const page = await queue.list({ ...filter, after, limit: PAGE })
    yield page
    if (page.length < PAGE) return
    after = page.at(-1)?.id
  }
}

/** Whether the sender made a job for itself, to fill a nonce. It pays nobody. */
export const isFiller = ({ id }: JobStatus) => id.startsWith('ethwright:')

/** The transaction that settled a job, that it is held for, or that was last signed for it. */
export function hashOf({ receipt, heldFor, hashes }: JobStatus) {
  return receipt?.transactionHash ?? heldFor?.hash ?? hashes.at(-1)
}
