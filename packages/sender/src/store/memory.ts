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

const inOrder = (entries: Set<Entry>) => [...entries].sort((a, b) => a.order - b.order)

function memoryQueue(): StoredQueue {
  let position: QueuePosition = { revision: 0, nextNonce: 0n }
  let added = 0
  // The first two keep the order of addition.
  const all = new Map<string, Entry>()
  let unfinished = new Set<Entry>()
  const active = new Set<Entry>()
  let isInOrder = true

  function put(job: StoredJob) {
    const entry = all.get(job.id) ?? { order: ++added, job }
    const isReopened = entry.job.stage === 'final' && job.stage !== 'final'
    entry.job = { ...job }
    all.set(job.id, entry)
    unfinished[job.stage === 'final' ? 'delete' : 'add'](entry)
    active[job.stage === 'active' ? 'add' : 'delete'](entry)
    isInOrder &&= !isReopened
  }

  function candidates(stage: StoredJob['stage'] | undefined): Iterable<Entry> {
    if (stage === 'active') return inOrder(active)
    if (stage !== 'queued') return all.values()
    if (!isInOrder) unfinished = new Set(inOrder(unfinished))
    isInOrder = true
    return unfinished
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
