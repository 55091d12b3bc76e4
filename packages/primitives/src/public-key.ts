import { secp256k1 } from '@noble/curves/secp256k1.js'
import type { Address } from './address.js'
import { EthwrightError } from './error.js'
import { type BytesLike, bytesToHex, type Hex, toHex } from './hex.js'
import {
  addressOf,
  type PrivateKeyLike,
  publicKeyOf,
  type RecoverOptions,
  recoverKey,
} from './key.js'
import type { SignatureLike } from './signature.js'

/**
 * A public key of 33 bytes (compressed), 65, or 64 (`x` then `y`), or in DER as a KMS gives it. It
 * is bytes, hex with or without `0x`, DER in base64, or the text of a PEM file.
 */
export type PublicKeyLike = string | Uint8Array

/** Options of the functions that give a public key. */
export interface PublicKeyOptions {
  /** Give 33 bytes, in place of the 65 that start with `0x04`. */
  readonly compressed?: boolean | undefined
}

// What stands before the point in a SubjectPublicKeyInfo for secp256k1 (RFC 5480), of either size.
const DER_HEADER = /^30(?:56|36)301006072a8648ce3d020106052b8104000a03(?:42|22)00/
// The start of that header in base64, as the AWS command line prints a key. No hex starts so.
const DER_IN_BASE64 = /^M[FD]Yw/
const PEM = /^-----BEGIN PUBLIC KEY-----([\s\w+/=]+)-----END PUBLIC KEY-----$/

/** A public key in any form, checked, as 65 bytes or compressed. */
export function toPublicKey(publicKey: PublicKeyLike, options?: PublicKeyOptions): Hex {
  return bytesToHex(toPoint(publicKey).toBytes(Boolean(options?.compressed)))
}

/** The address for a public key in any form. */
export function publicKeyToAddress(publicKey: PublicKeyLike): Address {
  return addressOf(toPoint(publicKey).toBytes(false))
}

/** The public key of a private key. */
export function privateKeyToPublicKey(privateKey: PrivateKeyLike, options?: PublicKeyOptions): Hex {
  return toPublicKey(publicKeyOf(privateKey), options)
}

/**
 * The public key that made `signature` over a 32-byte hash. A signature over another hash gives
 * another key rather than an error, so compare its address with the one you expect.
 */
export function recoverPublicKey(
  hash: BytesLike,
  signature: SignatureLike,
  options?: PublicKeyOptions & RecoverOptions,
): Hex {
  return toPublicKey(recoverKey(hash, signature, options), options)
}

function toPoint(publicKey: PublicKeyLike) {
  const given = typeof publicKey === 'string' ? fromText(publicKey.trim()) : publicKey
  const digits = toHex(given, 'publicKey').slice(2).replace(DER_HEADER, '')
  const size = digits.length / 2
  if (size === 32)
    throw invalidKey('has 32 bytes, so it may be a private key; 33, 64 or 65 are needed')
  if (size !== 33 && size !== 64 && size !== 65) {
    throw invalidKey(`has ${size} bytes; expected 33, 64 or 65, or DER for the curve secp256k1`)
  }
  try {
    return secp256k1.Point.fromHex(size === 64 ? `04${digits}` : digits)
  } catch {
    throw invalidKey('is not a point of secp256k1')
  }
}

function fromText(text: string): BytesLike {
  const isPem = text.startsWith('-----')
  if (!isPem && !DER_IN_BASE64.test(text)) return `0x${text.replace(/^0x/i, '')}`
  try {
    const binary = atob(isPem ? (PEM.exec(text)?.[1] ?? '') : text)
    if (binary) return Uint8Array.from(binary, (character) => character.charCodeAt(0))
  } catch {
    // Broken base64 is refused below, with the PEM of anything else.
  }
  throw invalidKey('is not whole base64, or a PEM block that starts with "BEGIN PUBLIC KEY"')
}

function invalidKey(problem: string) {
  return new EthwrightError('key.invalid', `The public key ${problem}`, {})
}
