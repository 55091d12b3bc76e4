import type { Address, Hex } from '@ethwright/primitives/core'
import type { TransactionType } from '../params/transaction.js'
import { decodeLogEntry, type Log } from './log.js'
import { decodeBlockHash, decodeBlockNumber, decodeTransactionHash } from './position.js'
import { decodeType } from './transaction.js'
import {
  type Draft,
  decodeAddress,
  decodeBoolean,
  decodeData,
  decodeFields,
  decodeList,
  decodeNumber,
  decodeOptionalAddress,
  decodeQuantity,
  isSet,
  keepExtra,
} from './value.js'

/** What became of a mined transaction. */
export interface Receipt {
  /** `'unknown'` before Byzantium, when receipts held a state `root` and no outcome. */
  readonly status: 'success' | 'reverted' | 'unknown'
  readonly type: TransactionType | Hex
  readonly transactionHash: Hex
  readonly transactionIndex: number
  /** All zeros in a preconfirmation, such as a flashblock's, whose block is not yet sealed. */
  readonly blockHash: Hex
  readonly blockNumber: bigint
  readonly from: Address
  readonly to: Address | null
  /** The contract that the transaction created, or `null`. */
  readonly contractAddress: Address | null
  readonly gasUsed: bigint
  readonly cumulativeGasUsed: bigint
  readonly logs: readonly Log[]
  readonly logsBloom?: Hex
  readonly effectiveGasPrice?: bigint
  readonly blobGasUsed?: bigint
  readonly blobGasPrice?: bigint
  readonly root?: Hex
  /** Every other field, such as an L2's `l1Fee`, as the node sent it. */
  readonly extra?: Readonly<Record<string, unknown>>
}

/** A receipt from the JSON that a node sends for one. */
export function decodeReceipt(value: unknown): Receipt {
  const raw = decodeFields(value, 'receipt')
  const receipt: Draft<Receipt> = {
    status: isSet(raw.status) ? decodeStatus(raw.status) : 'unknown',
    type: decodeType(raw.type),
    transactionHash: decodeTransactionHash(raw.transactionHash),
    transactionIndex: decodeNumber(raw.transactionIndex, 'transactionIndex'),
    blockHash: decodeBlockHash(raw.blockHash),
    blockNumber: decodeBlockNumber(raw.blockNumber),
    from: decodeAddress(raw.from, 'from'),
    to: decodeOptionalAddress(raw.to, 'to'),
    contractAddress: decodeOptionalAddress(raw.contractAddress, 'contractAddress'),
    gasUsed: decodeQuantity(raw.gasUsed ?? '0x0', 'gasUsed'),
    cumulativeGasUsed: decodeQuantity(raw.cumulativeGasUsed ?? '0x0', 'cumulativeGasUsed'),
    logs: decodeList(raw.logs ?? [], 'logs', decodeLogEntry),
  }
  for (const key in raw) {
    const field = raw[key]
    switch (key) {
      case 'status':
      case 'type':
      case 'transactionHash':
      case 'transactionIndex':
      case 'blockHash':
      case 'blockNumber':
      case 'from':
      case 'to':
      case 'contractAddress':
      case 'gasUsed':
      case 'cumulativeGasUsed':
      case 'logs':
        break
      case 'logsBloom':
        if (isSet(field)) receipt.logsBloom = decodeData(field, key)
        break
      case 'effectiveGasPrice':
        if (isSet(field)) receipt.effectiveGasPrice = decodeQuantity(field, key)
        break
      case 'blobGasUsed':
      case 'blobGasPrice':
        if (isSet(field)) receipt[key] = decodeQuantity(field, key)
        break
      case 'root':
        if (isSet(field)) receipt.root = decodeData(field, key)
        break
      default:
        keepExtra(receipt, key, field)
    }
  }
  return receipt
}

export function decodeStatus(value: unknown): 'success' | 'reverted' {
  return decodeBoolean(value, 'status') ? 'success' : 'reverted'
}
