export type { SenderErrors } from './errors.js'
export type { Blocker, JobState } from './job/job.js'
export type { JobStatus } from './job/status.js'
export type { JobWaitOptions, ListOptions, SenderOptions } from './options.js'
export { createSender, type JobHandle, type Sender } from './sender.js'
export { memoryStore } from './store/memory.js'
export type {
  JobQuery,
  QueueOwner,
  QueuePosition,
  Store,
  StoredJob,
  StoredQueue,
} from './store/store.js'
