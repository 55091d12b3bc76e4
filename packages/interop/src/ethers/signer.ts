import { type Hex, hexToBytes, toAddress } from '@ethwright/primitives'
import type { Eip1193Provider } from '@ethwright/rpc-core'
import type { ResolvedTransaction } from '@ethwright/transaction'
import { type WalletSigner, walletSigner } from '@ethwright/wallet'
import { invalidArgument, unsupported } from '../errors.js'
import { type AdaptedSigner, adaptSigner, toNumber } from '../signer.js'
import { type EthersProvider, fromEthersProvider } from './provider.js'

/** A signer of ethers 6, such as a `Wallet` or one for a key service. */
export interface EthersSigner {
  getAddress(): Promise<string>
  signMessage(message: string | Uint8Array): Promise<string>
  signTypedData(domain: never, types: never, value: never): Promise<string>
  signTransaction(transaction: never): Promise<string>
  authorize?(authorization: never): Promise<{ readonly signature: { readonly serialized: string } }>
}

/** A `JsonRpcSigner`, whose key is in a wallet or a node. */
export interface EthersRpcSigner extends EthersSigner {
  readonly provider: EthersProvider
  sendUncheckedTransaction(transaction: never): Promise<string>
}

const TYPES = { legacy: 0, eip2930: 1, eip1559: 2, eip4844: 3, eip7702: 4 }

/**
 * An ethers signer as one of ours. A `JsonRpcSigner` gives a wallet's signer, which broadcasts by
 * itself and so cannot serve the durable sender.
 *
 * @example
 * await sendTransaction(client, await fromEthersSigner(new Wallet(key)), { to, value })
 */
export async function fromEthersSigner(signer: EthersRpcSigner): Promise<WalletSigner>
export async function fromEthersSigner(signer: EthersSigner): Promise<AdaptedSigner>
export async function fromEthersSigner(
  signer: EthersSigner | EthersRpcSigner,
): Promise<AdaptedSigner | WalletSigner> {
  if (typeof signer?.getAddress !== 'function' || typeof signer.signTypedData !== 'function') {
    throw invalidArgument('signer', 'expected a signer of ethers 6; is it awaited?')
  }
  const address = toAddress(await signer.getAddress(), 'signer.address')
  if ('sendUncheckedTransaction' in signer) {
    const { request } = fromEthersProvider(signer.provider, { retry: false })
    return walletSigner({ request } as Eip1193Provider, { address, prompt: false })
  }
  return adaptSigner({
    address,
    signMessage: (message) =>
      signer.signMessage(typeof message === 'string' ? message : hexToBytes(message.raw)),
    signTypedData({ domain = {}, types, message }) {
      // ethers works out the domain's type and the primary type, and refuses to be told the first.
      const { EIP712Domain, ...structs } = types
      return signer.signTypedData(domain as never, structs as never, message as never)
    },
    signTransaction: (transaction) => signer.signTransaction(toEthers(transaction) as never),
    async signAuthorization(authorization) {
      if (!signer.authorize)
        throw unsupported('The signer has no authorize, which ethers 6.14 added')
      const { signature } = await signer.authorize(authorization as never)
      return signature.serialized as Hex
    },
  })
}

/** The blobs are left out: they are not signed, and are put back around the signature. */
function toEthers(transaction: ResolvedTransaction) {
  const { from, block, signature, sidecar, type, nonce, ...alike } = transaction
  return { ...alike, type: TYPES[type], nonce: toNumber(nonce, 'nonce') }
}
