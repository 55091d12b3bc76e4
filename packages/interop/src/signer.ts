import {
  hashTypedData,
  parseTypedData,
  type SignTypedData,
  serializeTypedData,
  type TypedData,
} from '@ethwright/eip712'
import {
  type Address,
  bytesToHex,
  EthwrightError,
  type Hex,
  hashMessage,
  type Message,
  messageToBytes,
  parseSignature,
  recoverAddress,
  type Signature,
  type SignatureLike,
  serializeSignature,
  toHex,
} from '@ethwright/primitives'
import {
  type Authorization,
  normalizeTransaction,
  parseTransaction,
  type ResolvedTransaction,
  type SignedAuthorization,
  signAuthorizationWith,
  signTransactionWith,
  type Transaction,
} from '@ethwright/transaction'
import { unsupported } from './errors.js'

/** A signer of viem or ethers, as one of ours. Each signature is checked against our own hash. */
export interface AdaptedSigner {
  readonly address: Address
  /** Signs as `personal_sign` does (EIP-191). A string is text, even if it looks like hex. */
  signMessage(message: Message): Promise<Hex>
  /** Signs as `eth_signTypedData_v4` does (EIP-712). */
  signTypedData: SignTypedData
  /** The serialized, signed transaction. One with a policy, or from another account, is refused. */
  signTransaction(transaction: Transaction): Promise<Hex>
  /** Signs an EIP-7702 authorization, if the other library's signer can. */
  signAuthorization(authorization: Authorization): Promise<SignedAuthorization>
}

/**
 * How another library is asked to sign checked values. It is given each whole, never a bare hash,
 * so that a device can show it and a key service can apply its policy.
 */
export interface ForeignKey {
  readonly address: Address
  signMessage(message: string | { readonly raw: Hex }): Promise<string>
  signTypedData(typedData: TypedData): Promise<string>
  /** Gives the serialized transaction. */
  signTransaction(transaction: ResolvedTransaction): Promise<string>
  signAuthorization(authorization: Omit<SignedAuthorization, 'signature'>): Promise<SignatureLike>
}

export function adaptSigner(key: ForeignKey): AdaptedSigner {
  const { address } = key

  /** A field that was dropped or misread changes the hash, and so the account that is recovered. */
  function checked(hash: Hex, given: SignatureLike | string | undefined, what: string): Signature {
    const signature = given === undefined ? undefined : parseSignature(given as SignatureLike)
    if (signature && recoverAddress(hash, signature) === address) return signature
    const message = `The signer's result is not the signature of ${address} on the ${what} that it was given, so it was not used`
    throw new EthwrightError('interop.wrong-signature', message, { address })
  }

  return {
    address,
    async signMessage(message, options?: { readonly prefix?: unknown }) {
      if (options?.prefix !== undefined) {
        throw unsupported("viem and ethers sign a message only with Ethereum's prefix")
      }
      const copy =
        typeof message === 'string' ? message : { raw: bytesToHex(messageToBytes(message)) }
      const hash = hashMessage(copy)
      return serializeSignature(checked(hash, await key.signMessage(copy), 'message'))
    },
    async signTypedData(typedData, options) {
      const hash = hashTypedData(typedData, options)
      // This copy holds what is hashed and nothing else, in the forms that both libraries take.
      const copy = parseTypedData(serializeTypedData(typedData, options), options)
      return serializeSignature(checked(hash, await key.signTypedData(copy), 'typed data'))
    },
    async signTransaction(transaction) {
      const copy = normalizeTransaction(transaction)
      // This is called only once the copy has proved to be resolved, and from this account.
      const signHash = async (hash: Hex) => {
        const serialized = await key.signTransaction(copy as ResolvedTransaction)
        const { signature } = parseTransaction(toHex(serialized as Hex, "the signer's result"))
        return checked(hash, signature, 'transaction')
      }
      return signTransactionWith({ address, signHash }, copy)
    },
    signAuthorization(authorization) {
      const signHash = async (hash: Hex) => {
        const signature = await key.signAuthorization({
          chainId: BigInt(authorization.chainId),
          address: authorization.address.toLowerCase() as Address,
          nonce: BigInt(authorization.nonce),
        })
        return checked(hash, signature, 'authorization')
      }
      return signAuthorizationWith({ address, signHash }, authorization)
    },
  }
}

/** Both libraries hold nonces as numbers. */
export function toNumber(value: bigint, path: string): number {
  if (value <= Number.MAX_SAFE_INTEGER) return Number(value)
  throw unsupported(`${path}: ${value} is more than viem and ethers can hold`)
}
