import { type BytesLike, type Integer, toAddress, toUint } from '@ethwright/primitives/core'
import type { Client } from '@ethwright/rpc-core'
import { erc721Abi } from '../abis/erc721.js'
import { erc1155Abi } from '../abis/erc1155.js'
import { defineContract } from '../contract.js'
import { unexpected } from '../errors.js'
import type { NonPayableOverrides, WriteOperation } from '../operation.js'
import { type ReadOptions, splitOptions } from '../read-options.js'

/** Who sends which contract's tokens to whom. */
export interface NftTransfer {
  readonly token: string
  readonly from: string
  readonly to: string
  /** Passed on to a receiving contract. */
  readonly data?: BytesLike | undefined
}

/** A `safeTransferFrom`, which reverts if `to` is a contract that cannot take the token. */
export function erc721Transfer(
  transfer: NftTransfer & { readonly tokenId: Integer },
  overrides?: NonPayableOverrides,
): WriteOperation<undefined> {
  const { write } = defineContract({ abi: erc721Abi, address: toAddress(transfer?.token, 'token') })
  const { from, to, tokenId, data } = transfer
  return data === undefined
    ? write('safeTransferFrom', [from, to, tokenId], overrides)
    : write('safeTransferFrom', [from, to, tokenId, data], overrides)
}

/** A transfer of one kind of ERC-1155 token, or of several in a batch. */
export function erc1155Transfer(
  transfer: NftTransfer & {
    readonly items: readonly { readonly id: Integer; readonly amount: Integer }[]
  },
  overrides?: NonPayableOverrides,
): WriteOperation<undefined> {
  const address = toAddress(transfer?.token, 'token')
  const { write } = defineContract({ abi: erc1155Abi, address })
  const { from, to, items, data = '0x' } = transfer
  if (!Array.isArray(items) || !items.length) {
    throw unexpected('items', 'an array of at least one { id, amount }', items)
  }
  const ids = Array.from(items, (item, i) => toUint(item?.id, `items[${i}].id`))
  const amounts = items.map(({ amount }, i) => toUint(amount, `items[${i}].amount`))
  return items.length === 1
    ? write('safeTransferFrom', [from, to, ids[0] as bigint, amounts[0] as bigint, data], overrides)
    : write('safeBatchTransferFrom', [from, to, ids, amounts, data], overrides)
}

/** The metadata URI of an ERC-1155 token, with `{id}` filled in as the standard asks. */
export async function getErc1155Uri(
  client: Client,
  item: { readonly token: string; readonly id: Integer },
  options?: ReadOptions,
): Promise<string> {
  const { block, send } = splitOptions(options)
  const { read } = defineContract({ abi: erc1155Abi, address: toAddress(item?.token, 'token') })
  const id = toUint(item.id, 'id')
  const template = await client.send(read('uri', [id], { block }), send)
  return template.replaceAll('{id}', id.toString(16).padStart(64, '0'))
}
