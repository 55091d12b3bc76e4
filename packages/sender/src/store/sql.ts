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
  const { after, limit } = query
  let where = `queue = ${mark}1`
  if (after !== undefined) {
    const anchor = `SELECT sequence FROM ethwright_jobs WHERE queue = ${mark}1 AND id = ${bind(after)}`
    where += ` AND sequence > (${anchor})`
  }
  const order = `ORDER BY sequence${limit === undefined ? '' : ` LIMIT ${bind(limit)}`}`
  // An index gives the rows of one kind in order. With IN, all that fit would be read and sorted.
  const parts = kindsOf(query).map(({ state, stage }) => {
    // Few jobs are active, and otherwise few have the state. The plus keeps SQLite off the other index.
    const plus = mark === '?' && state && stage ? '+' : ''
    const ofState = state ? ` AND ${stage === 'active' ? plus : ''}state = ${bind(state)}` : ''
    const ofStage = stage ? ` AND ${stage === 'active' ? '' : plus}stage = ${bind(stage)}` : ''
    return `SELECT * FROM (SELECT * FROM ethwright_jobs WHERE ${where}${ofState}${ofStage} ${order}) AS part`
  })
  if (!parts.length) parts.push(`SELECT * FROM ethwright_jobs WHERE ${where} AND 1 = 0`)
  return { text: `SELECT * FROM (${parts.join(' UNION ALL ')}) AS parts ${order}`, values }
}

/** The pairs of a state and a stage that a query asks for, but for those that no job has. */
function kindsOf(query: JobQuery) {
  const { states = [query.state], stages = [query.stage] } = query
  const kinds = states.flatMap((state) => stages.map((stage) => ({ state, stage })))
  return kinds.filter(({ state, stage }) => {
    if (state !== (query.state ?? state) || stage !== (query.stage ?? stage)) return false
    if (!state || !stage || stage === 'active') return true
    return (stage === 'queued') === (state === 'queued' || state === 'pending')
  })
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
