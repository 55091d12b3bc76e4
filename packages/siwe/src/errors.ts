import type { SignatureFailure } from '@ethwright/verify'
import type { SiweField } from './message.js'

interface Mismatch<Value> {
  readonly expected: Value
  /** What the message says. */
  readonly actual: Value
}

/** The error codes of `@ethwright/siwe`, each with its details. */
export interface SiweErrors {
  /** The text is not a sign-in message, or has a stray, missing or wrongly ended line. */
  'siwe.malformed': { readonly line: number }
  /** A required field is absent. */
  'siwe.missing-field': { readonly field: SiweField }
  /** A field breaks the grammar of ERC-4361, is repeated, or is out of order. */
  'siwe.invalid-field': { readonly field: SiweField }
  /** The message is past the limit of length. */
  'siwe.limit': { readonly limit: number }
  /** The verifier's `domain` or `nonce` is missing or empty, or another option is not allowed. */
  'siwe.invalid-option': { readonly option: string }
  /** The message is for another site. */
  'siwe.domain-mismatch': Mismatch<string>
  /** The message has another scheme than the one expected. None counts as `https`. */
  'siwe.scheme-mismatch': Mismatch<string>
  /** The message has another URI than the one expected. */
  'siwe.uri-mismatch': Record<string, never>
  /** The message is from another account than the one expected. */
  'siwe.address-mismatch': Mismatch<string>
  /** The message has another nonce than the one that was issued. */
  'siwe.nonce-mismatch': Record<string, never>
  /** The message is for another chain than the one expected, or than the client's. */
  'siwe.chain-mismatch': Mismatch<number>
  /** The message's expiration time has come. */
  'siwe.expired': { readonly expirationTime: string }
  /** The message's "Not Before" time has not come. */
  'siwe.not-yet-valid': { readonly notBefore: string }
  /** The signature is not that of the message's account. */
  'siwe.invalid-signature': { readonly reason: SignatureFailure }
}

declare global {
  interface EthwrightErrors extends SiweErrors {}
}
