import { sha256 as digest } from '@noble/hashes/sha2.js'
import { type BytesLike, bytesToHex, type Hex, toBytes } from './hex.js'

/** The SHA-256 digest of bytes. */
export function sha256(data: BytesLike): Hex {
  return bytesToHex(digest(toBytes(data, 'data')))
}
