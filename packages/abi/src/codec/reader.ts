import { type BytesLike, toHex } from '@ethwright/primitives/core'
import { type Codec, type Reader, WORD, zerosTest } from './codec.js'
import { pastLimit, problem } from './path.js'

/** Options of everything that decodes. */
export interface DecodeOptions {
  /**
   * Reads data as contracts built before Solidity 0.8 do: bits that a type does not use are masked,
   * and an offset may point backwards. Without it, both are refused.
   */
  readonly lenient?: boolean | undefined
}

/** @limit Size of ABI data to decode, in bytes. */
const MAX_SIZE = 33_554_432
/** @limit Size of ABI data to decode, in values. A tuple or array counts as four, and text as one for each 16 bytes. */
const MAX_VALUES = 1_048_576
/** @limit Data read through overlapping ABI offsets, in multiples of the data's size. */
const MAX_AMPLIFICATION = 4

export function openReader(
  data: BytesLike,
  options: DecodeOptions | undefined,
  topics?: readonly BytesLike[],
): Reader {
  if (data?.length > (typeof data === 'string' ? MAX_SIZE * 2 + 2 : MAX_SIZE)) {
    throw pastLimit(MAX_SIZE, 'bytes', 'data')
  }
  return {
    hex: toHex(data, 'data'),
    lenient: options?.lenient === true,
    topics,
    claimed: 0,
    values: 0,
  }
}

/** Checks that `size` digits can be read at `at`. Nothing is allocated before it is claimed. */
export function claim(reader: Reader, at: number, size: number): void {
  const { length } = reader.hex
  if (!(at + size <= length)) {
    const sizes = `${(at + size) / 2 - 1} bytes of data, got ${length / 2 - 1}`
    throw problem('abi.malformed', `expected at least ${sizes}`)
  }
  reader.claimed += size
  if (reader.claimed > length * MAX_AMPLIFICATION) {
    throw pastLimit(MAX_AMPLIFICATION, 'times the size of the data, as its offsets overlap')
  }
}

export function countValues(reader: Reader, values: number): void {
  reader.values += values
  if (reader.values > MAX_VALUES) throw pastLimit(MAX_VALUES, 'values')
}

// A count has at most 8 digits, so the other 56 of its word are zeros.
const isSmall = /* @__PURE__ */ zerosTest(56)

/** The offset or length in the word at `at`. */
export function readCount({ hex }: Reader, at: number): number {
  if (!isSmall(hex, at)) {
    throw problem('abi.malformed', `the offset or length at byte ${at / 2 - 1} is far too large`)
  }
  let count = 0
  for (let i = at + 56; i < at + WORD; i++) {
    const code = hex.charCodeAt(i)
    // The hex is lowercase. In ASCII, `0` is 48 and `a` is 97.
    const digit = code < 97 ? code - 48 : code - 97 + 10
    count = count * 16 + digit
  }
  return count
}

/** The member at `at` of the head that begins at `start` and takes up `headSize`. */
export function readMember(
  reader: Reader,
  codec: Codec,
  at: number,
  start: number,
  headSize: number,
): unknown {
  countValues(reader, 1)
  if (!codec.dynamic) return codec.decode(reader, at)
  const offset = readCount(reader, at) * 2
  if (offset < headSize && !reader.lenient) {
    throw problem('abi.malformed', `the offset at byte ${at / 2 - 1} points backwards`)
  }
  return codec.decode(reader, start + offset)
}
