import type { Address, BytesLike, Hex, Integer } from '@ethwright/primitives/core'
import { toWord } from '../params/transaction.js'
import {
  type BlockTag,
  mapList,
  toAccountParam,
  toHeightParam,
  toQuantity,
  writeFields,
} from '../params/value.js'
import {
  decodeAddress,
  decodeData,
  decodeFields,
  decodeHash,
  decodeList,
  decodeNumber,
  decodeOptionalAddress,
  decodeQuantity,
  decodeString,
  type Fields,
  isSet,
  listOf,
  nullable,
  presentListOf,
} from '../reply/value.js'
import { type RpcRequest, request } from '../request.js'
import { type CallFrame, decodeFailure } from './call-frame.js'

/** One entry of a `trace_` method's reply, in the words of a {@link CallFrame}. */
export interface FlatTrace extends Omit<CallFrame, 'from' | 'calls' | 'logs' | 'extra'> {
  /** `null` for the type `REWARD`, which is in no transaction. */
  readonly from: Address | null
  /** The way to it from the transaction's own call, which has `[]`: an index at each level. */
  readonly traceAddress: readonly number[]
  /** How many calls it made itself. */
  readonly subtraces: number
  readonly transactionHash: Hex | null
  readonly blockHash: Hex
  readonly blockNumber: bigint
}

/** Which traces {@link filterTraces} gives. */
export interface TraceFilter {
  readonly fromBlock?: Integer | BlockTag | undefined
  readonly toBlock?: Integer | BlockTag | undefined
  readonly fromAddress?: readonly string[] | undefined
  readonly toAddress?: readonly string[] | undefined
  /** How many matches to pass over. */
  readonly after?: Integer | undefined
  /** The most matches to give. */
  readonly count?: Integer | undefined
}

/** Every call of a block (`trace_block`). A node that lacks the block gives `null` or `[]`. */
export function getBlockTraces(
  block: Integer | BlockTag = 'latest',
): RpcRequest<FlatTrace[] | null> {
  return request('trace_block', [toHeightParam(block, 'block')], nullable(listOf(decodeFlatTrace)))
}

/** Every call of a transaction (`trace_transaction`). A node that lacks it gives `null` or `[]`. */
export function getTransactionTraces(hash: BytesLike): RpcRequest<FlatTrace[] | null> {
  return request('trace_transaction', [toWord(hash, 'hash')], nullable(listOf(decodeFlatTrace)))
}

/** The calls in a range of blocks that match (`trace_filter`), whether or not they were undone. */
export function filterTraces(filter: TraceFilter): RpcRequest<FlatTrace[]> {
  const toAddresses = (list: readonly string[], path: string) => mapList(list, path, toAccountParam)
  const toCount = (count: Integer, path: string) => Number(toQuantity(count, path))
  const written = writeFields<TraceFilter>(filter, 'filter', {
    fromBlock: toHeightParam,
    toBlock: toHeightParam,
    fromAddress: toAddresses,
    toAddress: toAddresses,
    after: toCount,
    count: toCount,
  })
  return request('trace_filter', [written], presentListOf(decodeFlatTrace))
}

function decodeFlatTrace(value: unknown): FlatTrace {
  const raw = decodeFields(value, 'trace')
  const action = decodeFields(raw.action, 'action')
  const result = decodeFields(raw.result ?? {}, 'result')
  const failure = decodeFailure(raw.error)
  const named = nameParts(decodeString(raw.type, 'type').toUpperCase(), action, result)
  const type = decodeString(named.type, 'type').toUpperCase()
  const isFailedCreation = failure.error !== undefined && type.startsWith('CREATE')
  return {
    type,
    from: type === 'REWARD' ? null : decodeAddress(named.from, 'from'),
    to: isFailedCreation ? null : decodeOptionalAddress(named.to, 'to'),
    value: decodeQuantity(named.value ?? '0x0', 'value'),
    gas: decodeQuantity(action.gas ?? '0x0', 'gas'),
    gasUsed: decodeQuantity(result.gasUsed ?? '0x0', 'gasUsed'),
    input: decodeData(action.input ?? action.init ?? '0x', 'input'),
    output: decodeData(result.output ?? result.code ?? '0x', 'output'),
    ...failure,
    traceAddress: decodeList(raw.traceAddress ?? [], 'traceAddress', decodeNumber),
    subtraces: decodeNumber(raw.subtraces ?? 0, 'subtraces'),
    transactionHash: isSet(raw.transactionHash)
      ? decodeHash(raw.transactionHash, 'transactionHash')
      : null,
    blockHash: decodeHash(raw.blockHash, 'blockHash'),
    blockNumber: decodeQuantity(raw.blockNumber, 'blockNumber'),
  }
}

/** Each kind of entry has names of its own for who paid whom. */
function nameParts(kind: string, action: Fields, result: Fields): Fields {
  const { from, to, value } = action
  switch (kind) {
    case 'CALL':
      return { type: action.callType, from, to, value }
    case 'CREATE':
      return { type: action.creationMethod ?? kind, from, to: result.address, value }
    case 'SUICIDE':
    case 'SELFDESTRUCT':
      return {
        type: 'SELFDESTRUCT',
        from: action.address,
        to: action.refundAddress,
        value: action.balance,
      }
    case 'REWARD':
      return { type: kind, to: action.author, value }
    default:
      return { type: kind, from, to, value }
  }
}
