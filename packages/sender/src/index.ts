export type { SenderErrors } from './errors.js'
export type { Blocker, JobState } from './job/job.js'
export type { JobStatus } from './job/status.js'
export { openQueue } from './open-queue.js'
export type { JobWaitOptions, ListOptions, QueueOptions, SenderOptions } from './options.js'
export type { JobHandle, Queue } from './queue.js'
export type { QueueStats } from './report/stats.js'
export { createSender, type Sender } from './sender.js'
export { memoryStore } from './store/memory.js'
export type {
  JobCount,
  JobQuery,
  QueueOwner,
  QueuePosition,
  Store,
  StoredJob,
  StoredQueue,
} from './store/store.js'
export type { Submission } from './submit.js'
