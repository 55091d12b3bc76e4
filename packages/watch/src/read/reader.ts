import { type Filter, toFilter } from '../filter.js'
import { type LogOptions, toCount } from '../options.js'
import type { Probe } from './probe.js'
import { initialSize, type RangeSize } from './range-size.js'

/** @limit Ranges of logs in flight at once, in requests. */
const MAX_CONCURRENCY = 64

/**
 * What shows that a node still has the start of a range. Some that have pruned old receipts leave
 * their logs out of a reply, with no error.
 */
interface OldEnd {
  /** The blocks that were searched. */
  readonly from: number
  readonly to: number
  /** For the first of them that may have logs. */
  readonly probe: Probe | undefined
  /** For a later block, once the node has pruned that one behind the reader's back. */
  renewed?: Probe | undefined
}

/** The logs that one scan or stream wants, and what it has learnt about getting them. */
export interface Reader {
  readonly filter: Filter
  readonly concurrency: number
  readonly maxLag: number
  readonly trustEmptyLogs: boolean
  /** How often a range is tried before its failure is thrown. A stream has no such limit. */
  readonly attempts: number | undefined
  size: RangeSize
  /** The filter, in as many parts as the node needs. */
  parts: readonly Filter[]
  /** Whether the node has answered a query with parts of this size. */
  isFilterTaken: boolean
  oldEnd?: OldEnd
}

/** Checks the options that select logs and say how they are read. */
export function createReader(options: LogOptions<unknown>, attempts?: number): Reader {
  const { concurrency = 4, maxLag = 128, maxRange = Number.MAX_SAFE_INTEGER } = options
  const filter = toFilter(options)
  return {
    filter,
    concurrency: toCount(concurrency, 'concurrency', 1, MAX_CONCURRENCY),
    maxLag: toCount(maxLag, 'maxLag', 0),
    trustEmptyLogs: options.trustEmptyLogs === true,
    attempts,
    size: initialSize(toCount(maxRange, 'maxRange', 1)),
    parts: [filter],
    isFilterTaken: false,
  }
}
