import { decodeParameters, encodeParameters } from '@ethwright/abi'
import {
  type Address,
  type BytesLike,
  type Hex,
  type SignatureLike,
  toAddress,
  toHex,
} from '@ethwright/primitives'
import { malformed } from './errors.js'
import { signatureBytes } from './signature-bytes.js'

/** What an ERC-6492 signature holds. */
export interface Erc6492Signature {
  /** The contract to call so that the account exists, or is ready to answer. */
  readonly factory: Address
  readonly factoryData: Hex
  /** What the account's `isValidSignature` is given. */
  readonly signature: Hex
}

const SUFFIX = '6492649264926492649264926492649264926492649264926492649264926492'
const LAYOUT = ['address', 'bytes', 'bytes'] as const

/**
 * A signature that can be verified before its account is deployed, and still can afterwards.
 *
 * @example
 * wrapErc6492Signature({ factory, factoryData, signature })
 */
export function wrapErc6492Signature(parts: {
  readonly factory: string
  readonly factoryData: BytesLike
  readonly signature: SignatureLike
}): Hex {
  const factory = toAddress(parts?.factory, 'factory')
  const factoryData = toHex(parts.factoryData, 'factoryData')
  const signature = signatureBytes(parts.signature)
  // Verifiers take off one wrapper, so the account would be given the other.
  if (signature.endsWith(SUFFIX)) throw malformed('is wrapped for ERC-6492 already')
  return `${encodeParameters(LAYOUT, [factory, factoryData, signature])}${SUFFIX}`
}

/**
 * The parts of an ERC-6492 signature, or `undefined` for a signature that is not wrapped.
 *
 * @example
 * const onChain = unwrapErc6492Signature(signature)?.signature ?? signature
 */
export function unwrapErc6492Signature(wrapped: SignatureLike): Erc6492Signature | undefined {
  const hex = signatureBytes(wrapped)
  if (!hex.endsWith(SUFFIX)) return undefined
  try {
    const [factory, factoryData, signature] = decodeParameters(LAYOUT, hex.slice(0, -64) as Hex)
    return { factory, factoryData, signature }
  } catch (cause) {
    throw malformed('ends as ERC-6492 does, but is not a factory, its data and a signature', cause)
  }
}
