import { EthwrightError, type Integer, type SignalOptions } from '@ethwright/primitives'
import { type Chain, type Client, getChainId } from '@ethwright/rpc-core'
import { mainnet, sepolia } from '@ethwright/rpc-core/chains'
import { invalidArgument } from './errors.js'

/** The coin type of ether (SLIP-44), under which each ENS keeps the addresses on its own chain. */
export const OWN_COIN_TYPE = 60n
// ENSIP-11 gives every other EVM chain its id with this bit set.
const EVM_BIT = 0x8000_0000n

/** The definition of the client's chain, which says where ENS is. */
export async function findDeployment(client: Client, { signal }: SignalOptions): Promise<Chain> {
  const chainId = await chainIdOf(client, { signal })
  const chain = client.chain ?? [mainnet, sepolia].find(({ id }) => id === chainId)
  if (chain?.ensRegistry || chain?.ensUniversalResolver) return chain
  throw unsupportedChain(
    chainId,
    `Chain ${chainId} has no ENS contracts in its definition. To pay names on it, give the client { resolveName: createNameResolver(mainnetClient) }`,
  )
}

export async function chainIdOf(client: Client, options?: SignalOptions): Promise<number> {
  return client.chain?.id ?? client.send(getChainId(), options)
}

/** The coin type under which the ENS on `home` keeps the addresses on the chain `chainId`. */
export function coinTypeOf(home: Chain, chainId: Integer = home.id): bigint {
  const id = typeof chainId === 'bigint' ? Number(chainId) : chainId
  if (!Number.isSafeInteger(id) || id < 1) throw invalidArgument('chainId', 'a chain id', chainId)
  if (id === home.id) return OWN_COIN_TYPE
  if (id === mainnet.id) {
    throw unsupportedChain(id, `The ENS on chain ${home.id} cannot give addresses on mainnet`)
  }
  if (id >= EVM_BIT) throw unsupportedChain(id, `ENSIP-11 has no coin type for chain ${id}`)
  return EVM_BIT | BigInt(id)
}

export function isEvmCoinType(coinType: bigint): boolean {
  return coinType === OWN_COIN_TYPE || coinType >> 31n === 1n
}

export function unsupportedChain(chainId: number, message: string) {
  return new EthwrightError('ens.unsupported-chain', message, { chainId })
}
