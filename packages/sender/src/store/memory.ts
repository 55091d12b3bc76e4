import type { QueuePosition, Store, StoredJob, StoredQueue } from './store.js'

interface Entry {
  readonly order: number
  job: StoredJob
}

/** A store that lasts as long as the process: for tests, and for work that need not outlive it. */
export function memoryStore(): Store {
  const queues = new Map<string, StoredQueue>()
  return {
    async open({ chainId, account }) {
      const key = `${chainId}:${account}`
      const queue = queues.get(key) ?? memoryQueue()
      queues.set(key, queue)
      return queue
    },
  }
}

function memoryQueue(): StoredQueue {
  let position: QueuePosition = { revision: 0, nextNonce: 0n }
  let added = 0
  // Both keep the order of addition, since a final job never becomes unfinished again.
  const all = new Map<string, Entry>()
  const unfinished = new Set<Entry>()
  const active = new Set<Entry>()

  function put(job: StoredJob) {
    const entry = all.get(job.id) ?? { order: ++added, job }
    entry.job = { ...job }
    all.set(job.id, entry)
    unfinished[job.stage === 'final' ? 'delete' : 'add'](entry)
    active[job.stage === 'active' ? 'add' : 'delete'](entry)
  }

  function candidates(stage: StoredJob['stage'] | undefined): Iterable<Entry> {
    if (stage === 'active') return [...active].sort((a, b) => a.order - b.order)
    return stage === 'queued' ? unfinished : all.values()
  }

  return {
    position: async () => position,
    get: async (ids) => [...new Set(ids)].flatMap((id) => all.get(id)?.job ?? []),
    async list({ state, stage, after, limit = Infinity }) {
      const start = after === undefined ? 0 : (all.get(after)?.order ?? Infinity)
      const found: StoredJob[] = []
      for (const { order, job } of candidates(stage)) {
        if (found.length >= limit) break
        const matches = job.state === (state ?? job.state) && job.stage === (stage ?? job.stage)
        if (matches && order > start) found.push(job)
      }
      return found
    },
    async add(jobs) {
      for (const job of jobs) if (!all.has(job.id)) put(job)
    },
    async commit({ revision, nextNonce }, jobs) {
      if (revision !== position.revision) return false
      position = { revision: revision + 1, nextNonce }
      jobs.forEach(put)
      return true
    },
    async prune(before) {
      const { size } = all
      for (const [id, { job }] of all) {
        if (job.stage === 'final' && job.updatedAt < before) all.delete(id)
      }
      return size - all.size
    },
    async close() {},
  }
}
