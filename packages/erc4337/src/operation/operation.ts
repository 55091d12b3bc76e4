import { type Address, type Hex, toAddress, toHex, toUint } from '@ethwright/primitives'
import type { SignedAuthorization } from '@ethwright/transaction'
import { toSignedAuthorization } from '@ethwright/transaction/internal'
import { type EntryPointVersion, isSince08, toVersion } from '../entry-point/entry-point.js'
import { checkKeys, invalidArgument } from '../input.js'

/** The fields by which a paymaster pays for an operation. */
export interface PaymasterFields {
  readonly paymaster?: Address | undefined
  readonly paymasterData?: Hex | undefined
  /** From EntryPoint 0.7 on. */
  readonly paymasterVerificationGasLimit?: bigint | undefined
  /** From EntryPoint 0.7 on. */
  readonly paymasterPostOpGasLimit?: bigint | undefined
  /** For EntryPoint 0.9, which leaves it out of the hash. */
  readonly paymasterSignature?: Hex | undefined
}

/** An operation that may still lack its gas limits and fees, as one to be estimated does. */
export interface UserOperationDraft extends PaymasterFields {
  readonly sender: Address
  readonly nonce: bigint
  readonly callData: Hex
  /** The contract that deploys the account, or `'0x7702'` for one that is delegated. */
  readonly factory?: Address | undefined
  readonly factoryData?: Hex | undefined
  readonly callGasLimit?: bigint | undefined
  readonly verificationGasLimit?: bigint | undefined
  readonly preVerificationGas?: bigint | undefined
  readonly maxFeePerGas?: bigint | undefined
  readonly maxPriorityFeePerGas?: bigint | undefined
  /** The EIP-7702 authorization that the bundle carries for the sender. */
  readonly authorization?: SignedAuthorization | undefined
  readonly signature?: Hex | undefined
}

/** A user operation. It has this one shape for every EntryPoint, 0.6 included. */
export interface UserOperation extends UserOperationDraft {
  readonly callGasLimit: bigint
  readonly verificationGasLimit: bigint
  readonly preVerificationGas: bigint
  readonly maxFeePerGas: bigint
  readonly maxPriorityFeePerGas: bigint
}

/** In place of a factory, this has the hash cover the contract that the sender is delegated to. */
export const DELEGATED = '0x7702'
/** How an `initCode` holds {@link DELEGATED}. */
export const DELEGATED_PACKED = '0x7702000000000000000000000000000000000000'

export const GAS_LIMITS = ['callGasLimit', 'verificationGasLimit', 'preVerificationGas'] as const
export const FEES = ['maxFeePerGas', 'maxPriorityFeePerGas'] as const
export const PAYMASTER_GAS_LIMITS = [
  'paymasterVerificationGasLimit',
  'paymasterPostOpGasLimit',
] as const

const KINDS = {
  sender: 'address',
  nonce: 'word',
  factory: 'factory',
  factoryData: 'bytes',
  callData: 'bytes',
  callGasLimit: 'half-word',
  verificationGasLimit: 'half-word',
  preVerificationGas: 'word',
  maxFeePerGas: 'half-word',
  maxPriorityFeePerGas: 'half-word',
  paymaster: 'address',
  paymasterVerificationGasLimit: 'half-word',
  paymasterPostOpGasLimit: 'half-word',
  paymasterData: 'bytes',
  paymasterSignature: 'bytes',
  authorization: 'authorization',
  signature: 'bytes',
} as const satisfies Record<keyof UserOperation, string>

type Field = keyof typeof KINDS

export function isQuantityField(name: string): boolean {
  const kind = KINDS[name as Field]
  return kind === 'word' || kind === 'half-word'
}

/** A checked copy, with every value in its output form. */
export function toDraft(input: UserOperationDraft, version: EntryPointVersion): UserOperationDraft {
  toVersion(version)
  const fields = Object.keys(KINDS) as Field[]
  checkKeys(input, fields, 'operation')
  const given = fields.filter((field) => input[field] !== undefined)
  const draft = Object.fromEntries(
    given.map((field) => [field, readField(field, input[field], version)]),
  ) as unknown as UserOperationDraft

  requireFields(draft, ['sender', 'nonce', 'callData'])
  if (draft.factoryData !== undefined) requireFields(draft, ['factory'])
  if (given.some((field) => field.startsWith('paymaster'))) requireFields(draft, ['paymaster'])
  const foreign = given.find((field) => !hasField(version, field))
  if (foreign) throw invalidArgument(`operation.${foreign}`, `is no field of EntryPoint ${version}`)
  if (draft.factory === DELEGATED && !isSince08(version)) {
    throw invalidArgument('operation.factory', `${DELEGATED} needs EntryPoint 0.8 or later`)
  }
  return draft
}

/** As {@link toDraft}, for an operation that must have all that is signed. */
export function toOperation(input: UserOperationDraft, version: EntryPointVersion): UserOperation {
  const draft = toDraft(input, version)
  requireFields(draft, [...GAS_LIMITS, ...FEES])
  if (draft.paymaster && version !== '0.6') requireFields(draft, PAYMASTER_GAS_LIMITS)
  return draft as UserOperation
}

function readField(field: Field, value: unknown, version: EntryPointVersion) {
  const path = `operation.${field}`
  switch (KINDS[field]) {
    case 'address':
      return toAddress(value as string, path)
    case 'factory':
      if (value === DELEGATED || value === DELEGATED_PACKED) return DELEGATED
      return toAddress(value as string, path)
    case 'word':
      return toUint(value as bigint, path)
    case 'half-word':
      return toUint(value as bigint, path, version === '0.6' ? 256 : 128)
    case 'bytes':
      return toHex(value as Hex, path)
    case 'authorization':
      return toSignedAuthorization(value as SignedAuthorization, path)
  }
}

function hasField(version: EntryPointVersion, field: Field): boolean {
  if (field === 'paymasterSignature') return version === '0.9'
  return version !== '0.6' || !PAYMASTER_GAS_LIMITS.some((limit) => limit === field)
}

function requireFields(draft: UserOperationDraft, fields: readonly Field[]): void {
  const missing = fields.find((field) => draft[field] === undefined)
  if (missing) throw invalidArgument(`operation.${missing}`, 'is missing')
}
