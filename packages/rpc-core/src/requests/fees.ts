import type { Integer } from '@ethwright/primitives/core'
import {
  type BlockTag,
  invalidArgument,
  mapList,
  toHeightParam,
  toQuantity,
} from '../params/value.js'
import { decodeFields, decodeList, decodeQuantity, invalidResult, listOf } from '../reply/value.js'
import { type RpcRequest, request } from '../request.js'

/** Fees in a run of blocks, oldest first. A list that the node leaves out is empty. */
export interface FeeHistory {
  readonly oldestBlock: bigint
  /** One for each block and, from most nodes, one more for the next block. */
  readonly baseFeePerGas: readonly bigint[]
  readonly gasUsedRatio: readonly number[]
  /** For each block, the tip at each percentile asked for. An empty block gives zeros. */
  readonly reward: readonly (readonly bigint[])[]
  readonly baseFeePerBlobGas: readonly bigint[]
  readonly blobGasUsedRatio: readonly number[]
}

/** The node's suggested price for a legacy transaction, in wei (`eth_gasPrice`). */
export function getGasPrice(): RpcRequest<bigint> {
  return request('eth_gasPrice', [], decodeQuantity)
}

/** The node's suggested tip, in wei (`eth_maxPriorityFeePerGas`). */
export function getMaxPriorityFeePerGas(): RpcRequest<bigint> {
  return request('eth_maxPriorityFeePerGas', [], decodeQuantity)
}

/** The base fee of the next block, in wei (`eth_baseFee`, which only newer nodes have). */
export function getBaseFee(): RpcRequest<bigint> {
  return request('eth_baseFee', [], decodeQuantity)
}

/** The price of blob gas in the next block, in wei (`eth_blobBaseFee`). */
export function getBlobBaseFee(): RpcRequest<bigint> {
  return request('eth_blobBaseFee', [], decodeQuantity)
}

/** Fees in up to `count` blocks that end with `block` (`eth_feeHistory`). */
export function getFeeHistory(
  count: Integer,
  block: Integer | BlockTag = 'latest',
  percentiles: readonly number[] = [],
): RpcRequest<FeeHistory> {
  let previous = -1
  const checked = mapList(percentiles, 'percentiles', (each, path) => {
    if (!(typeof each === 'number' && each > previous && each >= 0 && each <= 100)) {
      throw invalidArgument(path, 'a number from 0 to 100, above the one before', each)
    }
    previous = each
    return each
  })
  const params = [toQuantity(count, 'count'), toHeightParam(block, 'block'), checked]
  return request('eth_feeHistory', params, decodeFeeHistory)
}

function decodeFeeHistory(result: unknown): FeeHistory {
  const raw = decodeFields(result)
  const decodeRow = listOf(decodeQuantity)
  return {
    oldestBlock: decodeQuantity(raw.oldestBlock, 'oldestBlock'),
    baseFeePerGas: decodeRow(raw.baseFeePerGas ?? [], 'baseFeePerGas'),
    gasUsedRatio: decodeList(raw.gasUsedRatio ?? [], 'gasUsedRatio', decodeRatio),
    reward: decodeList(raw.reward ?? [], 'reward', (row) => decodeRow(row ?? [], 'reward')),
    baseFeePerBlobGas: decodeRow(raw.baseFeePerBlobGas ?? [], 'baseFeePerBlobGas'),
    blobGasUsedRatio: decodeList(raw.blobGasUsedRatio ?? [], 'blobGasUsedRatio', decodeRatio),
  }
}

function decodeRatio(value: unknown, field = 'ratio'): number {
  // A node that divides by a limit of zero writes the outcome as null.
  if (value === null) return 0
  if (typeof value === 'number') return value
  if (typeof value === 'string' && /^(\d+\.\d+|[01])$/.test(value)) return Number(value)
  throw invalidResult(field, 'a number', value)
}
