import { EthwrightError } from '@ethwright/primitives'
import { toCount } from '../options.js'
import { type Session, warn } from '../session.js'
import { type Cursor, overheadOf } from './cursor.js'
import { follow, type StreamUpdate } from './follow.js'
import { CLOSE, ENTRY_SIZE } from './history.js'
import { type StreamOptions, toSettings } from './settings.js'
import type { Source } from './source.js'

/** A stream whose cursor keeps to `maxCursorSize`, or else to `usualSize`, and says when it is full. */
export async function* followBounded<Item>(
  session: Session,
  options: StreamOptions & { readonly maxCursorSize?: number | undefined },
  usualSize: number,
  createSource: (maxCursorSize: number) => Source<Item, Item>,
): AsyncGenerator<StreamUpdate<Item>> {
  const settings = toSettings(options)
  const { window = CLOSE } = settings
  const forWindow = (overheadOf(0) + ENTRY_SIZE * window) * 2
  const wanted = options.maxCursorSize ?? Math.max(usualSize, forWindow)
  const maxCursorSize = toCount(wanted, 'maxCursorSize', overheadOf(window))
  const source = createSource(maxCursorSize)

  let hasBeenFull = false
  for await (const update of follow(session, source, settings)) {
    if (!hasBeenFull && newestShed(update.cursor) > newestShed(settings.cursor)) {
      hasBeenFull = true
      const fate = source.reread
        ? 'can be taken back only if the node still has them'
        : 'cannot be taken back'
      const message = `The events of the reorg window do not fit in a cursor of ${maxCursorSize} characters. After a restart, the oldest ${fate}. Raise maxCursorSize, or lower reorgWindow`
      const report = session.onError ?? warn
      report(new EthwrightError('watch.cursor-full', message, { maxCursorSize }))
    }
    yield update
  }
}

function newestShed(cursor: Cursor | undefined): number {
  return cursor?.blocks.findLast((block) => typeof block.items === 'number')?.number ?? -1
}
