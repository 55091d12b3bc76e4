import {
  allowFailure,
  defineContract,
  erc20Abi,
  erc4626Abi,
  getTokenMetadata,
  interfaceIds,
  supportsInterface,
} from '@ethwright/contract'
import { lookupName } from '@ethwright/ens'
import { type Address, EthwrightError, type SignalOptions } from '@ethwright/primitives/core'
import { type Client, getBlock, getChainId } from '@ethwright/rpc-core'
import type { LookUp, LookUpContext, Standard } from './facts.js'

/**
 * A look-up that asks a node: for tokens, collections, standards, block times and, where the chain
 * has ENS, names. It knows nothing about data for another chain than the node's.
 *
 * @example
 * const lookUp = { ...createLookUp(client), localName: (address) => contacts.get(address) }
 */
export function createLookUp(client: Client): LookUp {
  if (typeof client?.send !== 'function') {
    // The value is not shown, as it may be a node's URL.
    const details = { argument: 'client' }
    throw new EthwrightError('erc7730.invalid-argument', 'client: expected a client', details)
  }

  // A wallet's client may move to another chain, so the id is asked for each description.
  const chainIds = new WeakMap<LookUpContext, Promise<number>>()
  function onOwnChain<About, Answer>(
    find: (about: About, options: SignalOptions) => Promise<Answer>,
  ) {
    return async (about: About, context?: LookUpContext) => {
      const options = { signal: context?.signal }
      if (context) {
        const chainId = chainIds.get(context) ?? client.send(getChainId(), options)
        chainIds.set(context, chainId)
        if ((await chainId) !== context.chainId) return undefined
      }
      return find(about, options)
    }
  }

  return {
    token: onOwnChain(async (address, options) => ({
      ...(await getTokenMetadata(client, address, options)),
      unverified: true,
    })),
    collection: onOwnChain(async (address, options) => ({
      name: (await getTokenMetadata(client, address, options)).name,
      unverified: true,
    })),
    ensName: onOwnChain((address, options) => lookupName(client, address, options)),
    blockTime: onOwnChain(
      async (height, options) => (await client.send(getBlock(height), options))?.timestamp,
    ),
    standards: onOwnChain((address, options) => findStandards(client, address, options)),
    vaultAsset: onOwnChain((address, options) =>
      client.send(defineContract({ abi: erc4626Abi, address }).read('asset'), options),
    ),
    chain: (chainId) => (client.chain?.id === chainId ? client.chain : undefined),
  }
}

/** ERC-20 and ERC-4626 have no interface id, so they are known by functions that only they have. */
async function findStandards(
  client: Client,
  address: Address,
  options: SignalOptions,
): Promise<Standard[]> {
  const token = defineContract({ abi: erc20Abi, address })
  const vault = defineContract({ abi: erc4626Abi, address })
  const reads = [
    allowFailure(token.read('allowance', [address, address])),
    allowFailure(token.read('totalSupply')),
    allowFailure(vault.read('asset')),
    allowFailure(vault.read('convertToAssets', [0n])),
  ] as const
  const [erc721, erc1155, [allowance, supply, asset, converted]] = await Promise.all([
    supportsInterface(client, address, interfaceIds.erc721, options),
    supportsInterface(client, address, interfaceIds.erc1155, options),
    client.batch(reads, options),
  ])
  const erc20 = allowance.result !== undefined && supply.result !== undefined
  // A fallback function that answers every call with one word does not give nothing for no shares.
  const erc4626 = erc20 && Number(asset.result) > 0 && converted.result === 0n
  const found = { erc20, erc721, erc1155, erc4626 }
  return (Object.keys(found) as Standard[]).filter((standard) => found[standard])
}
