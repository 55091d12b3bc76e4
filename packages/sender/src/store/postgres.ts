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

/** What the store needs of a `Pool` from the `pg` package. */
export interface PostgresPool {
  query(text: string, values?: unknown[]): Promise<{ readonly rows: readonly unknown[] }>
}

// One message is one transaction. The lock, whose key spells "ethw", lets workers start together.
const SCHEMA = `
  SELECT pg_advisory_xact_lock(1702127735);
  CREATE TABLE IF NOT EXISTS ethwright_schema (version integer NOT NULL);
  INSERT INTO ethwright_schema SELECT ${SCHEMA_VERSION} WHERE NOT EXISTS (SELECT FROM ethwright_schema);
  CREATE TABLE IF NOT EXISTS ethwright_queues (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    chain_id bigint NOT NULL,
    account text NOT NULL,
    revision bigint NOT NULL DEFAULT 0,
    next_nonce text NOT NULL DEFAULT '0',
    UNIQUE (chain_id, account)
  );
  CREATE TABLE IF NOT EXISTS ethwright_jobs (
    sequence bigint GENERATED ALWAYS AS IDENTITY,
    queue integer NOT NULL REFERENCES ethwright_queues,
    id text NOT NULL,
    state text NOT NULL,
    stage text NOT NULL,
    updated_at bigint NOT NULL,
    record text NOT NULL,
    PRIMARY KEY (queue, id)
  );`

// Where the server is set not to wait for the disk, this transaction still does.
const DURABLY = `CASE current_setting('synchronous_commit')
  WHEN 'off' THEN set_config('synchronous_commit', 'on', true) END`

/**
 * Each write is one statement that starts by locking the queue's row. The server finishes it with
 * no further word from us, so a worker that freezes or loses its network holds up no other.
 */
const writeJobs = (lock: string, onConflict: string) => `
  WITH locked AS (${lock}), written AS (
    INSERT INTO ethwright_jobs (queue, id, state, stage, updated_at, record)
    SELECT locked.id, job.id, state, stage, updated_at, record
    FROM locked, unnest($2::text[], $3::text[], $4::text[], $5::bigint[], $6::text[])
      WITH ORDINALITY AS job (id, state, stage, updated_at, record, place)
    ORDER BY place
    ${onConflict}
  )
  SELECT ${DURABLY} FROM locked`

/**
 * A store in PostgreSQL, which processes on many machines may share. It creates its tables in the
 * connection's current schema. The pool stays yours to end.
 */
export function postgresStore(pool: PostgresPool): DatabaseStore {
  if (typeof pool?.query !== 'function') {
    // A connection string holds a password.
    throw invalidArgument('pool', "a Pool from 'pg'", typeof pool === 'string' ? 'a string' : pool)
  }
  return { open: (owner) => openQueue(pool, owner), queues: () => boundedAlone(listOwners(pool)) }
}

async function hasSchema(pool: PostgresPool): Promise<boolean> {
  const found = await pool.query("SELECT WHERE to_regclass('ethwright_schema') IS NOT NULL")
  return found.rows.length > 0
}

async function checkVersion(pool: PostgresPool): Promise<void> {
  const [row] = (await pool.query('SELECT version FROM ethwright_schema')).rows as Row[]
  checkSchemaVersion(Number(row?.version))
}

async function listOwners(pool: PostgresPool): Promise<QueueOwner[]> {
  if (!(await hasSchema(pool))) return []
  await checkVersion(pool)
  return ((await pool.query(SELECT_OWNERS)).rows as Row[]).map(toOwner)
}

async function openQueue(
  pool: PostgresPool,
  { chainId, account }: QueueOwner,
): Promise<StoredQueue> {
  const rows = async (text: string, ...values: unknown[]) =>
    (await pool.query(text, values)).rows as Row[]

  // Looking first lets a role that may not create tables use those that exist.
  if (!(await hasSchema(pool))) await pool.query(SCHEMA + CREATE_INDEXES)
  await checkVersion(pool)
  const create = `INSERT INTO ethwright_queues (chain_id, account) VALUES ($1, $2) ON CONFLICT DO NOTHING`
  await rows(create, chainId, account)
  const find = 'SELECT id FROM ethwright_queues WHERE chain_id = $1 AND account = $2'
  const queue = Number((await rows(find, chainId, account))[0]?.id)

  return {
    async position() {
      const text = 'SELECT revision, next_nonce FROM ethwright_queues WHERE id = $1'
      return toPosition((await rows(text, queue))[0])
    },
    async get(ids) {
      const text = `${SELECT_JOBS} WHERE queue = $1 AND id = ANY ($2::text[])`
      return (await rows(text, queue, ids)).map(toStoredJob)
    },
    async list(query) {
      const { text, values } = listStatement(queue, query, '$')
      return (await rows(text, ...values)).map(toStoredJob)
    },
    count: async () => (await rows(countStatement('$'), queue)).map(toCount),
    async add(jobs) {
      const lock = 'SELECT id FROM ethwright_queues WHERE id = $1 FOR UPDATE'
      await rows(writeJobs(lock, 'ON CONFLICT DO NOTHING'), queue, ...toColumns(jobs))
    },
    async commit({ revision, nextNonce }, jobs) {
      const fence = `UPDATE ethwright_queues SET revision = revision + 1, next_nonce = $8
        WHERE id = $1 AND revision = $7 RETURNING id`
      const text = writeJobs(fence, ON_CONFLICT_REPLACE)
      return (await rows(text, queue, ...toColumns(jobs), revision, `${nextNonce}`)).length > 0
    },
    async prune(before) {
      const text = `WITH pruned AS (
          DELETE FROM ethwright_jobs WHERE queue = $1 AND stage = 'final' AND updated_at < $2 RETURNING 1
        ) SELECT count(*) FROM pruned`
      return Number((await rows(text, queue, before))[0]?.count)
    },
    async close() {},
  }
}

function toColumns(jobs: readonly StoredJob[]) {
  const fields = ['id', 'state', 'stage', 'updatedAt', 'record'] as const
  return fields.map((field) => jobs.map((job) => job[field]))
}
