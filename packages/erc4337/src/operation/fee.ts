import type { EntryPointVersion } from '../entry-point/entry-point.js'
import { toOperation, type UserOperation } from './operation.js'

/** The most that an operation can cost, in wei: what its EntryPoint takes up front from the payer. */
export function maximumUserOperationFee(input: UserOperation, version: EntryPointVersion): bigint {
  const operation = toOperation(input, version)
  const { callGasLimit, verificationGasLimit, preVerificationGas } = operation
  const { paymasterVerificationGasLimit = 0n, paymasterPostOpGasLimit = 0n } = operation
  // In 0.6 the verification limit also bounds a paymaster's `postOp`, which may run twice.
  const paymasterGas =
    version === '0.6' && operation.paymaster
      ? 2n * verificationGasLimit
      : paymasterVerificationGasLimit + paymasterPostOpGasLimit
  const gas = callGasLimit + verificationGasLimit + preVerificationGas + paymasterGas
  return gas * operation.maxFeePerGas
}
