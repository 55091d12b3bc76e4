import {
  type Address,
  type BytesLike,
  checksumAddress,
  type Hex,
  toHex,
  zeroAddress,
} from '@ethwright/primitives'
import {
  call,
  decodeData,
  decodeQuantity,
  decodeReceipt,
  type RpcRequest,
  type StateOverrides,
} from '@ethwright/rpc-core'
import { type EntryPoint, toEntryPoint } from '../entry-point/entry-point.js'
import { checkKeys, invalidArgument } from '../input.js'
import { userOperationFromRpc, userOperationToRpc } from '../operation/json-rpc.js'
import {
  PAYMASTER_GAS_LIMITS,
  toOperation,
  type UserOperation,
  type UserOperationDraft,
} from '../operation/operation.js'
import type { UserOperationReceipt } from '../wait/receipt.js'
import { decodeObject, decodeQuantities, decodeSized, invalidResult } from './reply.js'

/** The gas limits that a bundler estimates. */
export interface UserOperationGas {
  readonly callGasLimit: bigint
  readonly verificationGasLimit: bigint
  readonly preVerificationGas: bigint
  readonly paymasterVerificationGasLimit?: bigint
  readonly paymasterPostOpGasLimit?: bigint
}

/** An operation that a bundler knows. Its place is `null` while it is pending. */
export interface KnownUserOperation {
  readonly operation: UserOperation
  readonly entryPoint: Address
  readonly transactionHash: Hex | null
  readonly blockHash: Hex | null
  readonly blockNumber: bigint | null
}

/**
 * Hands a signed operation to a bundler, for its hash (`eth_sendUserOperation`). A nonce is used
 * only once, so a client retries this.
 */
export function sendSignedUserOperation(
  operation: UserOperation,
  entryPoint: EntryPoint,
): RpcRequest<Hex> {
  const checked = toOperation(operation, toEntryPoint(entryPoint).version)
  if (checked.signature === undefined) throw invalidArgument('operation.signature', 'is missing')
  return {
    method: 'eth_sendUserOperation',
    params: operationParams(checked, entryPoint),
    repeatable: true,
    decode: (result) => decodeSized(result, 'userOpHash', 32),
  }
}

/** The gas limits for an operation with a stub signature (`eth_estimateUserOperationGas`). */
export function estimateUserOperationGas(
  operation: UserOperationDraft,
  entryPoint: EntryPoint,
  options: { readonly stateOverrides?: StateOverrides | undefined } = {},
): RpcRequest<UserOperationGas> {
  checkKeys(options, ['stateOverrides'], 'options')
  // They are written as the third parameter of `eth_call` is.
  const overrides = options.stateOverrides ? [call({}, 'latest', options).params[2]] : []
  return {
    method: 'eth_estimateUserOperationGas',
    params: [...operationParams(operation, entryPoint), ...overrides],
    repeatable: true,
    decode(result) {
      const raw = decodeObject(result)
      // Bundlers of EntryPoint 0.6 may use an older name.
      const verification = raw.verificationGasLimit ?? raw.verificationGas
      return {
        callGasLimit: decodeQuantity(raw.callGasLimit, 'callGasLimit'),
        verificationGasLimit: decodeQuantity(verification, 'verificationGasLimit'),
        preVerificationGas: decodeQuantity(raw.preVerificationGas, 'preVerificationGas'),
        ...decodeQuantities(raw, PAYMASTER_GAS_LIMITS),
      }
    },
  }
}

/** An operation (`eth_getUserOperationByHash`). `null` may be said of a pending one too. */
export function getUserOperation(hash: BytesLike): RpcRequest<KnownUserOperation | null> {
  return {
    method: 'eth_getUserOperationByHash',
    params: [toHex(hash, 'hash', 32)],
    decode(result) {
      if (result === null) return null
      const { userOperation, entryPoint, transactionHash, blockHash, blockNumber } =
        decodeObject(result)
      // The reply does not name its version, and 0.9 has every field of 0.7 and 0.8.
      const version = 'initCode' in decodeObject(userOperation, 'userOperation') ? '0.6' : '0.9'
      return {
        operation: userOperationFromRpc(userOperation, version),
        entryPoint: decodeSized(entryPoint, 'entryPoint', 20),
        transactionHash: transactionHash
          ? decodeSized(transactionHash, 'transactionHash', 32)
          : null,
        blockHash: blockHash ? decodeSized(blockHash, 'blockHash', 32) : null,
        blockNumber: blockNumber === undefined ? null : decodeQuantity(blockNumber, 'blockNumber'),
      }
    },
  }
}

/** The bundler's word on a mined operation, or `null` (`eth_getUserOperationReceipt`). */
export function getUserOperationReceipt(hash: BytesLike): RpcRequest<UserOperationReceipt | null> {
  return {
    method: 'eth_getUserOperationReceipt',
    params: [toHex(hash, 'hash', 32)],
    decode: (result) => (result === null ? null : decodeOperationReceipt(result)),
  }
}

/** The EntryPoints that a bundler serves, its preferred one first (`eth_supportedEntryPoints`). */
export function getSupportedEntryPoints(): RpcRequest<Address[]> {
  return {
    method: 'eth_supportedEntryPoints',
    params: [],
    repeatable: true,
    decode(result) {
      if (!Array.isArray(result)) throw invalidResult('result', 'an array', result)
      return result.map((address) => decodeSized(address, 'entryPoint', 20))
    },
  }
}

export function operationParams(operation: UserOperationDraft, entryPoint: EntryPoint) {
  const { address, version } = toEntryPoint(entryPoint)
  // The spelling that `eth_supportedEntryPoints` gives, in case a service compares it as text.
  return [userOperationToRpc(operation, version), checksumAddress(address)]
}

function decodeOperationReceipt(result: unknown): UserOperationReceipt {
  const raw = decodeObject(result)
  const { success, reason } = raw
  if (typeof success !== 'boolean') throw invalidResult('success', 'true or false', success)
  const bundle = decodeObject(raw.receipt, 'receipt')
  const isSelfPaid = [undefined, '', '0x', zeroAddress].includes(raw.paymaster as string)
  // Some bundlers give the reason as text.
  const hasRevertData = typeof reason === 'string' && /^0x([\da-f]{2})+$/i.test(reason)
  return {
    userOpHash: decodeSized(raw.userOpHash, 'userOpHash', 32),
    sender: decodeSized(raw.sender, 'sender', 20),
    nonce: decodeQuantity(raw.nonce, 'nonce'),
    paymaster: isSelfPaid ? null : decodeSized(raw.paymaster, 'paymaster', 20),
    success,
    actualGasCost: decodeQuantity(raw.actualGasCost, 'actualGasCost'),
    actualGasUsed: decodeQuantity(raw.actualGasUsed, 'actualGasUsed'),
    ...(hasRevertData && { revertData: decodeData(reason, 'reason') }),
    logs: decodeReceipt({ ...bundle, logs: raw.logs }).logs,
    receipt: decodeReceipt(bundle),
  }
}
