import type { BytesLike, Hex } from '@ethwright/primitives/core'

/** Hex digits in a word. Codecs work on hex, so every size and position counts digits. */
export const WORD = 64

/** The state of one decoding. */
export interface Reader {
  readonly hex: Hex
  readonly lenient: boolean
  /** The topics, when `hex` is a log's data. */
  readonly topics: readonly BytesLike[] | undefined
  /** The digits claimed so far, counting again those that several offsets share. */
  claimed: number
  /** What has been read so far, as `MAX_VALUES` counts it. */
  values: number
}

/** One ABI type, prepared into closures. */
export interface Codec {
  /** The canonical name, as signatures spell it. */
  readonly type: string
  /** Whether the value sits in the tail, behind an offset. */
  readonly dynamic: boolean
  /** What the value, or its offset, takes up in the enclosing head. */
  readonly size: number
  /** Lowercase digits. `inPlace` leaves out offsets and lengths, as topics and packing do. */
  encode(value: unknown, inPlace?: boolean): string
  /** The value at `at`. For a static type, the caller has checked that the data reaches so far. */
  decode(reader: Reader, at: number): unknown
}

const ZEROS = '0000000000000000000000000000000000000000000000000000000000000000'

/** `digits` with zeros before them to fill a word. It is twice as quick as `padStart`. */
export function padWord(digits: string): string {
  return ZEROS.slice(digits.length) + digits
}

export function toWord(integer: bigint | number): string {
  return padWord(integer.toString(16))
}

/**
 * Gives a test of whether `hex` has `count` zeros at `at`. A sticky pattern, spelt out in full,
 * compares several digits at a time and makes no string.
 */
export function zerosTest(count: number): (hex: string, at: number) => boolean {
  const pattern = new RegExp('0'.repeat(count), 'y')
  return (hex, at) => {
    pattern.lastIndex = at
    return pattern.test(hex)
  }
}
