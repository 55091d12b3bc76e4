import { EthwrightError } from './error.js'
import { type BytesLike, digitValue, type Hex, toHex } from './hex.js'
import { type Integer, toUint } from './integer.js'

/** What RLP can carry: bytes, unsigned integers, and lists of them. */
export type RlpInput = BytesLike | Integer | readonly RlpInput[]

/** Decoded RLP. The encoding does not say which byte strings were integers. */
export type RlpValue = Hex | RlpValue[]

/** @limit Size of RLP, in bytes. */
const MAX_SIZE = 33_554_432
/** @limit Nesting of RLP lists, in levels. */
const MAX_DEPTH = 128
/** @limit Size of RLP to decode, in items. */
const MAX_ITEMS = 1_048_576

/**
 * The RLP encoding of `value`. An integer is written as its shortest big-endian bytes.
 *
 * @example
 * encodeRlp(['0x636174', 1024n]) // '0xc783636174820400'
 */
export function encodeRlp(value: RlpInput): Hex {
  return `0x${encodeItem(value, 0)}`
}

function encodeItem(value: RlpInput, depth: number): string {
  if (Array.isArray(value)) {
    if (depth >= MAX_DEPTH) throw tooDeep()
    let payload = ''
    for (const item of value) {
      payload += encodeItem(item, depth + 1)
      if (payload.length > MAX_SIZE * 2) throw tooLarge()
    }
    return header(0xc0, payload.length / 2) + payload
  }
  const digits =
    typeof value === 'bigint' || typeof value === 'number'
      ? shortestDigits(toUint(value, 'RLP item'))
      : toHex(value as BytesLike, 'RLP item').slice(2)
  const isOwnEncoding = digits.length === 2 && digits < '80'
  return isOwnEncoding ? digits : header(0x80, digits.length / 2) + digits
}

function header(base: number, size: number): string {
  if (size < 56) return (base + size).toString(16)
  if (size > MAX_SIZE) throw tooLarge()
  const digits = shortestDigits(size)
  return (base + 55 + digits.length / 2).toString(16) + digits
}

function shortestDigits(value: Integer): string {
  const digits = value ? value.toString(16) : ''
  return digits.length % 2 ? `0${digits}` : digits
}

/**
 * The value that `data` encodes. Only the canonical encoding is accepted, so that one value never
 * has two hashes.
 *
 * @example
 * decodeRlp('0xc783636174820400') // ['0x636174', '0x0400']
 */
export function decodeRlp(data: BytesLike): RlpValue {
  if (data?.length > (typeof data === 'string' ? MAX_SIZE * 2 + 2 : MAX_SIZE)) throw tooLarge()
  const hex = toHex(data, 'RLP')
  const reader = { hex, at: 2, items: 0 }
  const value = decodeItem(reader, hex.length, 0)
  if (reader.at < hex.length) throw badItem('rlp.malformed', reader.at, 'is left over')
  return value
}

interface Reader {
  readonly hex: Hex
  at: number
  /** How many have been read, in all lists. */
  items: number
}

/** Positions count hex digits. `end` is where the enclosing list stops. */
function decodeItem(reader: Reader, end: number, depth: number): RlpValue {
  const { hex, at } = reader
  if (at >= end) throw badItem('rlp.malformed', at, 'is missing')
  if (++reader.items > MAX_ITEMS) throw tooMany()
  const first = byteAt(hex, at)
  const isList = first >= 0xc0
  let start = first < 0x80 ? at : at + 2
  let size = first < 0x80 ? 1 : first - (isList ? 0xc0 : 0x80)
  if (size > 55) {
    start += (size - 55) * 2
    if (start > end) throw badItem('rlp.malformed', at, 'is cut short')
    size = Number.parseInt(hex.slice(at + 2, start), 16)
    if (size < 56 || byteAt(hex, at + 2) === 0) {
      throw badItem('rlp.non-canonical', at, 'has a length that is not in its shortest form')
    }
  }
  const stop = start + size * 2
  if (stop > end) throw badItem('rlp.malformed', at, 'is cut short')
  if (!isList) {
    if (first === 0x81 && byteAt(hex, start) < 0x80) {
      throw badItem('rlp.non-canonical', at, 'is a byte below 0x80 with a needless prefix')
    }
    reader.at = stop
    return `0x${hex.slice(start, stop)}`
  }
  if (depth >= MAX_DEPTH) throw tooDeep()
  const items: RlpValue[] = []
  reader.at = start
  while (reader.at < stop) items.push(decodeItem(reader, stop, depth + 1))
  // A short list that has grown holds room for many more items; its copy does not.
  return items.slice()
}

function byteAt(hex: string, at: number): number {
  return (digitValue(hex.charCodeAt(at)) << 4) | digitValue(hex.charCodeAt(at + 1))
}

function badItem(code: 'rlp.malformed' | 'rlp.non-canonical', at: number, problem: string) {
  const offset = at / 2 - 1
  return new EthwrightError(code, `The RLP item at byte ${offset} ${problem}`, { offset })
}

const tooDeep = () =>
  new EthwrightError('rlp.limit', `RLP nests past ${MAX_DEPTH} levels`, { limit: MAX_DEPTH })
const tooMany = () =>
  new EthwrightError('rlp.limit', `RLP has over ${MAX_ITEMS} items`, { limit: MAX_ITEMS })
const tooLarge = () =>
  new EthwrightError('rlp.limit', `RLP is over ${MAX_SIZE} bytes`, { limit: MAX_SIZE })
