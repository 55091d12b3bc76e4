import type { Hex } from '@ethwright/primitives/core'
import type { JsonRpcError } from '../classify/revert.js'
import { type CallOverrides, OVERRIDE_WRITERS } from '../params/overrides.js'
import { type TransactionRequest, toRpcTransaction } from '../params/transaction.js'
import { type BlockId, mapList, toStateParam, writeFields } from '../params/value.js'
import { type Block, decodeBlock } from '../reply/block.js'
import { decodePendingLog, type PendingLog } from '../reply/log.js'
import { decodeStatus } from '../reply/receipt.js'
import type { MinedTransaction } from '../reply/transaction.js'
import {
  decodeData,
  decodeFields,
  decodeList,
  decodeQuantity,
  isSet,
  keepExtra,
  presentListOf,
} from '../reply/value.js'
import { type RpcRequest, request } from '../request.js'

/** One block to simulate: what to pretend, then the calls to run in order. */
export interface BlockToSimulate extends CallOverrides {
  readonly calls?: readonly TransactionRequest[] | undefined
}

/** Options of {@link simulateBlocks}. */
export interface SimulateBlocksOptions<Full extends boolean = boolean> {
  /** The block to build on. The default is `'latest'`. */
  readonly block?: BlockId | undefined
  /** Check nonces, balances and fees as a real block would. */
  readonly validation?: boolean | undefined
  /** Report each transfer of ether as an ERC-20 `Transfer` log from `0xeeee…eeee`. */
  readonly traceTransfers?: boolean | undefined
  /** Give whole transactions in place of their hashes. */
  readonly full?: Full | undefined
}

/** The outcome of one simulated call. */
export interface SimulatedCall {
  readonly status: 'success' | 'reverted'
  readonly returnData: Hex
  readonly gasUsed: bigint
  readonly logs: readonly PendingLog[]
  /** Why it failed, in the form that `classifyRpcError` takes. */
  readonly error?: JsonRpcError
  /** Every other field, as the node sent it. */
  readonly extra?: Readonly<Record<string, unknown>>
}

/** A simulated block, with the outcome of each of its calls. */
export interface SimulatedBlock<Item = Hex> extends Block<Item> {
  readonly calls: readonly SimulatedCall[]
}

/** Runs calls in a row of imagined blocks, each seeing the effects of the last (`eth_simulateV1`). */
export function simulateBlocks<Full extends boolean = false>(
  blocks: readonly BlockToSimulate[],
  options: SimulateBlocksOptions<Full> = {},
): RpcRequest<SimulatedBlock<Full extends true ? MinedTransaction : Hex>[]> {
  const blockStateCalls = mapList(blocks, 'blocks', (block, path) =>
    writeFields(block, path, {
      ...OVERRIDE_WRITERS,
      calls: (calls, at) => mapList(calls, at, toRpcTransaction),
    }),
  )
  const { block, full, ...flags } = writeFields<SimulateBlocksOptions>(options, 'options', {
    block: toStateParam,
    validation: Boolean,
    traceTransfers: Boolean,
    full: Boolean,
  })
  const payload = { blockStateCalls, ...flags, ...(full ? { returnFullTransactions: true } : {}) }
  const decode = (value: unknown) => {
    const { calls, ...rest } = decodeFields(value, 'block')
    const outcomes = decodeList(calls ?? [], 'calls', decodeSimulatedCall)
    return { ...decodeBlock(rest, Boolean(full)), calls: outcomes } as never
  }
  return request('eth_simulateV1', [payload, block ?? 'latest'], presentListOf(decode))
}

function decodeSimulatedCall(value: unknown): SimulatedCall {
  const { status, returnData, gasUsed, logs, error, ...rest } = decodeFields(value, 'calls')
  const outcome: SimulatedCall = {
    status: decodeStatus(status),
    returnData: decodeData(returnData ?? '0x', 'returnData'),
    gasUsed: decodeQuantity(gasUsed, 'gasUsed'),
    logs: decodeList(logs ?? [], 'logs', decodePendingLog),
    ...(isSet(error) && { error: decodeFields(error, 'error') }),
  }
  for (const key in rest) keepExtra(outcome, key, rest[key])
  return outcome
}
