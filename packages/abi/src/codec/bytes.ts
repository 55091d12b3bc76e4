import { type Hex, isBytes, textToBytes, toHex } from '@ethwright/primitives/core'
import { type Codec, toWord, WORD } from './codec.js'
import { claim, countValues, readCount } from './reader.js'
import { decodeUtf8 } from './utf8.js'

export function bytesCodec(type: 'bytes' | 'string'): Codec {
  return {
    type,
    dynamic: true,
    size: WORD,
    encode(value, inPlace) {
      const digits = contentOf(type, value).slice(2)
      const padded = digits.padEnd(Math.ceil(digits.length / WORD) * WORD, '0')
      return inPlace ? padded : toWord(digits.length / 2) + padded
    },
    decode(reader, at) {
      claim(reader, at, WORD)
      const size = readCount(reader, at) * 2
      const start = at + WORD
      // Like Solidity, this does not ask for the padding, which some old contracts leave out.
      claim(reader, start, size)
      if (type === 'string') countValues(reader, size / 32)
      const hex: Hex = `0x${reader.hex.slice(start, start + size)}`
      return type === 'bytes' ? hex : decodeUtf8(hex)
    },
  }
}

/** The bytes of a `bytes` or `string` value, with neither length nor padding. */
export function contentOf(type: 'bytes' | 'string', value: unknown): Hex {
  const isText = type === 'string' && !isBytes(value)
  return toHex(isText ? textToBytes(value as string, '') : (value as Hex), '')
}
