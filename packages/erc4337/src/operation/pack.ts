import { encodePacked } from '@ethwright/abi'
import type { Address, Hex } from '@ethwright/primitives'
import type { EntryPointVersion } from '../entry-point/entry-point.js'
import {
  DELEGATED,
  DELEGATED_PACKED,
  toOperation,
  type UserOperation,
  type UserOperationDraft,
} from './operation.js'

/** The struct that an EntryPoint of this version takes in `handleOps` and `getUserOpHash`. */
export type PackedUserOperation<Version extends EntryPointVersion = EntryPointVersion> = {
  readonly sender: Address
  readonly nonce: bigint
  readonly initCode: Hex
  readonly callData: Hex
  readonly preVerificationGas: bigint
  readonly paymasterAndData: Hex
  readonly signature: Hex
} & (Version extends '0.6'
  ? Pick<
      UserOperation,
      'callGasLimit' | 'verificationGasLimit' | 'maxFeePerGas' | 'maxPriorityFeePerGas'
    >
  : { readonly accountGasLimits: Hex; readonly gasFees: Hex })

/** In EntryPoint 0.9, these eight bytes end a `paymasterAndData` that has a signature apart. */
export const PAYMASTER_SIGNATURE_MARK = '22e325a297439656'

/**
 * An operation as its EntryPoint takes it.
 *
 * @example
 * entryPoint.write('handleOps', [[packUserOperation(operation, '0.8')], beneficiary])
 */
export function packUserOperation<Version extends EntryPointVersion>(
  operation: UserOperation,
  version: Version,
): PackedUserOperation<Version>
export function packUserOperation(
  input: UserOperation,
  version: EntryPointVersion,
): PackedUserOperation {
  const operation = toOperation(input, version)
  const { sender, nonce, callData, preVerificationGas, signature = '0x' } = operation
  const { callGasLimit, verificationGasLimit, maxFeePerGas, maxPriorityFeePerGas } = operation
  const initCode = initCodeOf(operation)
  const paymasterAndData = paymasterAndDataOf(operation, version)
  const gas =
    version === '0.6'
      ? { callGasLimit, verificationGasLimit, maxFeePerGas, maxPriorityFeePerGas }
      : {
          accountGasLimits: pair(verificationGasLimit, callGasLimit),
          gasFees: pair(maxPriorityFeePerGas, maxFeePerGas),
        }
  return {
    sender,
    nonce,
    initCode,
    callData,
    ...gas,
    preVerificationGas,
    paymasterAndData,
    signature,
  }
}

export function initCodeOf({ factory, factoryData = '0x' }: UserOperationDraft): Hex {
  if (!factory) return '0x'
  return `${factory === DELEGATED ? DELEGATED_PACKED : factory}${factoryData.slice(2)}`
}

export function paymasterAndDataOf(operation: UserOperationDraft, version: EntryPointVersion): Hex {
  const { paymaster, paymasterData = '0x', paymasterSignature = '0x' } = operation
  if (!paymaster) return '0x'
  if (version === '0.6') return `${paymaster}${paymasterData.slice(2)}`
  const { paymasterVerificationGasLimit = 0n, paymasterPostOpGasLimit = 0n } = operation
  const limits = pair(paymasterVerificationGasLimit, paymasterPostOpGasLimit)
  const hashed: Hex = `${paymaster}${limits.slice(2)}${paymasterData.slice(2)}`
  if (paymasterSignature === '0x') return hashed
  const size = paymasterSignature.length / 2 - 1
  const signature = encodePacked(['bytes', 'uint16'], [paymasterSignature, size])
  return `${hashed}${signature.slice(2)}${PAYMASTER_SIGNATURE_MARK}`
}

function pair(high: bigint, low: bigint): Hex {
  return encodePacked(['uint128', 'uint128'], [high, low])
}
