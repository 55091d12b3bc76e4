import {
  type Address,
  checksumAddress,
  type Hex,
  parseSignature,
  type Signature,
} from '@ethwright/primitives'
import {
  type Authorization,
  parseTransaction,
  type SignedAuthorization,
  type Signer,
  type TransactionSigner,
} from '@ethwright/transaction'
import { adapterAdvice } from '@ethwright/transaction/internal'
import { invalidArgument, unsupported } from '../errors.js'

/** A signer that hands back signed bytes, as those of `@ethwright/keystore` do. */
export type SignerForViem = Signer &
  TransactionSigner & {
    signAuthorization?(authorization: Authorization): Promise<SignedAuthorization>
    signHash?(hash: Hex): Promise<Hex>
  }

interface ViemAuthorization {
  readonly address?: Address | undefined
  readonly contractAddress?: Address | undefined
  readonly chainId: number
  readonly nonce: number
}

/** What viem calls a `LocalAccount`. It is spelt out, so that it fits any version of viem 2. */
export interface AccountForViem {
  readonly type: 'local'
  readonly source: 'custom'
  readonly address: Address
  /** Empty: viem's type asks for it, but a signer need not know it. */
  readonly publicKey: Hex
  sign(parameters: { readonly hash: Hex }): Promise<Hex>
  signMessage(parameters: {
    readonly message: string | { readonly raw: Hex | Uint8Array }
  }): Promise<Hex>
  signTypedData(typedData: unknown): Promise<Hex>
  signTransaction(transaction: unknown, options?: { readonly serializer?: unknown }): Promise<Hex>
  signAuthorization(
    authorization: ViemAuthorization,
  ): Promise<Signature & { address: Address; chainId: number; nonce: number }>
}

/**
 * A signer as a viem account, such as to use a keystore in a viem program.
 *
 * @example
 * createWalletClient({ account: toViemAccount(await keystoreSigner(file, password)), transport })
 */
export function toViemAccount(signer: SignerForViem): AccountForViem {
  const advice = adapterAdvice(signer)
  if (advice) throw invalidArgument('signer', advice)
  if (typeof signer?.signTransaction !== 'function') {
    const problem =
      'expected one with signTransaction, awaited; for a wallet, give viem custom(signer.provider)'
    throw invalidArgument('signer', problem)
  }
  return {
    type: 'local',
    source: 'custom',
    address: checksumAddress(signer.address),
    publicKey: '0x',
    async sign({ hash }) {
      if (!signer.signHash) throw unsupported('The signer signs no bare hash')
      return signer.signHash(hash)
    },
    signMessage: ({ message }) => signer.signMessage(message),
    signTypedData: (typedData) => signer.signTypedData(typedData as never),
    async signTransaction(transaction, { serializer } = {}) {
      const unsigned = { r: undefined, s: undefined, v: undefined, yParity: undefined }
      const copy = { ...Object(transaction), ...unsigned }
      // viem's own reading of its fields decides. A chain's own type then fails to parse.
      const serialize = serializer ?? (await import('./serializer.js')).serializeTransaction
      const bytes = await (serialize as (transaction: unknown) => Hex | Promise<Hex>)(copy)
      return signer.signTransaction(parseTransaction(bytes))
    },
    async signAuthorization({ chainId, nonce, ...delegate }) {
      if (!signer.signAuthorization) throw unsupported('The signer has no signAuthorization')
      const address = (delegate.contractAddress ?? delegate.address) as Address
      const { signature } = await signer.signAuthorization({ chainId, address, nonce })
      return { address, chainId, nonce, ...parseSignature(signature as Signature) }
    },
  }
}
