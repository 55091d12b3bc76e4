import {
  type Address,
  type Hex,
  keccak256,
  type Message,
  parseSignature,
  type SignalOptions,
  type SignatureLike,
} from '@ethwright/primitives'
import type { Receipt } from '@ethwright/rpc-core'
import {
  type Authorization,
  authorizationHash,
  type SignedAuthorization,
  unsignedPart,
} from './authorization.js'
import { toResolved } from './envelope/resolved.js'
import { encodeEnvelope } from './envelope/serialize.js'
import { checkFrom } from './from.js'
import type { Transaction } from './transaction.js'

/** A signer that hands back the signed bytes, as a local key or a KMS does. */
export interface TransactionSigner {
  readonly address: Address
  /** The serialized, signed transaction. It must hold values, not policies. */
  signTransaction(transaction: Transaction): Promise<Hex>
}

/** A signer that broadcasts what it signs, as a browser wallet or a node does. */
export interface BroadcastingSigner {
  readonly address: Address
  /** The transaction's hash. The wallet chooses the fields that are absent. */
  sendTransaction(transaction: Transaction, options?: SignalOptions): Promise<Hex>
  /** The receipt for a hash that it gave, which a wait asks for too. No node knows a Safe's hash. */
  getReceipt?(hash: Hex, options?: SignalOptions): Promise<Receipt | null>
}

/** Any account that can sign messages, EIP-712 typed data and transactions. */
export type Signer = (TransactionSigner | BroadcastingSigner) & {
  signMessage(message: Message): Promise<Hex>
  signTypedData(typedData: {
    readonly domain?: object | undefined
    readonly types: object
    readonly primaryType?: string | undefined
    readonly message?: object | undefined
  }): Promise<Hex>
}

/** What a signer is built on: an account, and a way to sign a bare hash with its key. */
export interface SigningKey {
  readonly address: Address
  signHash(hash: Hex): SignatureLike | Promise<SignatureLike>
}

/**
 * Signs and serializes a resolved transaction; for building a signer. The transaction is copied
 * first, so changing it while the key is at work has no effect.
 */
export async function signTransactionWith(key: SigningKey, transaction: Transaction): Promise<Hex> {
  const resolved = toResolved(transaction)
  checkFrom(resolved.from, key.address)
  const signature = parseSignature(await key.signHash(keccak256(encodeEnvelope(resolved))))
  return encodeEnvelope(resolved, signature, resolved.sidecar)
}

/** Signs an EIP-7702 authorization; for building a signer. */
export async function signAuthorizationWith(
  key: SigningKey,
  authorization: Authorization,
): Promise<SignedAuthorization> {
  const unsigned = unsignedPart(authorization, 'authorization')
  return { ...unsigned, signature: parseSignature(await key.signHash(authorizationHash(unsigned))) }
}
