import { unknownJob } from '../errors.js'
import { type Blocker, type Job, withBlocker } from '../job/job.js'
import { type JobStatus, toStatus } from '../job/status.js'
import type { Ledger } from '../ledger.js'
import type { Filter } from '../options.js'
import type { StoredJob } from '../store/store.js'

/** What holds up every queued job. Only the first in line has its blocker on record. */
export async function blockerOfLine(ledger: Ledger): Promise<Blocker | undefined> {
  if ((await ledger.base()).notes.isPaused) return 'paused'
  return (await ledger.nextInLine(1))[0]?.blockedBy
}

const isQueued = ({ state }: Job) => state === 'queued'

const inLine = (job: Job, blocker: Blocker | undefined) =>
  isQueued(job) ? withBlocker(job, blocker) : job

export async function describeJobs(ledger: Ledger, jobs: readonly Job[]): Promise<JobStatus[]> {
  const blocker = jobs.some(isQueued) ? await blockerOfLine(ledger) : undefined
  return jobs.map((job) => toStatus(inLine(job, blocker)))
}

export async function listJobs(ledger: Ledger, filter: Filter): Promise<JobStatus[]> {
  const { states, blockers, after, limit } = filter
  const blocker = await blockerOfLine(ledger)
  const stages = stagesOf(filter, blocker)
  const page: JobStatus[] = []
  for await (const stored of ledger.scan({ states, stages, after, limit })) {
    const job = inLine(stored, blocker)
    if (blockers && !(job.blockedBy && blockers.includes(job.blockedBy))) continue
    if (page.push(toStatus(job)) === limit) return page
  }
  // An empty page would pass for the end of the list.
  if (after && !page.length && !(await ledger.get([after])).length) throw unknownJob(after)
  return page
}

/** The stages in which a job that fits can be, if not in all. */
function stagesOf(
  { final, blockers }: Filter,
  lineBlocker: Blocker | undefined,
): StoredJob['stage'][] | undefined {
  if (final) return ['final']
  if (!blockers) return final === false ? ['queued', 'active'] : undefined
  return lineBlocker && blockers.includes(lineBlocker) ? ['queued', 'active'] : ['active']
}
