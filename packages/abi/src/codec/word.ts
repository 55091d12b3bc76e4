import {
  EthwrightError,
  type Hex,
  type Integer,
  toAddress,
  toBigInt,
  toHex,
} from '@ethwright/primitives/core'
import { type Codec, padWord, type Reader, toWord, WORD, zerosTest } from './codec.js'
import { invalidValue } from './path.js'

// The types that fill exactly one word.

export function integerCodec(type: string, bits: number, asNumber: boolean): Codec {
  const signed = !type.startsWith('u')
  const max = (1n << BigInt(signed ? bits - 1 : bits)) - 1n
  const min = signed ? -max - 1n : 0n
  return wordCodec(
    type,
    (value) => {
      const integer = toBigInt(value as Integer, '')
      if (integer >= 0n && integer <= max) return toWord(integer)
      if (integer < 0n && integer >= min) return toWord(BigInt.asUintN(256, integer))
      const message = `: ${integer} does not fit ${type} (${min} to ${max})`
      throw new EthwrightError('abi.out-of-range', message, { path: '', type })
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
  const isClean = zerosTest(24)
  return wordCodec(
    'address',
    (value) => padWord(toAddress(value as string, '').slice(2)),
    (reader, at) => {
      if (!isClean(reader.hex, at)) refuseUnlessLenient(reader, at, 'address')
      return `0x${reader.hex.slice(at + 24, at + WORD)}`
    },
  )
}

export function boolCodec(): Codec {
  const isClean = zerosTest(63)
  return wordCodec(
    'bool',
    (value) => {
      if (typeof value !== 'boolean') throw invalidValue('true or false', value)
      return toWord(value ? 1 : 0)
    },
    (reader, at) => {
      const last = reader.hex[at + 63]
      if (isClean(reader.hex, at) && (last === '0' || last === '1')) return last === '1'
      refuseUnlessLenient(reader, at, 'bool')
      // Solidity cleans a bool by comparing it with zero, so 2 is true.
      return true
    },
  )
}

export function fixedBytesCodec(type: string, size: number): Codec {
  const isClean = zerosTest(WORD - size * 2)
  return wordCodec(
    type,
    (value) =>
      toHex(value as Hex, '', size)
        .slice(2)
        .padEnd(WORD, '0'),
    (reader, at) => {
      if (!isClean(reader.hex, at + size * 2)) refuseUnlessLenient(reader, at, type)
      return `0x${reader.hex.slice(at, at + size * 2)}`
    },
  )
}

function wordCodec(type: string, encode: Codec['encode'], decode: Codec['decode']): Codec {
  return { type, dynamic: false, size: WORD, encode, decode }
}

function wordAt({ hex }: Reader, at: number): Hex {
  // A topic, and most results, are one word already.
  return hex.length === WORD + 2 ? hex : `0x${hex.slice(at, at + WORD)}`
}

function refuseUnlessLenient(reader: Reader, at: number, type: string): void {
  if (reader.lenient) return
  const word = wordAt(reader, at)
  const message = `: ${word} is not a valid ${type}; check the ABI, or decode with { lenient: true }`
  throw new EthwrightError('abi.dirty-word', message, { path: '', type, word })
}
