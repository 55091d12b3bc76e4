/**
 * Replacements for the default (noble) cryptography. Inputs are validated before they reach a
 * backend, and a backend must give the same bytes as the default. A signature or public key is read
 * at once, so its array may be reused.
 */
export interface CryptoBackend {
  /** The 32-byte Keccak-256 digest, in an array that is not reused. */
  readonly keccak256?: ((bytes: Uint8Array) => Uint8Array) | undefined
  /** An RFC 6979 signature with low `s`, as the 65 bytes `r`, `s`, `yParity` (0 or 1). */
  readonly sign?: ((hash: Uint8Array, privateKey: Uint8Array) => Uint8Array) | undefined
  /** The signer's 65-byte uncompressed public key, from `r` and `s` (64 bytes). Throws if none. */
  readonly recover?: ((hash: Uint8Array, rs: Uint8Array, yParity: 0 | 1) => Uint8Array) | undefined
  /** The 65-byte uncompressed public key. */
  readonly publicKey?: ((privateKey: Uint8Array) => Uint8Array) | undefined
}

// Holds overrides only, so that a program which never signs does not bundle the curve.
export let backend: CryptoBackend = {}

/**
 * Routes hashing, signing and recovery through `overrides`, for every Ethwright package. What it
 * leaves out stays on the default, so `setCryptoBackend({})` restores noble.
 */
export function setCryptoBackend(overrides: CryptoBackend): void {
  backend = { ...overrides }
}
