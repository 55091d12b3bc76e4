import { EthwrightError } from '@ethwright/primitives'

/** The error codes of `@ethwright/verify`, each with its details. */
export interface VerifyErrors {
  /** The node could not be asked, so the signature is neither valid nor invalid. See `cause`. */
  'verify.unavailable': { readonly address: `0x${string}` }
  /** The signature is not bytes, is past the limit of size, or has a broken ERC-6492 wrapper. */
  'verify.malformed-signature': Record<string, never>
  /** The request is not an object, or has a key that would be ignored, such as `blockNumber`. */
  'verify.invalid-option': { readonly option: string }
  /** `explainSignature` was not given exactly one of `message`, `typedData` and `hash`. */
  'verify.invalid-subject': Record<string, never>
}

declare global {
  interface EthwrightErrors extends VerifyErrors {}
}

export function malformed(problem: string, cause?: unknown) {
  return new EthwrightError('verify.malformed-signature', `signature: ${problem}`, {}, cause)
}
