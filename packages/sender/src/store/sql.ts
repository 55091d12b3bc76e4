import type { JobCount, JobQuery, QueueOwner, QueuePosition, StoredJob } from './store.js'

/** A row from either driver. An application may have told its driver how to give integers. */
export type Row = Readonly<Record<string, unknown>>

export const SELECT_JOBS = 'SELECT id, state, stage, updated_at, record FROM ethwright_jobs'

export const SELECT_OWNERS = 'SELECT chain_id, account FROM ethwright_queues ORDER BY id'

export const countStatement = (mark: '?' | '$') =>
  `SELECT state, stage, count(*) AS count FROM ethwright_jobs WHERE queue = ${mark}1 GROUP BY state, stage`

// With these, a poll reads only unfinished jobs, and a page of a list only its own rows.
export const CREATE_INDEXES = `
  CREATE INDEX IF NOT EXISTS ethwright_jobs_in_order ON ethwright_jobs (queue, sequence);
  CREATE INDEX IF NOT EXISTS ethwright_jobs_by_stage ON ethwright_jobs (queue, stage, sequence);
  CREATE INDEX IF NOT EXISTS ethwright_jobs_by_state ON ethwright_jobs (queue, state, sequence);`

export const ON_CONFLICT_REPLACE = `ON CONFLICT (queue, id) DO UPDATE SET state = excluded.state,
  stage = excluded.stage, updated_at = excluded.updated_at, record = excluded.record`

/** The statement for a query. `mark` starts a numbered parameter: `?` in SQLite, `$` in PostgreSQL. */
export function listStatement(queue: number, query: JobQuery, mark: '?' | '$') {
  const values: (string | number)[] = [queue]
  const bind = (value: string | number) => `${mark}${values.push(value)}`
  const { state, stage, states, stages, after, limit } = query
  let where = `queue = ${mark}1`
  if (state) where += ` AND state = ${bind(state)}`
  if (stage) where += ` AND stage = ${bind(stage)}`
  if (after !== undefined) {
    const anchor = `SELECT sequence FROM ethwright_jobs WHERE queue = ${mark}1 AND id = ${bind(after)}`
    where += ` AND sequence > (${anchor})`
  }
  const order = `ORDER BY sequence${limit === undefined ? '' : ` LIMIT ${bind(limit)}`}`
  const inState = states?.map((each) => ` AND state = ${bind(each)}`) ?? ['']
  const inStage = stages?.map((each) => ` AND stage = ${bind(each)}`) ?? ['']
  // An index gives the rows of one value in order. With IN, all that fit would be read and sorted.
  const parts = inState.flatMap((a) =>
    inStage.map(
      (b) => `SELECT * FROM (SELECT * FROM ethwright_jobs WHERE ${where}${a}${b} ${order}) AS part`,
    ),
  )
  return { text: `SELECT * FROM (${parts.join(' UNION ALL ')}) AS parts ${order}`, values }
}

export function toCount({ state, stage, count }: Row): JobCount {
  return { state, stage, count: Number(count) } as JobCount
}

export function toOwner({ chain_id, account }: Row): QueueOwner {
  return { chainId: Number(chain_id), account } as QueueOwner
}

export function toStoredJob({ id, state, stage, updated_at, record }: Row): StoredJob {
  return { id, state, stage, updatedAt: Number(updated_at), record } as StoredJob
}

export function toPosition(row: Row | undefined): QueuePosition {
  if (!row) throw new Error("the account's row is missing from ethwright_queues")
  return { revision: Number(row.revision), nextNonce: BigInt(row.next_nonce as string) }
}
