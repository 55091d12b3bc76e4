import type { Address, Hex } from '@ethwright/primitives'

/**
 * How a signature passed: by recovering the account's key, by the account's `isValidSignature`, or
 * by that function after a simulated call to the signature's factory.
 */
export type SignatureMethod = 'key' | 'erc1271' | 'erc6492'

/** Why a signature did not pass. */
export type SignatureFailure =
  | 'wrong-signer'
  | 'malformed-signature'
  | 'no-code'
  | 'contract-reverted'
  | 'contract-rejected'
  | 'needs-client'

/** The verdict on a signature that is the account's. */
export interface ValidSignature {
  readonly valid: true
  readonly method: SignatureMethod
  /** The contract that answered for the account, if it is delegated by EIP-7702. */
  readonly delegate?: Address
}

/** The verdict on a signature that is not the account's. */
export interface InvalidSignature {
  readonly valid: false
  readonly reason: SignatureFailure
  /** One sentence for a log or a person. Text from a contract is escaped. */
  readonly message: string
  /** Whose key would have made it, if it has the form of a key's signature. */
  readonly recovered?: Address
  /** Up to 512 bytes of what the account, or its factory, returned or reverted with. */
  readonly data?: Hex
  /** The contract that answered for the account, if it is delegated by EIP-7702. */
  readonly delegate?: Address
}

/** What `explainSignature` gives. Narrow it by `valid`. */
export type SignatureVerdict = ValidSignature | InvalidSignature

export function invalid(
  reason: SignatureFailure,
  message: string,
  facts?: Pick<InvalidSignature, 'recovered' | 'data'>,
): InvalidSignature {
  return { valid: false, reason, message, ...facts }
}
