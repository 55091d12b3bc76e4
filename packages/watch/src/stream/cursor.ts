import { describeValue, EthwrightError, type Hex } from '@ethwright/primitives'
import { type Checkpoint, CLOSE, ENTRY_SIZE, type History, STRETCH, toEntry } from './history.js'

/** A block that a {@link Cursor} can take back. */
export interface CursorBlock {
  readonly number: number
  readonly hash: Hex
  /** What was delivered from it, packed; or, if that did not fit, a count since the block before. */
  readonly items: readonly string[] | number
}

/** A stream's place, as plain JSON. Store it whole and pass it back unchanged. */
export interface Cursor {
  /** Version 1 lists every block of its window. Version 2 may leave heights out. */
  readonly version: 1 | 2
  readonly chainId: number
  /** Names the kind of stream, and what it selects. */
  readonly filter: string
  readonly fromBlock: number
  readonly timestamp: number
  readonly floor: { readonly number: number; readonly hash: Hex } | null
  readonly blocks: readonly CursorBlock[]
}

/** @limit Reorg window of a stream, in blocks. */
export const MAX_WINDOW = 16_384

/** The most characters that a cursor takes apart from its blocks. */
const FRAME_SIZE = 320
/** A window may begin within a stretch, and the shed items may end within one. */
const SPARE_ENTRIES = 3

/** The most characters that a cursor takes as JSON, apart from its items. */
export function overheadOf(window: number): number {
  const far = window > CLOSE ? Math.ceil(window / STRETCH) + SPARE_ENTRIES : 0
  return FRAME_SIZE + ENTRY_SIZE * (Math.min(window, CLOSE) + far)
}

/** The longest window, of `CLOSE` blocks or more, whose overhead fits in a cursor of `size`. */
export function windowWithin(size: number): number {
  const stretches = Math.floor((size - overheadOf(CLOSE)) / ENTRY_SIZE) - SPARE_ENTRIES
  return Math.min(Math.max(stretches * STRETCH, CLOSE), MAX_WINDOW)
}

export function toCursor(history: History, chainId: number, filter: string): Cursor {
  const { fromBlock, timestamp, floor, entries } = history
  // Nothing is shared with the history, which a consumer could otherwise change.
  const blocks = entries.map(({ number, hash, items }) => ({
    number,
    hash,
    items: typeof items === 'number' ? items : [...items],
  }))
  return { version: 2, chainId, filter, fromBlock, timestamp, floor: floor && { ...floor }, blocks }
}

/** The history in a stored cursor, which must be for `filter`, with items that pass `isItem`. */
export function fromCursor(
  cursor: Cursor,
  filter: string,
  isItem: (text: string) => boolean,
): History {
  if (typeof cursor !== 'object') {
    throw invalid('cursor', 'an object; if it is JSON text, parse it first', cursor)
  }
  const { version } = cursor
  if (version !== 1 && version !== 2) throw invalid('cursor.version', '1 or 2', version)
  toNumber(cursor.chainId, 'cursor.chainId')
  if (typeof cursor.filter !== 'string') throw invalid('cursor.filter', 'text', cursor.filter)
  if (cursor.filter !== filter) {
    const message =
      'The cursor is from a stream with another filter (addresses, topics or tokens), or of another kind. Start a new stream with fromBlock'
    throw new EthwrightError('watch.cursor-mismatch', message, { field: 'filter' })
  }
  const fromBlock = toNumber(cursor.fromBlock, 'cursor.fromBlock')
  const timestamp = toNumber(cursor.timestamp, 'cursor.timestamp')
  const floor = cursor.floor === null ? null : toCheckpoint(cursor.floor, 'cursor.floor')
  if (!Array.isArray(cursor.blocks) || cursor.blocks.length > MAX_WINDOW) {
    throw invalid('cursor.blocks', `a list of at most ${MAX_WINDOW} blocks`, cursor.blocks)
  }
  let next = floor ? floor.number + 1 : fromBlock
  const entries = Array.from(cursor.blocks, (block: CursorBlock, at) => {
    const field = `cursor.blocks[${at}]`
    const checkpoint = toCheckpoint(block, field)
    const { number, items } = block
    if (version === 1 ? number !== next : number < next) {
      throw invalid(`${field}.number`, version === 1 ? `${next}` : `${next} or more`, number)
    }
    next = number + 1
    if (typeof items === 'number' && (version > 1 || filter !== 'blocks')) {
      return toEntry(checkpoint, toNumber(items, `${field}.items`))
    }
    if (Array.isArray(items) && items.every((item) => typeof item === 'string' && isItem(item))) {
      return toEntry(checkpoint, [...items])
    }
    throw invalid(`${field}.items`, 'what a stream wrote there', items)
  })
  return { fromBlock, timestamp, floor, entries }
}

function toCheckpoint(block: Checkpoint, field: string): Checkpoint {
  const number = toNumber(block?.number, `${field}.number`)
  const { hash } = block
  if (typeof hash === 'string' && /^0x[0-9a-f]{64}$/.test(hash)) return { number, hash }
  throw invalid(`${field}.hash`, 'a block hash', hash)
}

function toNumber(value: number, field: string): number {
  if (Number.isSafeInteger(value) && value >= 0) return value
  throw invalid(field, 'a whole number', value)
}

function invalid(field: string, expected: string, value: unknown) {
  const message = `${field}: got ${describeValue(value)}, but expected ${expected}`
  return new EthwrightError('watch.invalid-cursor', message, { field })
}
