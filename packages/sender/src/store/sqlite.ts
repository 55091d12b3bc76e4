import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { sleep } from '@ethwright/primitives'
import Database from 'libsql'
import { invalidArgument } from '../errors.js'
import { boundedAlone } from './bounded.js'
import {
  CREATE_INDEXES,
  countStatement,
  listStatement,
  ON_CONFLICT_REPLACE,
  type Row,
  SELECT_JOBS,
  SELECT_OWNERS,
  toCount,
  toOwner,
  toPosition,
  toStoredJob,
} from './sql.js'
import {
  checkSchemaVersion,
  type DatabaseStore,
  type QueueOwner,
  SCHEMA_VERSION,
  type StoredJob,
  type StoredQueue,
} from './store.js'

const SCHEMA = `
  CREATE TABLE ethwright_schema (version INTEGER NOT NULL);
  INSERT INTO ethwright_schema VALUES (${SCHEMA_VERSION});
  CREATE TABLE ethwright_queues (
    id INTEGER PRIMARY KEY,
    chain_id INTEGER NOT NULL,
    account TEXT NOT NULL,
    revision INTEGER NOT NULL DEFAULT 0,
    next_nonce TEXT NOT NULL DEFAULT '0',
    UNIQUE (chain_id, account)
  );
  CREATE TABLE ethwright_jobs (
    sequence INTEGER PRIMARY KEY,
    queue INTEGER NOT NULL REFERENCES ethwright_queues,
    id TEXT NOT NULL,
    state TEXT NOT NULL,
    stage TEXT NOT NULL,
    updated_at INTEGER NOT NULL,
    record TEXT NOT NULL,
    UNIQUE (queue, id)
  );`

const INSERT = `INSERT INTO ethwright_jobs (queue, id, state, stage, updated_at, record)
  VALUES (?, ?, ?, ?, ?, ?)`

/** @limit Wait for another process to let go of an SQLite file, in milliseconds. */
const MAX_LOCK_WAIT = 10_000

/**
 * A store in an SQLite file, which is created if need be. Every write is on disk before the sender
 * acts on it. Processes on one machine may share the file. It needs the `libsql` package. The file
 * is put in WAL mode, so it must be on a local disk.
 */
export function sqliteStore(path: string): DatabaseStore {
  // The driver would take a URL for a remote database, and a blank for one that vanishes.
  if (typeof path !== 'string' || /^(\s*$|:memory:|[a-z][a-z+]+:\/\/|file:)|\0/i.test(path)) {
    const given = typeof path === 'string' && path.includes('/') ? 'a URL' : path
    throw invalidArgument('path', 'the path of a file', given)
  }
  const file = resolve(path)
  return {
    queues: () => boundedAlone(listOwners(file)),
    async open(owner) {
      const connection = connect(file)
      try {
        return await openQueue(connection, owner)
      } catch (error) {
        connection.close()
        throw error
      }
    },
  }
}

function connect(file: string) {
  const database = new Database(file)
  const statements = new Map<string, Database.Statement>()
  function prepare(text: string) {
    const statement = statements.get(text) ?? database.prepare(text)
    statements.set(text, statement)
    return statement
  }

  /** SQLite's own wait for a lock would block the event loop. */
  async function whenFree<Result>(work: () => Result): Promise<Result> {
    for (const deadline = Date.now() + MAX_LOCK_WAIT; ; await sleep(1 + Math.random() * 10)) {
      if (!database.open) throw new Error('the database is closed')
      try {
        return work()
      } catch (error) {
        // A statement that failed is not reset by the driver.
        statements.clear()
        const isBusy = /BUSY|database is locked/.test(`${Object(error).code} ${error}`)
        if (!isBusy || Date.now() > deadline) throw error
      }
    }
  }

  return {
    exec: (text: string) => database.exec(text),
    all: (text: string, ...values: unknown[]) => prepare(text).all(values) as Row[],
    run: (text: string, ...values: unknown[]) => prepare(text).run(values).changes,
    whenFree,
    /** Takes the write lock first, so that nothing changes between `work`'s reads and its writes. */
    inTransaction: <Result>(work: () => Result) =>
      whenFree(() => {
        database.exec('BEGIN IMMEDIATE')
        try {
          const result = work()
          database.exec('COMMIT')
          return result
        } finally {
          if (database.inTransaction) database.exec('ROLLBACK')
        }
      }),
    close() {
      statements.clear()
      if (database.open) database.close()
    },
  }
}

function hasSchema(all: (text: string) => Row[]): boolean {
  if (!all("SELECT 1 FROM sqlite_master WHERE name = 'ethwright_schema'").length) return false
  checkSchemaVersion(Number(all('SELECT version FROM ethwright_schema')[0]?.version))
  return true
}

async function listOwners(file: string): Promise<QueueOwner[]> {
  if (!existsSync(file)) return []
  const { all, whenFree, close } = connect(file)
  try {
    return await whenFree(() => (hasSchema(all) ? all(SELECT_OWNERS).map(toOwner) : []))
  } finally {
    close()
  }
}

async function openQueue(
  { exec, all, run, whenFree, inTransaction, close }: ReturnType<typeof connect>,
  { chainId, account }: QueueOwner,
): Promise<StoredQueue> {
  await whenFree(() => {
    hasSchema(all)
    // With anything less, a power cut can undo a commit whose transaction is already broadcast.
    exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON')
  })
  const queue = await inTransaction(() => {
    if (!hasSchema(all)) exec(SCHEMA + CREATE_INDEXES)
    run(
      'INSERT OR IGNORE INTO ethwright_queues (chain_id, account) VALUES (?, ?)',
      chainId,
      account,
    )
    const find = 'SELECT id FROM ethwright_queues WHERE chain_id = ? AND account = ?'
    return Number(all(find, chainId, account)[0]?.id)
  })

  const read = (text: string, ...values: unknown[]) => whenFree(() => all(text, ...values))
  function insert(jobs: readonly StoredJob[], onConflict: string) {
    for (const { id, state, stage, updatedAt, record } of jobs) {
      run(`${INSERT} ${onConflict}`, queue, id, state, stage, updatedAt, record)
    }
  }
  return {
    async position() {
      const text = 'SELECT revision, next_nonce FROM ethwright_queues WHERE id = ?'
      return toPosition((await read(text, queue))[0])
    },
    async get(ids) {
      const text = `${SELECT_JOBS} WHERE queue = ? AND id IN (SELECT value FROM json_each(?))`
      return (await read(text, queue, JSON.stringify(ids))).map(toStoredJob)
    },
    async list(query) {
      const { text, values } = listStatement(queue, query, '?')
      return (await read(text, ...values)).map(toStoredJob)
    },
    count: async () => (await read(countStatement('?'), queue)).map(toCount),
    add: (jobs) => inTransaction(() => insert(jobs, 'ON CONFLICT DO NOTHING')),
    commit: ({ revision, nextNonce }, jobs) =>
      inTransaction(() => {
        const fence = `UPDATE ethwright_queues SET revision = revision + 1, next_nonce = ?
          WHERE id = ? AND revision = ?`
        if (!run(fence, `${nextNonce}`, queue, revision)) return false
        insert(jobs, ON_CONFLICT_REPLACE)
        return true
      }),
    prune(before) {
      const text = `DELETE FROM ethwright_jobs WHERE queue = ? AND stage = 'final' AND updated_at < ?`
      return inTransaction(() => run(text, queue, before))
    },
    close: async () => close(),
  }
}
