import type { JobCount, JobQuery, StoredJob, StoredQueue } from './store.js'

/** @limit Jobs that a list or a count reads from the store at once. */
export const MAX_PAGE = 500

/** Whether a row is one that the query asks for, leaving aside its place. */
export function fits({ state, stage }: StoredJob, query: JobQuery): boolean {
  const { states = [state], stages = [stage] } = query
  const isExact = state === (query.state ?? state) && stage === (query.stage ?? stage)
  return isExact && states.includes(state) && stages.includes(stage)
}

/** Every row that fits, in order, a page at a time. `query.limit` is the size of the first page. */
export async function* scanRows(queue: StoredQueue, query: JobQuery): AsyncGenerator<StoredJob> {
  const { states, stages } = query
  if (states?.length === 0 || stages?.length === 0) return
  // A store may ignore the lists, but not these.
  const state = query.state ?? (states?.length === 1 ? states[0] : undefined)
  const stage = query.stage ?? (stages?.length === 1 ? stages[0] : undefined)
  let { after } = query
  let limit = Math.min(query.limit ?? MAX_PAGE, MAX_PAGE)
  for (;;) {
    const page = await queue.list({ ...query, state, stage, after, limit })
    yield* page.filter((row) => fits(row, query))
    if (page.length < limit) return
    after = page.at(-1)?.id
    limit = Math.min(limit * 2, MAX_PAGE)
  }
}

/** The store's own count, or else one made by reading every row. */
export async function countRows(queue: StoredQueue): Promise<JobCount[]> {
  if (queue.count) return queue.count()
  const tally = new Tally()
  for await (const row of scanRows(queue, {})) tally.add(row)
  return tally.counts
}

/** Counts rows by state and stage. */
export class Tally {
  readonly #byKind = new Map<string, JobCount>()

  add({ state, stage }: StoredJob): void {
    const kind = `${state} ${stage}`
    this.#byKind.set(kind, { state, stage, count: (this.#byKind.get(kind)?.count ?? 0) + 1 })
  }

  get counts(): JobCount[] {
    return [...this.#byKind.values()]
  }
}
