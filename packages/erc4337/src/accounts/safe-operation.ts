// What version 0.3 of Safe's 4337 module takes as calls, and has its owners sign.
import { abiFunction, encodePacked, parseAbi } from '@ethwright/abi'
import type { TypedData } from '@ethwright/eip712'
import type { Address, Hex } from '@ethwright/primitives'
import type { UserOperation } from '../operation/operation.js'
import { initCodeOf, paymasterAndDataOf } from '../operation/pack.js'
import { type Call, refuseZeroTarget } from './account.js'

const abi = /* @__PURE__ */ parseAbi([
  'function executeUserOpWithErrorString(address to, uint256 value, bytes data, uint8 operation)',
  'function multiSend(bytes transactions)',
])

const CALL = 0
const DELEGATE_CALL = 1

/** A signature starts with the times from and until which it is valid. Zeros set no bounds. */
export const ALWAYS_VALID = '0x000000000000000000000000'

export function encodeSafeCalls(calls: readonly Call[], multiSend: Address): Hex {
  const execute = abiFunction(abi, 'executeUserOpWithErrorString')
  const [first] = calls
  if (first && calls.length === 1) {
    return execute.encodeCall([first.to, first.value, first.data, CALL])
  }
  refuseZeroTarget(calls)
  const packed = calls.map(({ to, value, data }) =>
    encodePacked(
      ['uint8', 'address', 'uint256', 'uint256', 'bytes'],
      [CALL, to, value, data.length / 2 - 1, data],
    ).slice(2),
  )
  const batch = abiFunction(abi, 'multiSend').encodeCall([`0x${packed.join('')}`])
  return execute.encodeCall([multiSend, 0n, batch, DELEGATE_CALL])
}

export function safeOperationTypedData(
  operation: UserOperation,
  domain: { readonly chainId: number; readonly module: Address; readonly entryPoint: Address },
): TypedData {
  return {
    domain: { chainId: domain.chainId, verifyingContract: domain.module },
    types: {
      SafeOp: [
        { name: 'safe', type: 'address' },
        { name: 'nonce', type: 'uint256' },
        { name: 'initCode', type: 'bytes' },
        { name: 'callData', type: 'bytes' },
        { name: 'verificationGasLimit', type: 'uint128' },
        { name: 'callGasLimit', type: 'uint128' },
        { name: 'preVerificationGas', type: 'uint256' },
        { name: 'maxPriorityFeePerGas', type: 'uint128' },
        { name: 'maxFeePerGas', type: 'uint128' },
        { name: 'paymasterAndData', type: 'bytes' },
        { name: 'validAfter', type: 'uint48' },
        { name: 'validUntil', type: 'uint48' },
        { name: 'entryPoint', type: 'address' },
      ],
    },
    primaryType: 'SafeOp',
    message: {
      safe: operation.sender,
      nonce: operation.nonce,
      initCode: initCodeOf(operation),
      callData: operation.callData,
      verificationGasLimit: operation.verificationGasLimit,
      callGasLimit: operation.callGasLimit,
      preVerificationGas: operation.preVerificationGas,
      maxPriorityFeePerGas: operation.maxPriorityFeePerGas,
      maxFeePerGas: operation.maxFeePerGas,
      paymasterAndData: paymasterAndDataOf(operation, '0.7'),
      validAfter: 0,
      validUntil: 0,
      entryPoint: domain.entryPoint,
    },
  }
}
