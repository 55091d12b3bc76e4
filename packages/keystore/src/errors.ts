import type { Address } from '@ethwright/primitives'

/** The error codes of `@ethwright/keystore`, each with its details. */
export interface KeystoreErrors {
  /** An argument or option is missing, unknown or of the wrong kind. */
  'keystore.invalid-option': { readonly option: string }
  /** The signer, wallet or open keystore was used after `destroy()`. */
  'keystore.destroyed': Record<string, never>
  /** A remote `signHash` gave back something that is not a signature. */
  'keystore.remote-signature': Record<string, never>
  /** A remote signature is not by the signer's address, or not over the hash that was sent. */
  'keystore.remote-mismatch': { readonly address: Address }
  /** The password does not open the file. A changed ciphertext, salt or MAC looks the same. */
  'keystore.wrong-password': Record<string, never>
  /** The file is not a keystore, or `field` is missing or damaged. */
  'keystore.invalid': { readonly field: string }
  /** The file has a format, cipher or key derivation that cannot be used here. */
  'keystore.unsupported': { readonly field: string }
  /** The password is right, but the key is not that of the address which the file states. */
  'keystore.address-mismatch': { readonly stated: Address; readonly derived: Address }
  /** The cost of key derivation, or the number of accounts, is past its limit. */
  'keystore.limit': { readonly limit: number }
  /** The keystore holds several accounts, and none was chosen by `address`. */
  'keystore.account-required': { readonly addresses: readonly Address[] }
  /** The keystore does not hold the account that was asked for. */
  'keystore.account-not-found': { readonly addresses: readonly Address[] }
  /** The phrase does not have 12, 15, 18, 21 or 24 words. */
  'keystore.phrase-length': { readonly words: number }
  /** The word at `position`, counted from 1, is not in the wordlist. */
  'keystore.phrase-word': { readonly position: number }
  /** The checksum in the word at `position`, the last, fails: a word is wrong or out of order. */
  'keystore.phrase-checksum': { readonly position: number }
  /** The derivation path or index is malformed, or cannot be reached from this key. */
  'keystore.invalid-path': Record<string, never>
  /** The text is not an extended public key. */
  'keystore.invalid-xpub': Record<string, never>
  /** The text is not an extended private key. */
  'keystore.invalid-xprv': Record<string, never>
  /** The folder already has a file of this name, or one for this account. */
  'keystore.exists': { readonly path: string }
  /** Several files in the folder claim the address. */
  'keystore.ambiguous': { readonly paths: readonly string[] }
  /** The folder could not be read or written. The system's error is the `cause`. */
  'keystore.io': { readonly path: string }
}

declare global {
  interface EthwrightErrors extends KeystoreErrors {}
}
