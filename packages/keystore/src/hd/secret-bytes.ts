import { hexToBytes, isBytes, isHex } from '@ethwright/primitives'
import { invalidOption } from '../options.js'

const HEX_DIGITS = '0123456789abcdefABCDEF'
// The x of 0x, blank space, and the bytes of UTF-8's byte-order mark.
const AROUND_HEX = 'xX \t\r\n\xef\xbb\xbf'
/** The digits of the shortest secret. Fewer than one in 2^100 random secrets looks like so many. */
const MIN_DIGITS = 32

/** A copy of a seed or of entropy, given as bytes or as hex. The caller wipes it. */
export function secretBytes(secret: string | Uint8Array, name: string): Uint8Array {
  if (isBytes(secret)) {
    if (!isTextOfHex(secret)) return new Uint8Array(secret)
    // Taken as they are, a file's bytes would open another, empty wallet.
    throw invalidOption(
      name,
      "these bytes are the text of hex; give that as a string, as read with 'utf8'",
    )
  }
  const hex = typeof secret === 'string' && `0x${secret.trim().replace(/^0x/i, '')}`
  if (isHex(hex)) return hexToBytes(hex)
  // The usual error for bad hex would quote a short value.
  throw invalidOption(name, 'expected bytes, or whole bytes of hex')
}

function isTextOfHex(bytes: Uint8Array): boolean {
  const isIn = (characters: string, byte: number) => characters.includes(String.fromCharCode(byte))
  const digits = bytes.reduce((count, byte) => count + Number(isIn(HEX_DIGITS, byte)), 0)
  // One byte repeated is a test's seed, whichever byte it is.
  if (digits < MIN_DIGITS || bytes.every((byte) => byte === bytes[0])) return false
  return bytes.every((byte) => isIn(HEX_DIGITS + AROUND_HEX, byte))
}
