import { unknownJob } from '../errors.js'
import { type Blocker, type Job, withBlocker } from '../job/job.js'
import { type JobStatus, toStatus } from '../job/status.js'
import type { Ledger } from '../ledger.js'
import type { Filter } from '../options.js'
import type { JobQuery } from '../store/store.js'

/** What holds up every queued job. Only the first in line has its blocker on record. */
export async function blockerOfLine(ledger: Ledger): Promise<Blocker | undefined> {
  const { isPaused, unshownUpTo } = (await ledger.base()).notes
  if (isPaused) return 'paused'
  if (unshownUpTo !== undefined) return 'unknown-nonces'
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
  const page: JobStatus[] = []
  for await (const stored of ledger.scan({ ...whereToLook(filter, blocker), after, limit })) {
    const job = inLine(stored, blocker)
    if (states && !states.includes(job.state)) continue
    if (blockers && !(job.blockedBy && blockers.includes(job.blockedBy))) continue
    if (page.push(toStatus(job)) === limit) return page
  }
  // An empty page would pass for the end of the list.
  if (after && !page.length && !(await ledger.get([after])).length) throw unknownJob(after)
  return page
}

/** The rows among which all jobs that fit are. */
function whereToLook(
  { states, final, blockers }: Filter,
  lineBlocker: Blocker | undefined,
): Pick<JobQuery, 'states' | 'stages'> {
  const unfinished = ['queued', 'active'] as const
  const stages = final === undefined ? undefined : final ? (['final'] as const) : unfinished
  if (!blockers) return { states, stages }
  // Only queued and pending jobs are blocked, and the queued ones all by one thing.
  const isLine = lineBlocker !== undefined && blockers.includes(lineBlocker)
  return { states: isLine ? ['queued', 'pending'] : ['pending'], stages: final ? [] : undefined }
}
