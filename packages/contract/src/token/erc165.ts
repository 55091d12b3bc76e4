import { type Abi, selectorOf } from '@ethwright/abi'
import { type BytesLike, type Hex, toHex } from '@ethwright/primitives/core'
import type { Client } from '@ethwright/rpc-core'
import { erc165Abi } from '../abis/erc165.js'
import { checkAbi, defineContract } from '../contract.js'
import { multicall } from '../multicall/multicall.js'
import { type ReadOptions, splitOptions } from '../read-options.js'

/** The ERC-165 ids of the token standards. */
export const interfaceIds = {
  erc165: '0x01ffc9a7',
  erc721: '0x80ac58cd',
  erc721Metadata: '0x5b5e139f',
  erc721Enumerable: '0x780e9d63',
  erc1155: '0xd9b67a26',
  erc1155MetadataUri: '0x0e89341c',
} as const

/** The ERC-165 id of exactly the functions in `abi`. Leave out those that the interface inherits. */
export function interfaceId(abi: Abi): Hex {
  const functions = checkAbi(abi).filter((item) => item?.type === 'function')
  let id = 0
  for (const selector of new Set(functions.map(selectorOf))) id ^= Number(selector)
  return `0x${(id >>> 0).toString(16).padStart(8, '0')}`
}

/**
 * Whether an account says that it implements an interface. One that lacks ERC-165, has no code, or
 * says yes to every id does not.
 *
 * @example
 * await supportsInterface(client, address, interfaceIds.erc721)
 */
export async function supportsInterface(
  client: Client,
  address: string,
  id: BytesLike,
  options?: ReadOptions,
): Promise<boolean> {
  const { block, send } = splitOptions(options)
  const { read } = defineContract({ abi: erc165Abi, address })
  const ids = [interfaceIds.erc165, '0xffffffff', toHex(id, 'id', 4)] as const
  const reads = ids.map((each) => read('supportsInterface', [each]))
  const [itself, invalid, asked] = await multicall(client, reads, {
    ...send,
    block,
    allowFailure: true,
  })
  return itself?.result === true && invalid?.result === false && asked?.result === true
}
