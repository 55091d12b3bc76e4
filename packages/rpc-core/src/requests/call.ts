import type { Hex } from '@ethwright/primitives/core'
import { type CallOverrides, OVERRIDE_WRITERS } from '../params/overrides.js'
import { type TransactionRequest, toRpcTransaction } from '../params/transaction.js'
import { type BlockId, toStateParam, writeFields } from '../params/value.js'
import { type AccessListItem, decodeAccessList } from '../reply/transaction.js'
import { decodeData, decodeFields, decodeQuantity, decodeString } from '../reply/value.js'
import { type RpcRequest, request } from '../request.js'

/** What a transaction touches, and the gas that it uses once that is declared. */
export interface AccessListResult {
  readonly accessList: readonly AccessListItem[]
  readonly gasUsed: bigint
  /** Why the transaction failed, if it did. The list then covers it up to that point. */
  readonly error?: string
}

/**
 * What a transaction would return, without sending it (`eth_call`).
 *
 * @example
 * call({ to, data }, 'latest', { stateOverrides: { [from]: { balance: 10n ** 18n } } })
 */
export function call(
  transaction: TransactionRequest,
  block?: BlockId,
  overrides?: CallOverrides,
): RpcRequest<Hex> {
  return request('eth_call', toCallParams(transaction, block, overrides), decodeData)
}

/** The gas that a transaction needs (`eth_estimateGas`). Without a block, the node chooses one. */
export function estimateGas(
  transaction: TransactionRequest,
  block?: BlockId,
  overrides?: CallOverrides,
): RpcRequest<bigint> {
  const params = toCallParams(transaction, block, overrides)
  // Some nodes refuse a second parameter.
  if (params.length === 2 && (block ?? transaction.block) === undefined) params.pop()
  return request('eth_estimateGas', params, decodeQuantity)
}

/** The access list for a transaction (`eth_createAccessList`). */
export function createAccessList(
  transaction: TransactionRequest,
  block?: BlockId,
): RpcRequest<AccessListResult> {
  return request('eth_createAccessList', toCallParams(transaction, block), (result) => {
    const { accessList, gasUsed, error } = decodeFields(result)
    return {
      accessList: decodeAccessList(accessList ?? []),
      gasUsed: decodeQuantity(gasUsed, 'gasUsed'),
      ...(error ? { error: decodeString(error, 'error') } : {}),
    }
  })
}

export function toCallParams(
  transaction: TransactionRequest,
  block?: BlockId,
  overrides?: CallOverrides,
) {
  // The EVM sees only the hashes of blobs, so the blobs themselves need not travel.
  const light = transaction?.blobVersionedHashes
    ? { ...transaction, sidecar: undefined }
    : transaction
  const params: unknown[] = [toRpcTransaction(light), toStateParam(block ?? transaction.block)]
  if (overrides) {
    const { stateOverrides, blockOverrides } = writeFields(overrides, 'overrides', OVERRIDE_WRITERS)
    if (stateOverrides || blockOverrides) params.push(stateOverrides ?? {})
    if (blockOverrides) params.push(blockOverrides)
  }
  return params
}
