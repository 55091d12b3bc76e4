import {
  type Address,
  describeValue,
  encodeRlp,
  type Hex,
  type Integer,
  keccak256,
  toAddress,
  toUint,
} from '@ethwright/primitives'
import { checkKeys, invalidField } from './shape.js'

/** An account's consent to run the code at `address` as its own (EIP-7702). */
export interface Authorization {
  /** Zero makes it valid on every chain. */
  readonly chainId: Integer
  /** The contract to delegate to. The zero address ends a delegation. */
  readonly address: string
  /** The account's nonce when it is applied: one more than the transaction's, if self-sent. */
  readonly nonce: Integer
}

/** An {@link Authorization} with its signature. A chain skips an invalid one but still holds it. */
export interface SignedAuthorization extends Authorization {
  readonly chainId: bigint
  readonly address: Address
  readonly nonce: bigint
  readonly signature: { readonly r: Hex; readonly s: Hex; readonly yParity: number }
}

type WithSignature = Authorization & Pick<SignedAuthorization, 'signature'>

const FIELDS = ['chainId', 'address', 'nonce', 'signature']

/** The hash that an account signs to give an authorization. */
export function authorizationHash(authorization: Authorization): Hex {
  const { chainId, address, nonce } = unsignedPart(authorization, 'authorization')
  return keccak256(`0x05${encodeRlp([chainId, address, nonce]).slice(2)}`)
}

/** What an authority is recovered from. Throws for a parity that a chain would skip. */
export function recoverable(authorization: WithSignature) {
  const signed = toSignedAuthorization(authorization, 'authorization')
  const { signature } = signed
  if (signature.yParity > 1) {
    throw invalidField('authorization.signature.yParity', `${signature.yParity} is not 0 or 1`)
  }
  return { hash: authorizationHash(signed), signature }
}

export function unsignedPart(authorization: Authorization, path: string) {
  // Those that come from a node may have more fields. Every field here is required, so a misspelt
  // one is still noticed.
  if (!(authorization as Partial<WithSignature>)?.signature) checkKeys(authorization, FIELDS, path)
  return {
    chainId: toUint(authorization.chainId, `${path}.chainId`),
    address: toAddress(authorization.address, `${path}.address`),
    nonce: toUint(authorization.nonce, `${path}.nonce`, 64),
  }
}

/** Checks only the bounds that make a transaction invalid, not whether the signature is good. */
export function toSignedAuthorization(input: WithSignature, path: string): SignedAuthorization {
  const unsigned = unsignedPart(input, path)
  if (!input.signature) throw invalidField(`${path}.signature`, 'is missing; sign it first')
  const { r, s, yParity } = input.signature
  const signature = {
    r: toWord(r, `${path}.signature.r`),
    s: toWord(s, `${path}.signature.s`),
    yParity: Number(toUint(yParity, `${path}.signature.yParity`, 8)),
  }
  return { ...unsigned, signature }
}

function toWord(value: Hex, path: string): Hex {
  if (typeof value === 'string' && /^0x[0-9a-fA-F]{1,64}$/.test(value)) {
    return `0x${value.slice(2).toLowerCase().padStart(64, '0')}`
  }
  throw invalidField(path, `expected at most 32 bytes of hex, got ${describeValue(value)}`)
}
