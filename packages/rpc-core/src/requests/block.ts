import type { BytesLike, Hex, Integer } from '@ethwright/primitives/core'
import { toWord } from '../params/transaction.js'
import {
  type BlockId,
  invalidArgument,
  refuseOptions,
  toBlockParam,
  toQuantity,
} from '../params/value.js'
import { type Block, decodeBlock, type PendingBlock } from '../reply/block.js'
import { decodeReceipt, type Receipt } from '../reply/receipt.js'
import { decodeTransaction, type MinedTransaction } from '../reply/transaction.js'
import { decodeFields, decodeNumber, isSet, listOf, nullable } from '../reply/value.js'
import { type RpcRequest, request } from '../request.js'

/** What {@link getBlock} gives for the block `Id`, with full transactions if `Full`. */
export type BlockOf<Id, Full> = Id extends 'pending'
  ? PendingBlock<Full extends true ? MinedTransaction : Hex>
  : Block<Full extends true ? MinedTransaction : Hex>

/** For methods that come in two forms: which one to use, and its parameter. */
export function locate(block: BlockId | undefined): ['Hash' | 'Number', string] {
  const param = toBlockParam(block)
  if (typeof param === 'string') return [param.length === 66 ? 'Hash' : 'Number', param]
  if (!param.requireCanonical) return ['Hash', param.blockHash]
  throw invalidArgument('block.requireCanonical', 'false, as this method cannot check it', true)
}

/**
 * A block, or `null` if the node lacks it (`eth_getBlockByNumber`, `eth_getBlockByHash`).
 *
 * @example
 * getBlock('finalized', { full: true })
 */
export function getBlock<Id extends BlockId = 'latest', Full extends boolean = false>(
  block?: Id,
  options?: { readonly full?: Full | undefined },
): RpcRequest<BlockOf<Id, Full> | null> {
  const [by, param] = locate(block)
  const { full: isFull, ...unknown } = options ?? {}
  refuseOptions(unknown)
  const full = Boolean(isFull)
  const decode = (result: unknown) => decodeBlock(result, full, param === 'pending')
  return request(`eth_getBlockBy${by}`, [param, full], nullable(decode)) as RpcRequest<BlockOf<
    Id,
    Full
  > | null>
}

/** How many transactions a block holds, or `null` (`eth_getBlockTransactionCountBy…`). */
export function getBlockTransactionCount(block?: BlockId): RpcRequest<number | null> {
  const [by, param] = locate(block)
  return request(`eth_getBlockTransactionCountBy${by}`, [param], nullable(decodeNumber))
}

/** The receipts of a whole block, or `null` if the node lacks it (`eth_getBlockReceipts`). */
export function getBlockReceipts(block?: BlockId): RpcRequest<Receipt[] | null> {
  return request('eth_getBlockReceipts', [toBlockParam(block)], nullable(listOf(decodeReceipt)))
}

/** A transaction, mined or in the pool, or `null` (`eth_getTransactionByHash`). */
export function getTransaction(hash: BytesLike): RpcRequest<MinedTransaction | null> {
  return request('eth_getTransactionByHash', [toWord(hash, 'hash')], nullable(decodeTransaction))
}

/** The transaction at a position in a block, or `null` (`eth_getTransactionByBlock…AndIndex`). */
export function getTransactionByIndex(
  block: BlockId,
  index: Integer,
): RpcRequest<MinedTransaction | null> {
  const [by, param] = locate(block)
  const params = [param, toQuantity(index, 'index')]
  return request(`eth_getTransactionByBlock${by}AndIndex`, params, nullable(decodeTransaction))
}

/** A transaction's receipt, or `null` while it is in no block (`eth_getTransactionReceipt`). */
export function getReceipt(hash: BytesLike): RpcRequest<Receipt | null> {
  return request('eth_getTransactionReceipt', [toWord(hash, 'hash')], (result) => {
    if (result === null) return null
    // Some nodes give a receipt without block fields for a transaction that is still pending.
    const { transactionHash, blockHash, blockNumber } = decodeFields(result, 'receipt')
    const isPending = isSet(transactionHash) && !(isSet(blockHash) && isSet(blockNumber))
    return isPending ? null : decodeReceipt(result)
  })
}
