import { isError } from '@ethwright/primitives'
import type { Client, Log } from '@ethwright/rpc-core'
import { type StreamLogsOptions, streamLogs } from '@ethwright/watch'
import { toError } from '../errors.js'

interface Entry<Event> {
  readonly blockHash: Log['blockHash']
  readonly event: Event
}

export interface Progress<Event> {
  readonly status: 'idle' | 'loading' | 'live' | 'reconnecting' | 'failed'
  readonly error?: Error | undefined
  readonly entries: readonly Entry<Event>[]
}

/** @limit Events that `useEvents` keeps beyond its `limit`, to fill the list again after a reorg. */
const SPARE_EVENTS = 1_000

export const LOADING: Progress<never> = { entries: [], status: 'loading' }

/** Keeps a list equal to the chain's logs, and shows it whenever it or the stream's state changes. */
export async function follow<Event>(
  { client, limit }: { readonly client: Client; readonly limit: number },
  settings: { readonly current: StreamLogsOptions<Event> },
  show: (progress: Progress<Event>) => void,
  signal: AbortSignal,
): Promise<void> {
  let progress: Progress<Event> = LOADING
  function report(
    entries: Progress<Event>['entries'],
    status: Progress<Event>['status'],
    error?: Error,
  ) {
    if (entries === progress.entries && status === progress.status && !error) return
    progress = { entries, status, error }
    show(progress)
  }
  function decodeLog(log: Log): Entry<Event> {
    const decode = settings.current.decodeLog
    return { blockHash: log.blockHash, event: decode ? decode(log) : (log as Event) }
  }
  function onError(error: unknown) {
    settings.current.onError?.(error)
    if (isError(error, 'watch.undecodable-log') || isError(error, 'watch.cursor-full')) return
    // The node answers, and only makes no blocks, as a development chain does while it is idle.
    if (isError(error, 'watch.head-stalled')) report(progress.entries, 'live')
    else report(progress.entries, 'reconnecting', toError(error))
  }

  show(progress)
  try {
    const updates = streamLogs(client, { ...settings.current, decodeLog, onError, signal })
    let hasCaughtUp = false
    for await (const { removed, added, caughtUp } of updates) {
      hasCaughtUp ||= caughtUp
      const entries = apply(progress.entries, removed, added, limit + SPARE_EVENTS)
      report(entries, hasCaughtUp ? 'live' : 'loading')
    }
  } catch (error) {
    report(progress.entries, 'failed', toError(error))
  }
}

/** The newest `most` entries after an update, or the same array if it changes none. */
function apply<Event>(
  entries: readonly Entry<Event>[],
  removed: readonly Entry<Event>[],
  added: readonly Entry<Event>[],
  most: number,
): readonly Entry<Event>[] {
  if (!removed.length && !added.length) return entries
  // A reorg takes whole blocks, and on some chains a log's index does not tell it from another.
  const orphaned = new Set(removed.map(({ blockHash }) => blockHash))
  return entries
    .filter(({ blockHash }) => !orphaned.has(blockHash))
    .concat(added)
    .slice(-most)
}
