import { parseTypedData } from '@ethwright/eip712'
import { describeValue, type Hex, toAddress } from '@ethwright/primitives'
import { toQuantity } from '@ethwright/rpc-core'
import { sendTransaction, type TransactionSigner } from '@ethwright/transaction'
import {
  INVALID_PARAMS,
  otherChain,
  ProviderRpcError,
  privately,
  readParams,
  UNSUPPORTED_METHOD,
} from './error.js'
import { readMessage, reviewMessage } from './message.js'
import type { Session } from './session.js'
import { reviewSignIn } from './sign-in.js'
import { checkNonceAsShown, readTransaction, reviewTransaction } from './transaction.js'
import { reviewTypedData } from './typed-data.js'

/** Each copies its parameters before its first `await`, after which the site could change them. */
type Method = (session: Session, params: readonly unknown[]) => unknown

/** The methods that the wallet answers itself. */
export const METHODS: Readonly<Record<string, Method>> = {
  eth_chainId: async (session) => toQuantity(await session.chainIdOf(session.client)),
  net_version: async (session) => `${await session.chainIdOf(session.client)}`,
  eth_accounts: (session) => [...session.accounts],
  async eth_requestAccounts(session) {
    if (!session.accounts.length) await session.connect()
    return [...session.accounts]
  },

  wallet_getPermissions: permissions,
  async wallet_requestPermissions(session, params) {
    checkPermission(params)
    await session.connect()
    return permissions(session)
  },
  wallet_revokePermissions(session, params) {
    checkPermission(params)
    session.grant([])
  },

  wallet_switchEthereumChain: (session, params) => session.switchChain(readChainId(params)),
  // A chain is accepted only if the wallet has it already: a site's own node could lie to it.
  async wallet_addEthereumChain(session, params) {
    await session.findClient(readChainId(params))
  },

  personal_sign: signMessage,
  eth_signTypedData(session, params) {
    // MetaMask gives this name to a draft of EIP-712, whose list of values comes first.
    if (!Array.isArray(params[0])) return signTypedData(session, params)
    const message = 'The first version of typed data is not supported; use eth_signTypedData_v4'
    throw new ProviderRpcError(UNSUPPORTED_METHOD, message)
  },
  eth_signTypedData_v4: signTypedData,
  eth_sendTransaction: send,
  // viem tries this name after some failures, and would report its absence in their place.
  wallet_sendTransaction: send,
}

async function signMessage(session: Session, [message, address]: readonly unknown[]): Promise<Hex> {
  const account = readAccount(address, 'params[1]')
  const signer = session.signerFor(account)
  const review = reviewMessage(readParams(() => readMessage(message)))
  const chainId = await session.signingChain(signer)
  const { origin } = session.site
  const signIn = origin === undefined ? undefined : reviewSignIn(review.data, account, origin)
  const warnings = [...(signIn?.warnings ?? []), ...review.warnings]
  await session.confirm({ type: 'message', account, chainId, ...review, ...signIn, warnings })
  return privately(() => signer.signMessage({ raw: review.data }))
}

async function signTypedData(session: Session, [address, json]: readonly unknown[]): Promise<Hex> {
  const account = readAccount(address, 'params[0]')
  const signer = session.signerFor(account)
  const options = { compat: session.site.compat }
  const given = readParams(() => parseTypedData(json as string, options))
  const { client } = session
  const chainId = await session.signingChain(signer)
  const review = readParams(() => reviewTypedData(given, account, chainId, options))
  const described = await session.site.describe.typedData(client, review.typedData, account)
  await session.confirm({ type: 'typed-data', account, chainId, ...review, ...described })
  return privately(() => signer.signTypedData(review.typedData, options))
}

async function send(session: Session, [request]: readonly unknown[]): Promise<Hex> {
  const asked = readParams(() => readTransaction(request))
  const account = readAccount(asked.from, 'from')
  const signer = session.signerFor(account)
  if (!signer.signTransaction) {
    throw new ProviderRpcError(UNSUPPORTED_METHOD, 'This account cannot send transactions')
  }
  // The transaction goes to the chain that was shown, even if the site switches in the meantime.
  const { client } = session
  const chainId = await session.chainIdOf(client)
  if (asked.chainId !== undefined && asked.chainId !== chainId) {
    throw otherChain('transaction', asked.chainId, chainId)
  }
  const review = await reviewTransaction(client, { ...asked, chainId })
  const described = await session.site.describe.transaction(client, review.transaction)
  await session.confirm({ type: 'transaction', account, chainId, ...review, ...described })
  await checkNonceAsShown(client, review)
  const guarded: TransactionSigner = {
    address: account,
    signTransaction: (fields) =>
      privately(() => (signer as TransactionSigner).signTransaction(fields)),
  }
  return (await sendTransaction(client, guarded, review.transaction)).hash
}

/** In the form of EIP-2255. */
function permissions({ accounts }: Session) {
  const caveats = [{ type: 'restrictReturnedAccounts', value: [...accounts] }]
  return accounts.length ? [{ parentCapability: 'eth_accounts', caveats }] : []
}

function checkPermission([asked]: readonly unknown[]): void {
  if (`${Object.keys(Object(asked))}` === 'eth_accounts') return
  throw new ProviderRpcError(INVALID_PARAMS, 'The only permission is eth_accounts')
}

function readAccount(value: unknown, path: string) {
  return readParams(() => toAddress(value as string, path))
}

function readChainId([chain]: readonly unknown[]): number {
  const { chainId } = Object(chain)
  if (typeof chainId === 'string' && /^0x[0-9a-fA-F]{1,13}$/.test(chainId)) return Number(chainId)
  const message = `chainId: expected hex such as "0x1", got ${describeValue(chainId)}`
  throw new ProviderRpcError(INVALID_PARAMS, message)
}
