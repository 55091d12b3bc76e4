import type { Reader } from './reader.js'

/** Hex digits in a word. Codecs work on hex, so every size and position counts digits. */
export const WORD = 64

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

export function toWord(integer: bigint | number): string {
  return integer.toString(16).padStart(WORD, '0')
}
