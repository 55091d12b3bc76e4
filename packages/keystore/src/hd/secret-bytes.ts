import { hexToBytes, isBytes, isHex } from '@ethwright/primitives'
import { invalidOption } from '../options.js'

/** A copy of a seed or of entropy, given as bytes or as hex. The caller wipes it. */
export function secretBytes(secret: string | Uint8Array, name: string): Uint8Array {
  if (isBytes(secret)) return new Uint8Array(secret)
  const hex = typeof secret === 'string' && `0x${secret.trim().replace(/^0x/i, '')}`
  if (isHex(hex)) return hexToBytes(hex)
  // The usual error for bad hex would quote a short value.
  throw invalidOption(name, 'expected bytes, or whole bytes of hex')
}
