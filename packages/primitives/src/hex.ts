import { describeValue } from './display.js'
import { EthwrightError } from './error.js'

/** Bytes as text: `0x`, then two hex digits for each byte. Ethwright returns it in lowercase. */
export type Hex = `0x${string}`

/** Bytes in either form that Ethwright accepts. */
export type BytesLike = Hex | Uint8Array

const ANY_CASE = /^0x[0-9a-fA-F]*$/
// This is /^0x[0-9a-f]*$/, five times as fast. Choosing between two ranges for each digit of a hash
// defeats branch prediction, so one pass keeps to `0`…`f` and another rules out what lies between
// `9` and `a`, each taking eight digits at a time.
export const LOWERCASE =
  /^0x(?=(?:[0-f][0-f][0-f][0-f][0-f][0-f][0-f][0-f])*[0-f]{0,7}$)(?:[^:-`][^:-`][^:-`][^:-`][^:-`][^:-`][^:-`][^:-`])*[^:-`]{0,7}$/

/** Whether `value` is `0x` followed by whole bytes of hex, in any case. */
export function isHex(value: unknown): value is Hex {
  return (
    typeof value === 'string' &&
    value.length % 2 === 0 &&
    (LOWERCASE.test(value) || ANY_CASE.test(value))
  )
}

/** Whether `value` is a `Uint8Array` or `Buffer`, even one from another realm such as an iframe. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array'
}

/**
 * Checked, lowercase hex for bytes in either form. Errors name the value by `path`. With `size`,
 * any other number of bytes is refused, never padded.
 */
export function toHex(value: BytesLike, path = 'value', size?: number): Hex {
  let hex: Hex
  if (typeof value === 'string' && value.length % 2 === 0 && LOWERCASE.test(value)) hex = value
  else if (isHex(value)) hex = value.toLowerCase() as Hex
  else if (isBytes(value)) hex = bytesToHex(value)
  else throw invalidHex(value, path)
  const actual = hex.length / 2 - 1
  if (size !== undefined && actual !== size) {
    throw new EthwrightError('hex.wrong-size', `${path}: expected ${size} bytes, got ${actual}`, {
      path,
      expected: size,
      actual,
    })
  }
  return hex
}

/** Bytes for a value in either form. A `Uint8Array` is returned as it is, not copied. */
export function toBytes(value: BytesLike, path = 'value'): Uint8Array {
  return isBytes(value) ? value : hexToBytes(value, path)
}

/**
 * The bytes that `hex` spells. Errors name the value by `path`.
 *
 * @example
 * hexToBytes('0x01ff') // Uint8Array [1, 255]
 */
export function hexToBytes(hex: Hex, path = 'value'): Uint8Array {
  if (!isHex(hex)) throw invalidHex(hex, path)
  const bytes = new Uint8Array(hex.length / 2 - 1)
  for (let i = 0, at = 2; i < bytes.length; i++, at += 2) {
    bytes[i] = (digitValue(hex.charCodeAt(at)) << 4) | digitValue(hex.charCodeAt(at + 1))
  }
  return bytes
}

// In ASCII, letters of both cases have bit 6 set and count from 1 in the low four bits.
export const digitValue = (code: number) => (code & 15) + (code >> 6) * 9
// `0` is 48, and `a`, which stands for ten, is 97.
const digitCode = (value: number) => value + (value < 10 ? 48 : 97 - 10)

const SCRATCH_SIZE = 4096

let ascii: TextDecoder | undefined
let scratch: Uint8Array | undefined

/**
 * Lowercase hex for `bytes`.
 *
 * @example
 * bytesToHex(Uint8Array.of(1, 255)) // '0x01ff'
 */
export function bytesToHex(bytes: Uint8Array): Hex {
  if (!isBytes(bytes)) throw invalidHex(bytes, 'bytes', 'a Uint8Array')
  // Decoding character codes gives one flat string. Appending pairs would give a deep rope.
  const length = bytes.length * 2 + 2
  scratch ??= new Uint8Array(SCRATCH_SIZE)
  const codes = length > SCRATCH_SIZE ? new Uint8Array(length) : scratch.subarray(0, length)
  codes[0] = '0'.charCodeAt(0)
  codes[1] = 'x'.charCodeAt(0)
  for (let i = 0, at = 2; i < bytes.length; i++) {
    const byte = bytes[i] as number
    codes[at++] = digitCode(byte >> 4)
    codes[at++] = digitCode(byte & 15)
  }
  // React Native has no `TextDecoder`.
  ascii ??= globalThis.TextDecoder && new TextDecoder()
  const hex = ascii
    ? ascii.decode(codes)
    : codes.reduce((text, code) => text + String.fromCharCode(code), '')
  // The bytes may have been a key.
  codes.fill(0)
  return hex as Hex
}

function invalidHex(value: unknown, path: string, expected = '0x and pairs of hex digits') {
  const message = `${path}: expected ${expected}, got ${describeValue(value)}`
  return new EthwrightError('hex.invalid', message, { path })
}
