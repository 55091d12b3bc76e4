import { keccak_256 } from '@noble/hashes/sha3.js'
import { backend } from './backend.js'
import { type BytesLike, bytesToHex, type Hex, toBytes } from './hex.js'

/** The Keccak-256 digest as bytes, for callers that go on to hash it again. */
export function keccak256Bytes(data: BytesLike): Uint8Array {
  return (backend.keccak256 ?? keccak_256)(toBytes(data, 'data'))
}

/**
 * The Keccak-256 digest of bytes. To hash text, pass it through `textToBytes` first.
 *
 * @example
 * keccak256('0x') // '0xc5d24601…5d85a470'
 */
export function keccak256(data: BytesLike): Hex {
  return bytesToHex(keccak256Bytes(data))
}
