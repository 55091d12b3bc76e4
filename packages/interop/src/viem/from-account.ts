import { type Hex, toAddress } from '@ethwright/primitives'
import type { ResolvedTransaction } from '@ethwright/transaction'
import { invalidArgument, unsupported } from '../errors.js'
import { type AdaptedSigner, adaptSigner, toNumber } from '../signer.js'

/** A local account of viem's, such as `privateKeyToAccount` or a key service's SDK gives. */
export interface ViemAccount {
  readonly type: 'local'
  readonly address: string
  readonly signMessage: (parameters: never) => Promise<Hex>
  readonly signTypedData: (typedData: never) => Promise<Hex>
  readonly signTransaction: (transaction: never) => Promise<Hex>
  readonly signAuthorization?: ((authorization: never) => Promise<unknown>) | undefined
}

const INSTEAD: Readonly<Record<string, string>> = {
  'json-rpc': "has no key; use walletSigner with the wallet's provider, or nodeSigner",
  smart: 'is a smart account; adapt its owner',
}

/**
 * A viem account as a signer, for `sendTransaction`, `createSender` or any other function.
 *
 * @example
 * await sendTransaction(client, fromViemAccount(privateKeyToAccount(key)), { to, value })
 */
export function fromViemAccount(account: ViemAccount): AdaptedSigner {
  if (account?.type !== 'local') {
    const problem =
      INSTEAD[Object(account).type] ?? "expected a viem account, or a client's account"
    throw invalidArgument('account', problem)
  }
  return adaptSigner({
    address: toAddress(account.address, 'account.address'),
    signMessage: (message) => account.signMessage({ message } as never),
    signTypedData: (typedData) => account.signTypedData(typedData as never),
    signTransaction: (transaction) => account.signTransaction(toViem(transaction) as never),
    async signAuthorization({ chainId, address, nonce }) {
      if (!account.signAuthorization) throw unsupported('The account has no signAuthorization')
      const numbers = { chainId: toNumber(chainId, 'chainId'), nonce: toNumber(nonce, 'nonce') }
      // Older versions read `contractAddress`.
      const asked = { ...numbers, address, contractAddress: address }
      return signatureOf(await account.signAuthorization(asked as never))
    },
  })
}

/** The blobs are left out: they are not signed, and are put back around the signature. */
function toViem(transaction: ResolvedTransaction) {
  const { from, block, signature, sidecar, ...signed } = transaction
  const { to, nonce, gasLimit, authorizationList, ...alike } = signed
  return {
    ...alike,
    ...(to && { to }),
    nonce: toNumber(nonce, 'nonce'),
    gas: gasLimit,
    ...(authorizationList && {
      authorizationList: authorizationList.map((each) => ({
        ...each.signature,
        address: each.address,
        chainId: toNumber(each.chainId, 'authorization.chainId'),
        nonce: toNumber(each.nonce, 'authorization.nonce'),
      })),
    }),
  }
}

/** viem's type allows `yParity` or `v`, and some key services drop the zeros that lead `r` and `s`. */
function signatureOf(authorization: unknown) {
  const { r, s, v, yParity = Number(v) % 27 } = Object(authorization)
  const word = (hex: unknown): Hex => `0x${`${hex}`.slice(2).padStart(64, '0')}`
  return { r: word(r), s: word(s), yParity }
}
