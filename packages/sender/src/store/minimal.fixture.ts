/**
 * A store as a user would write it from the first release's interface. It has no `count`, knows no
 * `states` or `stages`, and counts the rows that it hands out.
 */
export function minimalStore() {
  const rows = new Map()
  let position = { revision: 0, nextNonce: 0n }
  const handOut = (jobs) => {
    store.rowsRead += jobs.length
    store.largestRead = Math.max(store.largestRead, jobs.length)
    return jobs
  }
  const queue = {
    position: async () => position,
    get: async (ids) => handOut(ids.flatMap((id) => rows.get(id) ?? [])),
    async list({ state, stage, after, limit }) {
      if (after !== undefined && !rows.has(after)) return []
      const later = [...rows.values()].slice([...rows.keys()].indexOf(after) + 1)
      const fits = (job) => (!state || job.state === state) && (!stage || job.stage === stage)
      return handOut(later.filter(fits).slice(0, limit))
    },
    async add(jobs) {
      for (const job of jobs) if (!rows.has(job.id)) rows.set(job.id, job)
    },
    async commit({ revision, nextNonce }, jobs) {
      if (revision !== position.revision) return false
      position = { revision: revision + 1, nextNonce }
      for (const job of jobs) rows.set(job.id, job)
      return true
    },
    async prune(before) {
      const old = [...rows.values()].filter(
        (job) => job.stage === 'final' && job.updatedAt < before,
      )
      for (const { id } of old) rows.delete(id)
      return old.length
    },
    async close() {},
  }
  const store = { open: async () => queue, rowsRead: 0, largestRead: 0 }
  return store
}
