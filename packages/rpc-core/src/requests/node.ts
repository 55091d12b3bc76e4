import type { Address } from '@ethwright/primitives/core'
import { toAccountParam } from '../params/value.js'
import { decodeTransaction, type MinedTransaction } from '../reply/transaction.js'
import {
  decodeAddress,
  decodeFields,
  decodeNumber,
  decodeQuantity,
  decodeString,
  invalidResult,
  keepExtra,
  listOf,
} from '../reply/value.js'
import { type RpcRequest, request } from '../request.js'

/** How far a node has come in catching up. */
export interface SyncProgress {
  readonly startingBlock: bigint
  readonly currentBlock: bigint
  readonly highestBlock: bigint
  /** Every other field, as the node sent it. */
  readonly extra?: Readonly<Record<string, unknown>>
}

/** A node's pool: what can be mined now, and what waits for an earlier nonce. */
export interface Txpool<Part> {
  readonly pending: Part
  readonly queued: Part
}

/** The id of the node's chain (`eth_chainId`). */
export function getChainId(): RpcRequest<number> {
  return request('eth_chainId', [], decodeNumber)
}

/** The number of the node's latest block (`eth_blockNumber`). */
export function getBlockNumber(): RpcRequest<bigint> {
  return request('eth_blockNumber', [], decodeQuantity)
}

/** The node's progress, or `false` if it has caught up (`eth_syncing`). */
export function getSyncing(): RpcRequest<SyncProgress | false> {
  return request('eth_syncing', [], (result) => {
    if (result === false) return false
    const { startingBlock, currentBlock, highestBlock, ...rest } = decodeFields(result)
    const progress: SyncProgress = {
      startingBlock: decodeQuantity(startingBlock ?? '0x0', 'startingBlock'),
      currentBlock: decodeQuantity(currentBlock ?? '0x0', 'currentBlock'),
      highestBlock: decodeQuantity(highestBlock ?? '0x0', 'highestBlock'),
    }
    for (const key in rest) keepExtra(progress, key, rest[key])
    return progress
  })
}

/** The accounts that the node or wallet can sign for (`eth_accounts`). */
export function getAccounts(): RpcRequest<Address[]> {
  return request('eth_accounts', [], listOf(decodeAddress))
}

/** The id of the node's peer-to-peer network, which need not be its chain id (`net_version`). */
export function getNetworkId(): RpcRequest<number> {
  return request('net_version', [], (result) => {
    const id =
      /^(\d+|0x[\da-f]+)$/i.test(typeof result === 'object' ? '' : `${result}`) && Number(result)
    if (Number.isSafeInteger(id)) return id as number
    throw invalidResult('result', 'a network id', result)
  })
}

/** The node's name and version (`web3_clientVersion`). */
export function getClientVersion(): RpcRequest<string> {
  return request('web3_clientVersion', [], decodeString)
}

/** How many transactions are in the node's pool (`txpool_status`). */
export function getTxpoolStatus(): RpcRequest<Txpool<number>> {
  const decodeCount = (count: unknown) => decodeNumber(count ?? 0, 'count')
  return request('txpool_status', [], (result) => decodeTxpool(result, decodeCount))
}

/** The transactions in the node's pool, by sender, in order of nonce (`txpool_content`). */
export function getTxpoolContent(): RpcRequest<Txpool<Record<Address, MinedTransaction[]>>> {
  const decodeSenders = (senders: unknown) =>
    Object.fromEntries(
      Object.entries(decodeFields(senders ?? {})).map(([sender, byNonce]) => [
        decodeAddress(sender, 'sender'),
        decodeQueue(byNonce),
      ]),
    )
  return request('txpool_content', [], (result) => decodeTxpool(result, decodeSenders))
}

/** One sender's transactions in the node's pool, in order of nonce (`txpool_contentFrom`). */
export function getTxpoolContentFrom(address: string): RpcRequest<Txpool<MinedTransaction[]>> {
  return request('txpool_contentFrom', [toAccountParam(address)], (result) =>
    decodeTxpool(result, decodeQueue),
  )
}

function decodeTxpool<Part>(result: unknown, decode: (part: unknown) => Part): Txpool<Part> {
  const { pending, queued } = decodeFields(result)
  return { pending: decode(pending), queued: decode(queued) }
}

function decodeQueue(byNonce: unknown): MinedTransaction[] {
  return Object.values(decodeFields(byNonce ?? {}))
    .map((each) => decodeTransaction(each))
    .sort((a, b) => Number(a.nonce - b.nonce))
}
