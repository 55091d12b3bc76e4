import type { Client, Log } from '@ethwright/rpc-core'
import { decodeAll } from '../decode.js'
import { checkKeys, LOG_OPTIONS, type LogOptions } from '../options.js'
import { createReader } from '../read/reader.js'
import { iterate, type Session } from '../session.js'
import { followBounded } from './bounded.js'
import type { StreamUpdate } from './follow.js'
import { logSource } from './log-source.js'
import { STREAM_OPTIONS, type StreamOptions } from './settings.js'

const USUAL_CURSOR_SIZE = 524_288

/** Options of {@link streamLogs}. */
export interface StreamLogsOptions<Event = Log> extends LogOptions<Event>, StreamOptions {
  /**
   * The most characters that a cursor may take as JSON. Past it, the oldest logs are left out of
   * the cursor. The default is 524,288, or more for a `reorgWindow` of over 2,000 blocks.
   */
  readonly maxCursorSize?: number | undefined
}

/**
 * Every matching log, once and in order, with orphaned logs taken back: a consumer that undoes
 * `removed` and applies `added` holds exactly the chain's logs. It catches up from a block or a
 * cursor and then stays live, until the loop is left or `signal` is aborted.
 *
 * @example
 * for await (const { removed, added, cursor } of streamLogs(client, { address, fromBlock: 0n })) {
 *   save(removed, added, cursor)
 * }
 */
export function streamLogs<Event = Log>(
  client: Client,
  options: StreamLogsOptions<Event> = {},
): AsyncGenerator<StreamUpdate<Event>, void, undefined> {
  return iterate(client, options, (session) => stream(session, options))
}

async function* stream<Event>(session: Session, options: StreamLogsOptions<Event>) {
  checkKeys(options, [...LOG_OPTIONS, ...STREAM_OPTIONS, 'maxCursorSize'])
  const updates = followBounded(session, options, USUAL_CURSOR_SIZE, (maxCursorSize) =>
    logSource(session, createReader(options), maxCursorSize),
  )
  for await (const update of updates) {
    const removed = decodeAll(session, options, update.removed)
    yield { ...update, removed, added: decodeAll(session, options, update.added) }
  }
}
