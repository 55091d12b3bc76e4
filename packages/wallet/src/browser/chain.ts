import { isError, type SignalOptions, sleep } from '@ethwright/primitives'
import {
  type Chain,
  defineRequest,
  type Eip1193Provider,
  toQuantity,
  type ViemChain,
} from '@ethwright/rpc-core'
import { fromViemChain } from '@ethwright/rpc-core/internal'
import { checkOptions, invalidArgument } from '../errors.js'
import { ask, chainIdRequest, checkChain } from '../remote/remote.js'
import { walletOf } from './connection.js'

/** Options of {@link addChain}. */
export interface AddChainOptions extends SignalOptions {
  /** Nodes for the wallet to use. It keeps and shows them, so they should hold no key. */
  readonly rpcUrls: readonly string[]
}

const SETTLING_LOOKS = 10
const SETTLING_PAUSE = 100

/** The chain that the wallet is on. */
export async function walletChainId(
  provider: Eip1193Provider,
  options?: SignalOptions,
): Promise<number> {
  const signal = options?.signal
  return ask(walletOf(provider), chainIdRequest(), signal)
}

/** Asks the wallet to add a chain to its list (EIP-3085). It need not switch to it. */
export async function addChain(
  provider: Eip1193Provider,
  given: Chain | ViemChain,
  options: AddChainOptions,
): Promise<void> {
  checkOptions(options, ['rpcUrls', 'signal'])
  const { rpcUrls, signal } = options
  if (!Array.isArray(rpcUrls) || !rpcUrls.length) {
    throw invalidArgument('options.rpcUrls', 'expected a list of one or more URLs')
  }
  const chain = fromViemChain(given)
  const description = {
    chainId: toQuantity(chain?.id, 'chain.id'),
    chainName: chain.name,
    nativeCurrency: { ...chain.currency },
    rpcUrls: [...rpcUrls],
    ...(chain.explorer && { blockExplorerUrls: [chain.explorer] }),
  }
  const request = defineRequest({ method: 'wallet_addEthereumChain', params: [description] })
  await ask(walletOf(provider), request, signal)
}

/**
 * Asks the wallet to switch chains (EIP-3326), and resolves once it is on `chain`. Given `rpcUrls`,
 * it adds a chain that the wallet does not know.
 *
 * @example
 * await switchChain(provider, base, { rpcUrls: ['https://mainnet.base.org'] })
 */
export async function switchChain(
  provider: Eip1193Provider,
  chain: Chain | ViemChain | number,
  options: Partial<AddChainOptions> = {},
): Promise<void> {
  checkOptions(options, ['rpcUrls', 'signal'])
  const { rpcUrls, signal } = options
  const id = typeof chain === 'object' ? chain?.id : chain
  if (rpcUrls && typeof chain !== 'object') {
    throw invalidArgument('chain', 'must be a whole chain, not its id, to be added with rpcUrls')
  }
  const params = [{ chainId: toQuantity(id, 'chain') }]
  const request = defineRequest({ method: 'wallet_switchEthereumChain', params })
  const wallet = walletOf(provider)
  const isThere = async () => (await walletChainId(provider, { signal })) === Number(id)

  if (await isThere()) return
  await ask(wallet, request, signal).catch(async (error) => {
    if (!rpcUrls || !isError(error, 'wallet.unknown-chain')) throw error
    await addChain(provider, chain as Chain, { rpcUrls, signal })
    if (!(await isThere())) await ask(wallet, request, signal)
  })
  // Some wallets answer before they have switched.
  for (let looks = 0; looks < SETTLING_LOOKS; looks++) {
    if (await isThere()) return
    await sleep(SETTLING_PAUSE, signal)
  }
  await checkChain(wallet, Number(id), signal)
}
