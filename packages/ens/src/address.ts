import { type Address, type Hex, type Integer, toUint, zeroAddress } from '@ethwright/primitives'
import type { Client, NameResolver } from '@ethwright/rpc-core'
import { withSelector } from './calldata.js'
import { chainIdOf, coinTypeOf, isEvmCoinType, OWN_COIN_TYPE } from './deployment.js'
import { invalidArgument, invalidRecord } from './errors.js'
import { labelsOf, nodeOf } from './name.js'
import { type EnsOptions, openSource, readRecord, type Source } from './resolver.js'

/** Options of {@link resolveAddress}. Give at most one of `chainId` and `coinType`. */
export interface ResolveAddressOptions extends EnsOptions {
  /**
   * The chain on which the address will be used. The default is the client's own. For another
   * chain, a resolver may give the default that the owner set for all EVM chains. Only mainnet's
   * ENS is asked for mainnet's addresses.
   */
  readonly chainId?: Integer | undefined
  /** A SLIP-44 coin type. The result is in that coin's binary form (ENSIP-9), as hex. */
  readonly coinType?: Integer | undefined
}

const ADDR = '0x3b3b57de'
const ADDR_BY_COIN = '0xf1cb7e06'

/**
 * The address of a name, or `null` if it has none. An address on one chain never stands in for that
 * on another. It fits the client's `resolveName`, on a chain that has ENS.
 *
 * @example
 * await resolveAddress(client, 'alice.eth')
 * await resolveAddress(client, 'alice.eth', { chainId: 8453 })
 */
export async function resolveAddress(
  client: Client,
  name: string,
  options: ResolveAddressOptions = {},
): Promise<Address | null> {
  const labels = labelsOf(name)
  const coin = givenCoinType(options)
  const source = await openSource(client, options, ['chainId', 'coinType'])
  return readAddress(source, labels, coin ?? coinTypeOf(source.chain, options.chainId))
}

export function givenCoinType(options: ResolveAddressOptions): bigint | undefined {
  const { chainId, coinType } = { ...options }
  if (coinType === undefined) return undefined
  if (chainId !== undefined)
    throw invalidArgument('coinType', 'none, since chainId is given', coinType)
  return toUint(coinType, 'coinType')
}

/**
 * A `resolveName` for a client on any chain. It asks the ENS that `ensClient` reaches for a name's
 * address on the paying client's chain.
 *
 * @example
 * createClient({ transport, chain: base, resolveName: createNameResolver(mainnetClient) })
 */
export function createNameResolver(
  ensClient: Client,
  options?: Omit<EnsOptions, 'signal'>,
): NameResolver {
  return async (client, name, given) => {
    const chainId = await chainIdOf(client, given)
    return resolveAddress(ensClient, name, { ...options, chainId, signal: given?.signal })
  }
}

export async function readAddress(
  source: Source,
  labels: readonly string[],
  coinType: bigint,
): Promise<Hex | null> {
  const node = nodeOf(labels)
  // Resolvers from before coin types have only the first function.
  const [calldata, type] =
    coinType === OWN_COIN_TYPE
      ? ([withSelector(ADDR, ['bytes32'], [node]), 'address'] as const)
      : ([withSelector(ADDR_BY_COIN, ['bytes32', 'uint256'], [node, coinType]), 'bytes'] as const)
  const address = await readRecord(source, labels, calldata, type)
  if (!address || address === '0x' || address === zeroAddress) return null
  if (isEvmCoinType(coinType) && address.length !== zeroAddress.length) {
    throw invalidRecord(`an address of ${address.length / 2 - 1} bytes, where 20 are expected`)
  }
  return address
}
