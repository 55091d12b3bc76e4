import { secp256k1 } from '@noble/curves/secp256k1.js'
import type { Address } from './address.js'
import { backend } from './backend.js'
import { EthwrightError } from './error.js'
import { type BytesLike, bytesToHex, type Hex, hexToBytes, isBytes, toHex } from './hex.js'
import { keccak256 } from './keccak.js'
import {
  invalidSignature,
  ORDER,
  parseSignature,
  refuseHighS,
  type SignatureLike,
  ZERO,
} from './signature.js'

/** A private key: 32 bytes, or their hex, with or without `0x` and blank space around. */
export type PrivateKeyLike = string | Uint8Array

/** Options of the functions that recover a signer. */
export interface RecoverOptions {
  /** Accept a high `s`, as the `ecrecover` precompile does. Anyone can make one from a low `s`. */
  readonly allowHighS?: boolean | undefined
}

/** The 32 bytes of a private key, checked, in a new array. Errors never show the input. */
export function parsePrivateKey(privateKey: PrivateKeyLike): Uint8Array {
  // Bytes that are plainly in range stay bytes, since a string made from them could not be wiped.
  if (isBytes(privateKey) && isPlainlyInRange(privateKey)) return new Uint8Array(privateKey)
  const text = isBytes(privateKey) ? bytesToHex(privateKey) : privateKey
  const digits = typeof text === 'string' ? text.trim().toLowerCase().replace(/^0x/, '') : ''
  const hex: Hex = `0x${digits}`
  let problem: string
  if (!digits) problem = 'is missing or empty'
  else if (/\s/.test(digits)) problem = 'holds spaces, so it may be a phrase and not a key'
  else if (/[^0-9a-f]/.test(digits)) problem = 'is not hex'
  else if (digits.length !== 64) problem = `has ${digits.length} hex digits where 64 are needed`
  else if (hex === ZERO || hex >= ORDER) problem = 'is outside the range of secp256k1'
  else return hexToBytes(hex)
  throw new EthwrightError('key.invalid', `The private key ${problem}`, {})
}

/** Above zero, and below the order of the curve, whose first 15 bytes are all 0xff. */
function isPlainlyInRange(key: Uint8Array): boolean {
  if (key.length !== 32) return false
  return key.some((byte) => byte > 0) && key.subarray(0, 15).some((byte) => byte < 0xff)
}

/** The 65 bytes of a private key's public key, in an array that a backend may reuse. */
export function publicKeyOf(privateKey: PrivateKeyLike): Uint8Array {
  return withKey(
    privateKey,
    (key) => backend.publicKey?.(key) ?? secp256k1.getPublicKey(key, false),
  )
}

/** The address of the account that a private key controls. */
export function privateKeyToAddress(privateKey: PrivateKeyLike): Address {
  return addressOf(publicKeyOf(privateKey))
}

/**
 * Signs a 32-byte hash as it is, with no prefix. The signature is deterministic (RFC 6979), has a
 * low `s`, and is 65 bytes with `v` of 27 or 28.
 */
export function signHash(hash: BytesLike, privateKey: PrivateKeyLike): Hex {
  const digest = toDigest(hash)
  const signature = withKey(privateKey, (key) => (backend.sign ?? nobleSign)(digest, key))
  const v = signature[64] === 0 ? '1b' : '1c'
  return `${bytesToHex(signature.subarray(0, 64))}${v}`
}

/**
 * The address whose key made `signature` over a 32-byte hash. A signature over another hash gives
 * another address rather than an error, so compare the result with the one you expect.
 */
export function recoverAddress(
  hash: BytesLike,
  signature: SignatureLike,
  options?: RecoverOptions,
): Address {
  return addressOf(recoverKey(hash, signature, options))
}

/** The 65 bytes of a signer's public key, in an array that a backend may reuse. */
export function recoverKey(
  hash: BytesLike,
  signature: SignatureLike,
  options: RecoverOptions | undefined,
): Uint8Array {
  const digest = toDigest(hash)
  const { r, s, yParity } = parseSignature(signature)
  if (!options?.allowHighS) refuseHighS(s)
  const rs = hexToBytes(`${r}${s.slice(2)}`)
  try {
    return (backend.recover ?? nobleRecover)(digest, rs, yParity)
  } catch (cause) {
    throw invalidSignature('no key could have made it', cause)
  }
}

function nobleSign(hash: Uint8Array, key: Uint8Array): Uint8Array {
  // noble puts the parity first.
  const signed = secp256k1.sign(hash, key, { prehash: false, format: 'recovered' })
  return Uint8Array.of(...signed.subarray(1), signed[0] as number)
}

function nobleRecover(hash: Uint8Array, rs: Uint8Array, yParity: number): Uint8Array {
  const signature = secp256k1.Signature.fromBytes(rs, 'compact').addRecoveryBit(yParity)
  return signature.recoverPublicKey(hash).toBytes(false)
}

function withKey<Result>(privateKey: PrivateKeyLike, use: (key: Uint8Array) => Result): Result {
  const key = parsePrivateKey(privateKey)
  try {
    return use(key)
  } finally {
    key.fill(0)
  }
}

function toDigest(hash: BytesLike): Uint8Array {
  return hexToBytes(toHex(hash, 'hash', 32))
}

export function addressOf(uncompressedKey: Uint8Array): Address {
  return `0x${keccak256(uncompressedKey.subarray(1)).slice(26)}`
}
