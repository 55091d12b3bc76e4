// What `@ethwright/transfers` shares with this package. The manual does not offer it to users.

export {
  historyUnavailable,
  inconsistent,
  invalidOption,
  isRefusal,
  lagging,
  markLasting,
  markLastingIfRepeated,
} from './failure.js'
export { checkKeys, READER_OPTIONS } from './options.js'
export { explainMissing } from './read/probe.js'
export { createReader, type Reader } from './read/reader.js'
export { isOwn, type Receipts, readReceipts } from './read/receipts.js'
export { inGroups } from './read/together.js'
export { iterate, type Session, send, warn } from './session.js'
export { followBounded } from './stream/bounded.js'
export type { Checkpoint } from './stream/history.js'
export { logSource } from './stream/log-source.js'
export { STREAM_OPTIONS } from './stream/settings.js'
export type { OldBlocks, Source } from './stream/source.js'
