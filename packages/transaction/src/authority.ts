// Apart from `authorization.ts`, so that a page which only reads authorizations needs no curve.
import { type Address, recoverAddress } from '@ethwright/primitives'
import { type Authorization, recoverable, type SignedAuthorization } from './authorization.js'

/** The account that signed an authorization. Throws for a signature that a chain would skip. */
export function recoverAuthority(
  authorization: Authorization & Pick<SignedAuthorization, 'signature'>,
): Address {
  const { hash, signature } = recoverable(authorization)
  return recoverAddress(hash, signature)
}
