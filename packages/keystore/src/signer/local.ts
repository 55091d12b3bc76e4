import { hashTypedData, type SignTypedData } from '@ethwright/eip712'
import {
  type Address,
  type BytesLike,
  type Hex,
  hashMessage,
  type Message,
  type MessageOptions,
  toHex,
} from '@ethwright/primitives'
import {
  type Authorization,
  type SignedAuthorization,
  signAuthorizationWith,
  signTransactionWith,
  type Transaction,
} from '@ethwright/transaction'
import { destroyed } from '../destroyed.js'

/**
 * A signer that builds and hashes what it signs in this process. Each method reads its argument
 * before it returns, so changing the argument afterwards does not change what is signed.
 */
export interface LocalSigner {
  readonly address: Address
  /** Signs as `personal_sign` does (EIP-191). A string is text, even if it looks like hex. */
  signMessage(message: Message, options?: MessageOptions): Promise<Hex>
  /** Signs as `eth_signTypedData_v4` does (EIP-712). */
  signTypedData: SignTypedData
  /** The serialized, signed transaction. One with a policy, or from another account, is refused. */
  signTransaction(transaction: Transaction): Promise<Hex>
  /** Signs an EIP-7702 authorization, which hands the account to the code that it names. */
  signAuthorization(authorization: Authorization): Promise<SignedAuthorization>
  /** Signs 32 bytes with no prefix. They could be the hash of anything, a transaction included. */
  signHash(hash: BytesLike): Promise<Hex>
  /** Wipes the key. Every method then rejects with `keystore.destroyed`. */
  destroy(): void
}

/** `sign` gives 65 bytes with a low `s`. It is held in a closure, where no logger can reach it. */
export function localSigner(
  address: Address,
  sign: (hash: Hex) => Hex | Promise<Hex>,
  wipe?: () => void,
): LocalSigner {
  let isDestroyed = false
  const ifAlive = (hex: Hex) => {
    if (isDestroyed) throw destroyed('signer')
    return hex
  }
  const signHash = (hash: Hex) => {
    const signature = sign(ifAlive(hash))
    // A remote key may answer after the signer's owner has given it up.
    return typeof signature === 'string' ? signature : signature.then(ifAlive)
  }
  const key = { address, signHash }
  return {
    address,
    signMessage: async (message, options) => signHash(hashMessage(message, options)),
    signTypedData: async (typedData, options) => signHash(hashTypedData(typedData, options)),
    signTransaction: (transaction) => signTransactionWith(key, transaction),
    signAuthorization: (authorization) => signAuthorizationWith(key, authorization),
    signHash: async (hash) => signHash(toHex(hash, 'hash', 32)),
    destroy() {
      isDestroyed = true
      wipe?.()
    },
  }
}
