import { encodeParameters } from '@ethwright/abi'
import { hashTypedData, type TypedData } from '@ethwright/eip712'
import { type Hex, type Integer, keccak256, toAddress, toUint } from '@ethwright/primitives'
import { type EntryPoint, isSince08, toEntryPoint } from '../entry-point/entry-point.js'
import { checkKeys, invalidArgument } from '../input.js'
import { DELEGATED, toOperation, type UserOperation } from './operation.js'
import { PAYMASTER_SIGNATURE_MARK, packUserOperation } from './pack.js'

/** What an operation's hash covers besides the operation. */
export interface HashOptions {
  readonly chainId: Integer
  readonly entryPoint: EntryPoint
  /** The sender's delegate, for an operation with the factory `'0x7702'` and no `authorization`. */
  readonly delegate?: string | undefined
}

/**
 * An operation's hash, as its EntryPoint's `getUserOpHash` gives it.
 *
 * @example
 * userOperationHash(operation, { chainId: 1, entryPoint: entryPoints['0.8'] })
 */
export function userOperationHash(operation: UserOperation, options: HashOptions): Hex {
  const { chainId, entryPoint } = readOptions(options)
  if (isSince08(entryPoint.version)) {
    return hashTypedData(userOperationTypedData(operation, options))
  }
  const fields = entryPoint.version === '0.6' ? encode06(operation) : encode07(operation)
  const values = [keccak256(fields), entryPoint.address, chainId] as const
  return keccak256(encodeParameters(['bytes32', 'address', 'uint256'], values))
}

/** The typed data whose hash is the operation's, from EntryPoint 0.8 on. A wallet can show it. */
export function userOperationTypedData(input: UserOperation, options: HashOptions): TypedData {
  const { chainId } = readOptions(options)
  const { address, version } = toEntryPoint(options.entryPoint, ['0.8', '0.9'])
  const operation = toOperation(input, version)
  const factory = operation.factory === DELEGATED && delegateOf(operation, options)
  const { signature: _, ...packed } = packUserOperation(
    factory ? { ...operation, factory } : operation,
    version as '0.8' | '0.9',
  )
  const paymasterAndData =
    version === '0.9' ? withoutSignature(packed.paymasterAndData) : packed.paymasterAndData
  return {
    domain: { name: 'ERC4337', version: '1', chainId, verifyingContract: address },
    types: {
      PackedUserOperation: [
        { name: 'sender', type: 'address' },
        { name: 'nonce', type: 'uint256' },
        { name: 'initCode', type: 'bytes' },
        { name: 'callData', type: 'bytes' },
        { name: 'accountGasLimits', type: 'bytes32' },
        { name: 'preVerificationGas', type: 'uint256' },
        { name: 'gasFees', type: 'bytes32' },
        { name: 'paymasterAndData', type: 'bytes' },
      ],
    },
    primaryType: 'PackedUserOperation',
    message: { ...packed, paymasterAndData },
  }
}

function readOptions(options: HashOptions) {
  checkKeys(options, ['chainId', 'entryPoint', 'delegate'], 'options')
  return {
    chainId: toUint(options.chainId, 'chainId'),
    entryPoint: toEntryPoint(options.entryPoint),
  }
}

function delegateOf({ authorization }: UserOperation, { delegate }: HashOptions) {
  if (authorization) return authorization.address
  if (delegate !== undefined) return toAddress(delegate, 'delegate')
  throw invalidArgument('delegate', `is needed for the factory ${DELEGATED} with no authorization`)
}

/** The paymaster's address and two gas limits, with the `0x`, in hex digits. */
const PAYMASTER_HEAD = 2 + 2 * 52
/** The length of its signature, and the mark. */
const PAYMASTER_TAIL = 2 * 10

/** EntryPoint 0.9 hashes the mark of a paymaster's signature, but neither that nor its length. */
function withoutSignature(data: Hex): Hex {
  const room = data.length - PAYMASTER_HEAD - PAYMASTER_TAIL
  if (room < 0 || !data.endsWith(PAYMASTER_SIGNATURE_MARK)) return data
  const digits = 2 * Number(`0x${data.slice(-PAYMASTER_TAIL, -PAYMASTER_SIGNATURE_MARK.length)}`)
  if (digits === 0) return data
  if (digits > room) {
    throw invalidArgument('operation.paymasterData', 'marks a signature longer than itself')
  }
  return `${data.slice(0, -PAYMASTER_TAIL - digits) as Hex}${PAYMASTER_SIGNATURE_MARK}`
}

function encode06(operation: UserOperation): Hex {
  const packed = packUserOperation(operation, '0.6')
  return encodeParameters(
    ['address', 'uint256', 'bytes32', 'bytes32', 'uint256[5]', 'bytes32'],
    [
      packed.sender,
      packed.nonce,
      keccak256(packed.initCode),
      keccak256(packed.callData),
      [
        packed.callGasLimit,
        packed.verificationGasLimit,
        packed.preVerificationGas,
        packed.maxFeePerGas,
        packed.maxPriorityFeePerGas,
      ],
      keccak256(packed.paymasterAndData),
    ],
  )
}

function encode07(operation: UserOperation): Hex {
  const packed = packUserOperation(operation, '0.7')
  return encodeParameters(
    ['address', 'uint256', 'bytes32', 'bytes32', 'bytes32', 'uint256', 'bytes32', 'bytes32'],
    [
      packed.sender,
      packed.nonce,
      keccak256(packed.initCode),
      keccak256(packed.callData),
      packed.accountGasLimits,
      packed.preVerificationGas,
      packed.gasFees,
      keccak256(packed.paymasterAndData),
    ],
  )
}
