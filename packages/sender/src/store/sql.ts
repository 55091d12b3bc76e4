import type { JobQuery, QueuePosition, StoredJob } from './store.js'

/** A row from either driver. An application may have told its driver how to give integers. */
export type Row = Readonly<Record<string, unknown>>

export const SELECT_JOBS = 'SELECT id, state, stage, updated_at, record FROM ethwright_jobs'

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
  const { state, stage, after, limit } = query
  let text = `${SELECT_JOBS} WHERE queue = ${mark}1`
  if (state) text += ` AND state = ${bind(state)}`
  if (stage) text += ` AND stage = ${bind(stage)}`
  if (after !== undefined) {
    const anchor = `SELECT sequence FROM ethwright_jobs WHERE queue = ${mark}1 AND id = ${bind(after)}`
    text += ` AND sequence > (${anchor})`
  }
  text += ' ORDER BY sequence'
  if (limit !== undefined) text += ` LIMIT ${bind(limit)}`
  return { text, values }
}

export function toStoredJob({ id, state, stage, updated_at, record }: Row): StoredJob {
  return { id, state, stage, updatedAt: Number(updated_at), record } as StoredJob
}

export function toPosition(row: Row | undefined): QueuePosition {
  if (!row) throw new Error("the account's row is missing from ethwright_queues")
  return { revision: Number(row.revision), nextNonce: BigInt(row.next_nonce as string) }
}
