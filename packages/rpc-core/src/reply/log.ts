import type { Address, Hex } from '@ethwright/primitives/core'
import {
  decodeBlockHash,
  decodeBlockNumber,
  decodeBlockTimestamp,
  decodeTransactionHash,
} from './position.js'
import {
  type Draft,
  decodeAddress,
  decodeBoolean,
  decodeData,
  decodeFields,
  decodeHash,
  decodeList,
  decodeNumber,
  invalidResult,
  isSet,
  keepExtra,
} from './value.js'

/** A log that may come from a block not yet sealed, and so may lack a position. */
export interface PendingLog {
  readonly address: Address
  readonly topics: readonly Hex[]
  readonly data: Hex
  readonly blockHash: Hex | null
  readonly blockNumber: bigint | null
  readonly transactionHash: Hex | null
  readonly transactionIndex: number | null
  /** Its position among all the logs of the block. */
  readonly logIndex: number | null
  /** Whether a filter or subscription is taking it back after a reorg. */
  readonly removed: boolean
  readonly blockTimestamp?: bigint
  /** Every other field, as the node sent it. */
  readonly extra?: Readonly<Record<string, unknown>>
}

/** A log in a block. */
export interface Log extends PendingLog {
  readonly blockHash: Hex
  readonly blockNumber: bigint
  readonly transactionHash: Hex
  readonly transactionIndex: number
  readonly logIndex: number
}

export function decodePendingLog(value: unknown): PendingLog {
  const raw = decodeFields(value, 'log')
  const { blockHash, blockNumber, transactionHash, transactionIndex, logIndex } = raw
  const log: Draft<PendingLog> = {
    address: decodeAddress(raw.address, 'address'),
    topics: decodeList(raw.topics ?? [], 'topics', decodeHash),
    data: decodeData(raw.data ?? '0x', 'data'),
    blockHash: isSet(blockHash) ? decodeBlockHash(blockHash) : null,
    blockNumber: isSet(blockNumber) ? decodeBlockNumber(blockNumber) : null,
    transactionHash: isSet(transactionHash) ? decodeTransactionHash(transactionHash) : null,
    transactionIndex: isSet(transactionIndex)
      ? decodeNumber(transactionIndex, 'transactionIndex')
      : null,
    logIndex: isSet(logIndex) ? decodeNumber(logIndex, 'logIndex') : null,
    removed: decodeBoolean(raw.removed ?? false, 'removed'),
  }
  for (const key in raw) {
    switch (key) {
      case 'address':
      case 'topics':
      case 'data':
      case 'blockHash':
      case 'blockNumber':
      case 'transactionHash':
      case 'transactionIndex':
      case 'logIndex':
      case 'removed':
        break
      case 'blockTimestamp':
        if (isSet(raw[key])) log.blockTimestamp = decodeBlockTimestamp(raw[key])
        break
      default:
        keepExtra(log, key, raw[key])
    }
  }
  return log
}

/** A log from the JSON that a node sends for one. It must have its place in a block. */
export function decodeLogEntry(value: unknown): Log {
  const log = decodePendingLog(value)
  const { blockHash, blockNumber, transactionHash, transactionIndex, logIndex } = log
  if (
    blockHash &&
    transactionHash &&
    blockNumber !== null &&
    transactionIndex !== null &&
    logIndex !== null
  ) {
    return log as Log
  }
  throw invalidResult('log', 'a position in a block', null)
}
