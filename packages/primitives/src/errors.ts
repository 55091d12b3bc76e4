interface AtPath {
  /** Where in the caller's input the value was, such as `accessList[2].address`. */
  readonly path: string
}

interface AtLine {
  readonly line: number
  readonly column: number
}

/** The error codes of `@ethwright/primitives`, each with its details. */
export interface PrimitivesErrors {
  /** The value is not `0x` followed by whole bytes of hex, nor a `Uint8Array`. */
  'hex.invalid': AtPath
  /** The bytes are not of the length that their use calls for. */
  'hex.wrong-size': AtPath & { readonly expected: number; readonly actual: number }
  /** The value is not `0x` followed by 40 hex digits, or not an ICAP address where one is expected. */
  'address.invalid': AtPath
  /** A mixed-case address fails its checksum, or an ICAP address its check digits: a typo, or another chain's spelling. */
  'address.checksum': AtPath
  /** The value is neither a `bigint` nor a safe-integer `number`. */
  'integer.invalid': AtPath
  /** The integer is negative or too large for its field. */
  'integer.out-of-range': AtPath & { readonly bits: number }
  /** The value is not a string, or holds half of a surrogate pair, which UTF-8 cannot carry. */
  'text.invalid': AtPath
  /** The amount is not a decimal number, or is past the limits. */
  'units.invalid-amount': Record<string, never>
  /** `decimals` or an option is missing or not allowed. */
  'units.invalid-option': {
    readonly option:
      | 'decimals'
      | 'rounding'
      | 'options'
      | 'precision'
      | 'decimalSeparator'
      | 'groupSeparator'
  }
  /** The amount has more decimal places than the unit, and no `rounding` was given. */
  'units.too-precise': { readonly decimals: number }
  /** The RLP is cut short, or has bytes left over. */
  'rlp.malformed': { readonly offset: number }
  /** The RLP is not the shortest encoding of its value. */
  'rlp.non-canonical': { readonly offset: number }
  /** The RLP is past the limit of size, items or depth. */
  'rlp.limit': { readonly limit: number }
  /** The private key is not 32 bytes within the order of secp256k1, or the public key is no point. */
  'key.invalid': Record<string, never>
  /** The signature has a wrong length, `v`, `r` or `s`, or no key could have made it. */
  'signature.invalid': Record<string, never>
  /** The signature is the malleable twin of a valid one (EIP-2). */
  'signature.high-s': Record<string, never>
  /** The file is neither a string, bytes nor a parsed object, or it is empty. */
  'file.invalid': Record<string, never>
  /** The file's bytes are not valid UTF-8 or UTF-16 text. */
  'file.encoding': { readonly encoding: string }
  /** The file is past the limit of size, values or depth. */
  'file.limit': { readonly limit: number }
  /** The file is not JSON, or holds a number that cannot be read exactly. */
  'file.invalid-json': AtLine
  /** A JSON object gives one key two different values. */
  'file.duplicate-key': AtLine
  /** Code that is loaded on first use could not be fetched, as after a new deployment of the page. Nothing was sent. */
  'module.unavailable': Record<string, never>
  /** The `signal` is not an `AbortSignal`. It may be the controller that has one. */
  'signal.invalid': Record<string, never>
  /** The caller's `signal` ended the operation. Its reason is the error's `cause`. */
  'signal.aborted': Record<string, never>
}

declare global {
  interface EthwrightErrors extends PrimitivesErrors {}
}
