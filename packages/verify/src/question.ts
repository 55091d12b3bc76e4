import { encodeParameters } from '@ethwright/abi'
import type { Address, Hex, SignatureLike } from '@ethwright/primitives'
import { type Erc6492Signature, unwrapErc6492Signature } from './erc6492.js'
import { signatureBytes } from './signature-bytes.js'

/** The selector of `isValidSignature(bytes32,bytes)`, which is also its answer for yes (ERC-1271). */
export const IS_VALID_SIGNATURE = '0x1626ba7e'

/** What a contract's `isValidSignature(bytes32,bytes)` returns for a valid signature (ERC-1271). */
export const erc1271MagicValue = IS_VALID_SIGNATURE

/** Whether `signature` over `hash` is from `address`. */
export interface Question {
  readonly address: Address
  readonly hash: Hex
  /** Without its ERC-6492 wrapper. */
  readonly signature: Hex
  readonly wrapper: Erc6492Signature | undefined
}

/** What the chain said to a question. */
export interface Observation {
  /** At least the first 24 bytes of the account's code, after any call to the factory. */
  readonly code: Hex
  /** Whether the factory was called. */
  readonly prepared: boolean
  /** How the account's call ended or, if it has no code, the factory's. */
  readonly success: boolean
  readonly answer: Hex
}

/** Throws if the signature cannot be read. */
export function toQuestion(address: Address, hash: Hex, signature: SignatureLike): Question {
  const bytes = signatureBytes(signature)
  const wrapper = unwrapErc6492Signature(bytes)
  return { address, hash, signature: wrapper?.signature ?? bytes, wrapper }
}

export function calldataOf({ hash, signature }: Question): Hex {
  return `${IS_VALID_SIGNATURE}${encodeParameters(['bytes32', 'bytes'], [hash, signature]).slice(2)}`
}
