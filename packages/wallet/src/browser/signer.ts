import { EthwrightError, isError, type SignalOptions, toAddress } from '@ethwright/primitives'
import { type Eip1193Provider, getAccounts, personalSign } from '@ethwright/rpc-core'
import { checkOptions } from '../errors.js'
import { ask } from '../remote/remote.js'
import { type RemoteSigner, remoteSigner } from '../remote/signer.js'
import { walletOf } from './connection.js'

/** One account of a browser wallet. It stays that account when the person selects another. */
export interface WalletSigner extends RemoteSigner {
  readonly provider: Eip1193Provider
}

/** Options of {@link walletSigner}. */
export interface WalletSignerOptions extends SignalOptions {
  /** Which of the connected accounts to use. The default is the one selected in the wallet. */
  readonly address?: string | undefined
  /** `false` never opens the wallet, and throws `wallet.unauthorized` unless it is connected. */
  readonly prompt?: boolean | undefined
}

/**
 * Connects to an EIP-1193 wallet, which may ask the person, and gives a signer for its account.
 *
 * @example
 * const signer = await walletSigner(provider)
 * const pending = await sendTransaction(client, signer, { to, value })
 */
export async function walletSigner(
  provider: Eip1193Provider,
  options: WalletSignerOptions = {},
): Promise<WalletSigner> {
  checkOptions(options, ['address', 'prompt', 'signal'])
  const { prompt = true, signal } = options
  const wanted = options.address === undefined ? undefined : toAddress(options.address)
  const wallet = walletOf(provider)
  const method = prompt ? 'eth_requestAccounts' : 'eth_accounts'
  const accounts = await ask(wallet, { ...getAccounts(), method }, signal).catch((error) => {
    // Development nodes and Safe apps have no step of connecting.
    if (prompt && isError(error, 'wallet.unsupported')) return ask(wallet, getAccounts(), signal)
    throw error
  })
  const address = accounts.find((account) => account === (wanted ?? account))
  if (!address) {
    const message = `The wallet is locked, or has not given this site ${wanted ?? 'an account'}`
    throw new EthwrightError('wallet.unauthorized', message, { method })
  }
  return { ...remoteSigner(wallet, address, (message) => personalSign(address, message)), provider }
}
