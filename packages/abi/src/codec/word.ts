import {
  type BytesLike,
  EthwrightError,
  type Hex,
  type Integer,
  toAddress,
  toBigInt,
  toHex,
} from '@ethwright/primitives'
import { type Codec, toWord, WORD } from './codec.js'
import { invalidValue } from './path.js'
import type { Reader } from './reader.js'

// The types that fill exactly one word.

export function integerCodec(type: string, bits: number, asNumber: boolean): Codec {
  const signed = type[0] !== 'u'
  const max = (1n << BigInt(signed ? bits - 1 : bits)) - 1n
  const min = signed ? ~max : 0n
  return wordCodec(
    type,
    (value) => {
      const integer = toBigInt(value as Integer, '')
      if (integer < min || integer > max) {
        const message = `: ${integer} does not fit ${type} (${min} to ${max})`
        throw new EthwrightError('abi.out-of-range', message, { path: '', type })
      }
      return toWord(integer < 0n ? BigInt.asUintN(256, integer) : integer)
    },
    (reader, at) => {
      let integer = BigInt(wordAt(reader, at))
      if (signed) integer = BigInt.asIntN(256, integer)
      if (integer < min || integer > max) {
        refuseUnlessLenient(reader, at, type)
        integer = signed ? BigInt.asIntN(bits, integer) : integer & max
      }
      return asNumber ? Number(integer) : integer
    },
  )
}

export function addressCodec(): Codec {
  const padding = '0'.repeat(24)
  const clean = /0{24}/y
  return wordCodec(
    'address',
    (value) => padding + toAddress(value as string, '').slice(2),
    (reader, at) => {
      if (!matchesAt(clean, reader, at)) refuseUnlessLenient(reader, at, 'address')
      return `0x${reader.hex.slice(at + 24, at + WORD)}`
    },
  )
}

export function boolCodec(): Codec {
  const clean = /0{63}[01]/y
  return wordCodec(
    'bool',
    (value) => {
      if (typeof value !== 'boolean') throw invalidValue('true or false', value)
      return toWord(+value)
    },
    (reader, at) => {
      if (matchesAt(clean, reader, at)) return reader.hex[at + 63] === '1'
      refuseUnlessLenient(reader, at, 'bool')
      // Solidity cleans a bool by comparing it with zero, so 2 is true.
      return true
    },
  )
}

export function fixedBytesCodec(type: string, size: number): Codec {
  const clean = new RegExp(`0{${WORD - size * 2}}`, 'y')
  return wordCodec(
    type,
    (value) =>
      toHex(value as BytesLike, '', size)
        .slice(2)
        .padEnd(WORD, '0'),
    (reader, at) => {
      if (!matchesAt(clean, reader, at + size * 2)) refuseUnlessLenient(reader, at, type)
      return `0x${reader.hex.slice(at, at + size * 2)}`
    },
  )
}

function wordCodec(type: string, encode: Codec['encode'], decode: Codec['decode']): Codec {
  return { type, dynamic: false, size: WORD, encode, decode }
}

function wordAt(reader: Reader, at: number): Hex {
  return `0x${reader.hex.slice(at, at + WORD)}`
}

// A sticky pattern checks padding without making a string, several times faster than a loop does.
function matchesAt(pattern: RegExp, reader: Reader, at: number): boolean {
  pattern.lastIndex = at
  return pattern.test(reader.hex)
}

function refuseUnlessLenient(reader: Reader, at: number, type: string): void {
  if (reader.lenient) return
  const word = wordAt(reader, at)
  const message = `: ${word} is not a valid ${type}; check the ABI, or decode with { lenient: true }`
  throw new EthwrightError('abi.dirty-word', message, { path: '', type, word })
}
