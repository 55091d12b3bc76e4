import {
  allowFailure,
  defineContract,
  erc721Abi,
  erc1155Abi,
  type ReadOperation,
} from '@ethwright/contract'
import type { Address } from '@ethwright/primitives'
import { withOffchainLookup } from '../offchain/lookup.js'
import type { Source } from '../resolver.js'

export interface Nft {
  readonly chainId: number
  readonly standard: 'erc721' | 'erc1155'
  readonly address: Address
  readonly id: bigint
}

// CAIP-22 and CAIP-29.
const NFT = /^eip155:(\d{1,15})\/(erc721|erc1155):(0x[\da-f]{40})\/(\d{1,78})$/

export function parseNft(record: string): Nft | undefined {
  const [, chainId, standard, address, id] = NFT.exec(record.toLowerCase()) ?? []
  if (!id || BigInt(id) >> 256n) return undefined
  return {
    chainId: Number(chainId),
    standard: standard as Nft['standard'],
    address: address as Address,
    id: BigInt(id),
  }
}

/** Where a token's metadata is, unless `holder` does not own it or its contract will not say. */
export async function metadataUriIfOwned(
  { client, block, offchain, signal }: Source,
  { standard, address, id }: Nft,
  holder: Address,
): Promise<string | undefined> {
  // A burnt token reverts, and so gives no result. Trouble with the node is still thrown.
  const ask = async <Result>(read: ReadOperation<Result>) =>
    (await client.send(allowFailure(withOffchainLookup(read, offchain)), { signal })).result
  if (standard === 'erc721') {
    const { read } = defineContract({ abi: erc721Abi, address })
    if ((await ask(read('ownerOf', [id], { block }))) !== holder) return undefined
    return ask(read('tokenURI', [id], { block }))
  }
  const { read } = defineContract({ abi: erc1155Abi, address })
  if (!(await ask(read('balanceOf', [holder, id], { block })))) return undefined
  const template = await ask(read('uri', [id], { block }))
  return template?.replaceAll('{id}', id.toString(16).padStart(64, '0'))
}
