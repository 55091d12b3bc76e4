import { type Codec, toWord, WORD } from './codec.js'
import { invalidValue, problem, within } from './path.js'
import { claim, countValues, readCount, readMember } from './reader.js'

/** The codec of `item[length]` or, with no length, of `item[]`. */
export function arrayCodec(item: Codec, length: number | undefined): Codec {
  const dynamic = length === undefined || item.dynamic
  return {
    type: `${item.type}[${length ?? ''}]`,
    dynamic,
    size: dynamic ? WORD : length * item.size,
    encode(value, inPlace) {
      const values = toList(value, length)
      const items = encodeSequence(values, values.length * item.size, inPlace, () => item, atIndex)
      return length === undefined && !inPlace ? toWord(values.length) + items : items
    },
    decode(reader, at) {
      countValues(reader, 3)
      let start = at
      let count = length
      if (count === undefined) {
        claim(reader, at, WORD)
        count = readCount(reader, at)
        start += WORD
      }
      const headSize = count * item.size
      if (dynamic) claim(reader, start, headSize)
      const values: unknown[] = []
      try {
        for (let i = 0; i < count; i++) {
          values.push(readMember(reader, item, start + i * item.size, start, headSize))
        }
      } catch (error) {
        throw within(atIndex(values.length), error)
      }
      return values
    },
  }
}

export const atIndex = (index: number) => `[${index}]`

/** `value` as an array, of exactly `length` items if that is given. */
export function toList(value: unknown, length: number | undefined): readonly unknown[] {
  if (!Array.isArray(value)) throw invalidValue('an array', value)
  if (length === undefined || value.length === length) return value
  const expected = `${length} value${length === 1 ? '' : 's'}`
  throw problem('abi.invalid-value', `expected ${expected}, got ${value.length}`)
}

/** The heads of `values`, then their tails: the layout that arrays and tuples share. */
export function encodeSequence(
  values: readonly unknown[],
  headSize: number,
  inPlace: boolean | undefined,
  codecAt: (index: number) => Codec,
  segmentAt: (index: number) => string,
): string {
  let head = ''
  let tail = ''
  let i = 0
  try {
    for (; i < values.length; i++) {
      const codec = codecAt(i)
      const digits = codec.encode(values[i], inPlace)
      if (codec.dynamic && !inPlace) {
        head += toWord((headSize + tail.length) / 2)
        tail += digits
      } else head += digits
    }
  } catch (error) {
    throw within(segmentAt(i), error)
  }
  return head + tail
}
