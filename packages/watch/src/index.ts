export {
  bloomHas,
  bloomHasAddress,
  bloomHasTopic,
  bloomMatchesFilter,
  createBloom,
  mergeBlooms,
} from './bloom.js'
export type { WatchErrors } from './errors.js'
export type { LogSelection } from './filter.js'
export type { LogOptions, WatchOptions } from './options.js'
export { type ScanOptions, type ScanProgress, scanLogs } from './scan.js'
export { type RemovedBlock, streamBlocks } from './stream/blocks.js'
export type { Cursor, CursorBlock } from './stream/cursor.js'
export type { StreamUpdate } from './stream/follow.js'
export { type StreamLogsOptions, streamLogs } from './stream/logs.js'
export type { StreamOptions } from './stream/settings.js'
