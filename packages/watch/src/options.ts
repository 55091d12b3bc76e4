import { describeValue, EthwrightError, type SignalOptions } from '@ethwright/primitives'
import type { Log } from '@ethwright/rpc-core'
import { invalidOption } from './failure.js'
import type { LogSelection } from './filter.js'

/** What scans and streams share. */
export interface WatchOptions extends SignalOptions {
  /**
   * Hears of each problem that does not end the loop: an outage, a lagging node, a log that does
   * not decode. Throw from it to end the loop. Without it, lasting problems go to `console.warn`.
   */
  readonly onError?: ((error: unknown) => void) | undefined
}

/** What scans and streams of logs share. A contract's event filter fits here as it is. */
export interface LogOptions<Event = Log> extends LogSelection, WatchOptions {
  /**
   * Turns each log into what is delivered. A log on which it throws goes to `onError` instead. It
   * is in `details.log` there, and comes again with `removed: true` if a reorg orphans it.
   */
  readonly decodeLog?: ((log: Log) => Event) | undefined
  /** The most blocks in one `eth_getLogs`. By default the provider's limit is learnt. */
  readonly maxRange?: number | undefined
  /** How many ranges of old blocks are in flight at once. The default is 4. */
  readonly concurrency?: number | undefined
  /**
   * Within this many blocks of the head, a reply that shows no logs is confirmed in another way, in
   * case it came from a node that lags. The default is 128.
   */
  readonly maxLag?: number | undefined
  /**
   * Saves the reading of whole blocks to confirm an empty reply. Set it only for a single node that
   * fails, rather than answers `[]`, when asked for the logs of a block hash that it lacks.
   */
  readonly trustEmptyLogs?: boolean | undefined
}

/** The names of the options that say how logs are read. */
export const READER_OPTIONS = ['maxRange', 'concurrency', 'maxLag', 'trustEmptyLogs']
export const LOG_OPTIONS = [
  'address',
  'topics',
  'decodeLog',
  'maxRange',
  'concurrency',
  'maxLag',
  'trustEmptyLogs',
]

/** Refuses keys that `known` does not list: a misspelt `address` would select every contract. */
export function checkKeys(options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || !options) throw invalidOption('options', 'an object', options)
  const keys = [...known, 'onError', 'signal']
  for (const [option, value] of Object.entries(options)) {
    if (value === undefined) continue
    if (!keys.includes(option)) {
      const message = `Unknown option ${describeValue(option)}; the options are ${keys.join(', ')}`
      throw new EthwrightError('watch.invalid-option', message, { option })
    }
    if (/^(on|decode)/.test(option) && typeof value !== 'function') {
      throw invalidOption(option, 'a function', value)
    }
  }
}

/** A whole number within bounds. A `bigint` is taken too. */
export function toCount(
  value: unknown,
  option: string,
  least: number,
  most = Number.MAX_SAFE_INTEGER,
): number {
  const count = typeof value === 'bigint' ? Number(value) : (value as number)
  if (Number.isInteger(count) && count >= least && count <= most) return count
  const bounds = most < Number.MAX_SAFE_INTEGER ? `from ${least} to ${most}` : `of ${least} or more`
  throw invalidOption(option, `a whole number ${bounds}`, value)
}

/** The tags that name a sealed block whose height only the node knows. */
export type HeadTag = 'latest' | 'safe' | 'finalized'

export function toHeight(value: unknown, option: string): number | HeadTag {
  if (value === 'earliest') return 0
  if (value === 'latest' || value === 'safe' || value === 'finalized') return value
  if (typeof value !== 'string') return toCount(value, option, 0)
  throw invalidOption(option, "a block number, 'earliest', 'latest', 'safe' or 'finalized'", value)
}
