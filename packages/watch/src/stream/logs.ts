import { EthwrightError } from '@ethwright/primitives'
import type { Client, Log } from '@ethwright/rpc-core'
import { decodeAll } from '../decode.js'
import { checkKeys, LOG_OPTIONS, type LogOptions, toCount } from '../options.js'
import { createReader } from '../read/reader.js'
import { iterate, type Session, warn } from '../session.js'
import { type Cursor, overheadOf } from './cursor.js'
import { follow, type StreamUpdate } from './follow.js'
import { CLOSE, ENTRY_SIZE } from './history.js'
import { logSource } from './log-source.js'
import { STREAM_OPTIONS, type StreamOptions, toSettings } from './settings.js'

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
  checkKeys(options, `${LOG_OPTIONS} ${STREAM_OPTIONS} maxCursorSize`)
  const settings = toSettings(options)
  const { window = CLOSE } = settings
  const usualSize = Math.max(USUAL_CURSOR_SIZE, (overheadOf(0) + ENTRY_SIZE * window) * 2)
  const wanted = options.maxCursorSize ?? usualSize
  const maxCursorSize = toCount(wanted, 'maxCursorSize', overheadOf(window))
  const source = logSource(session, createReader(options), maxCursorSize)

  let hasBeenFull = false
  for await (const update of follow(session, source, settings)) {
    if (!hasBeenFull && newestShed(update.cursor) > newestShed(settings.cursor)) {
      hasBeenFull = true
      const message = `The logs of the reorg window do not fit in a cursor of ${maxCursorSize} characters. After a restart, the oldest can be taken back only if the node still has them. Raise maxCursorSize, or lower reorgWindow`
      const report = session.onError ?? warn
      report(new EthwrightError('watch.cursor-full', message, { maxCursorSize }))
    }
    const removed = decodeAll(session, options, update.removed)
    yield { ...update, removed, added: decodeAll(session, options, update.added) }
  }
}

function newestShed(cursor: Cursor | undefined): number {
  return cursor?.blocks.findLast((block) => typeof block.items === 'number')?.number ?? -1
}
