import { describeValue, EthwrightError, type Hex } from '@ethwright/primitives'
import { type Checkpoint, type History, toEntry } from './history.js'

/** A block that a {@link Cursor} can take back. */
export interface CursorBlock {
  readonly number: number
  readonly hash: Hex
  /** What was delivered from it, packed; or only how many logs, if they did not fit. */
  readonly items: readonly string[] | number
}

/** A stream's place, as plain JSON. Store it whole and pass it back unchanged. */
export interface Cursor {
  readonly version: 1
  readonly chainId: number
  /** A hash of the address and topics, or `'blocks'`. */
  readonly filter: string
  readonly fromBlock: number
  readonly timestamp: number
  readonly floor: { readonly number: number; readonly hash: Hex } | null
  readonly blocks: readonly CursorBlock[]
}

/** @limit Reorg window of a stream, in blocks. */
export const MAX_WINDOW = 16_384

/** The most characters that a cursor takes as JSON, apart from its items. */
export function overheadOf(window: number): number {
  return 320 + 128 * window
}

export function toCursor(history: History, chainId: number, filter: string): Cursor {
  const { fromBlock, timestamp, floor, entries } = history
  // Nothing is shared with the history, which a consumer could otherwise change.
  const blocks = entries.map(({ number, hash, items }) => ({
    number,
    hash,
    items: typeof items === 'number' ? items : [...items],
  }))
  return { version: 1, chainId, filter, fromBlock, timestamp, floor: floor && { ...floor }, blocks }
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
  if (cursor.version !== 1) throw invalid('cursor.version', '1', cursor.version)
  toNumber(cursor.chainId, 'cursor.chainId')
  if (typeof cursor.filter !== 'string') throw invalid('cursor.filter', 'text', cursor.filter)
  if (cursor.filter !== filter) {
    const message =
      'The cursor is from a stream with another address or topics, or of another kind. Start a new stream with fromBlock'
    throw new EthwrightError('watch.cursor-mismatch', message, { field: 'filter' })
  }
  const fromBlock = toNumber(cursor.fromBlock, 'cursor.fromBlock')
  const timestamp = toNumber(cursor.timestamp, 'cursor.timestamp')
  const floor = cursor.floor === null ? null : toCheckpoint(cursor.floor, 'cursor.floor')
  if (!Array.isArray(cursor.blocks) || cursor.blocks.length > MAX_WINDOW) {
    throw invalid('cursor.blocks', `a list of at most ${MAX_WINDOW} blocks`, cursor.blocks)
  }
  const first = floor ? floor.number + 1 : fromBlock
  const entries = Array.from(cursor.blocks, (block: CursorBlock, at) => {
    const field = `cursor.blocks[${at}]`
    const checkpoint = toCheckpoint(block, field)
    const { number, items } = block
    if (number !== first + at) throw invalid(`${field}.number`, `${first + at}`, number)
    if (typeof items === 'number' && filter !== 'blocks') {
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
