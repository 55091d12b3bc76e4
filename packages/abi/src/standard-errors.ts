import type { Address, Hex } from '@ethwright/primitives/core'
import type { AbiError } from 'abitype'

/** What each type that these errors use is decoded to. */
interface Values {
  address: Address
  uint256: bigint
  int256: bigint
  uint8: number
  bytes32: Hex
  string: string
}

// Solidity's own two, then those of ERC-6093 and of OpenZeppelin Contracts 5.
const ERRORS = {
  Error: ['string'],
  Panic: ['uint256'],
  ERC20InsufficientBalance: ['address', 'uint256', 'uint256'],
  ERC20InsufficientAllowance: ['address', 'uint256', 'uint256'],
  ERC20InvalidSender: ['address'],
  ERC20InvalidReceiver: ['address'],
  ERC20InvalidApprover: ['address'],
  ERC20InvalidSpender: ['address'],
  ERC20ExceededCap: ['uint256', 'uint256'],
  ERC20ExceededSafeSupply: ['uint256', 'uint256'],
  ERC721InvalidOwner: ['address'],
  ERC721NonexistentToken: ['uint256'],
  ERC721IncorrectOwner: ['address', 'uint256', 'address'],
  ERC721InsufficientApproval: ['address', 'uint256'],
  ERC721InvalidSender: ['address'],
  ERC721InvalidReceiver: ['address'],
  ERC721InvalidApprover: ['address'],
  ERC721InvalidOperator: ['address'],
  ERC721OutOfBoundsIndex: ['address', 'uint256'],
  ERC1155InsufficientBalance: ['address', 'uint256', 'uint256', 'uint256'],
  ERC1155InvalidSender: ['address'],
  ERC1155InvalidReceiver: ['address'],
  ERC1155InvalidApprover: ['address'],
  ERC1155InvalidOperator: ['address'],
  ERC1155InvalidArrayLength: ['uint256', 'uint256'],
  ERC1155MissingApprovalForAll: ['address', 'address'],
  ERC2612ExpiredSignature: ['uint256'],
  ERC2612InvalidSigner: ['address', 'address'],
  ERC4626ExceededMaxDeposit: ['address', 'uint256', 'uint256'],
  ERC4626ExceededMaxMint: ['address', 'uint256', 'uint256'],
  ERC4626ExceededMaxWithdraw: ['address', 'uint256', 'uint256'],
  ERC4626ExceededMaxRedeem: ['address', 'uint256', 'uint256'],
  ERC1967InvalidImplementation: ['address'],
  OwnableUnauthorizedAccount: ['address'],
  OwnableInvalidOwner: ['address'],
  AccessControlUnauthorizedAccount: ['address', 'bytes32'],
  AccessControlBadConfirmation: [],
  AccessManagedUnauthorized: ['address'],
  EnforcedPause: [],
  ExpectedPause: [],
  ReentrancyGuardReentrantCall: [],
  SafeERC20FailedOperation: ['address'],
  SafeERC20FailedDecreaseAllowance: ['address', 'uint256', 'uint256'],
  SafeCastOverflowedUintDowncast: ['uint8', 'uint256'],
  SafeCastOverflowedIntDowncast: ['uint8', 'int256'],
  SafeCastOverflowedUintToInt: ['uint256'],
  SafeCastOverflowedIntToUint: ['int256'],
  ECDSAInvalidSignature: [],
  ECDSAInvalidSignatureLength: ['uint256'],
  ECDSAInvalidSignatureS: ['bytes32'],
  InvalidAccountNonce: ['address', 'uint256'],
  InvalidInitialization: [],
  NotInitializing: [],
  UUPSUnauthorizedCallContext: [],
  AddressEmptyCode: ['address'],
  InsufficientBalance: ['uint256', 'uint256'],
  FailedCall: [],
  FailedDeployment: [],
  // What version 5.0 called InsufficientBalance and FailedCall.
  AddressInsufficientBalance: ['address'],
  FailedInnerCall: [],
} as const

type ValuesOf<Types> = { -readonly [Index in keyof Types]: Values[Types[Index] & keyof Values] }

/** A revert that is decoded whatever the ABI: `Error`, `Panic`, or one of OpenZeppelin's errors. */
export type StandardRevert = {
  [Name in keyof typeof ERRORS]: Name extends 'Panic'
    ? { name: Name; args: [code: bigint]; meaning: string }
    : { name: Name; args: ValuesOf<(typeof ERRORS)[Name]> }
}[keyof typeof ERRORS]

let items: AbiError[] | undefined

export function standardErrors(): readonly AbiError[] {
  items ??= Object.entries(ERRORS).map(([name, types]) => ({
    type: 'error',
    name,
    inputs: types.map((type) => ({ type })),
  }))
  return items
}

// The codes in Solidity's documentation, under "Panic via assert and Error via require".
const PANICS: Record<string, string> = {
  0: 'generic panic',
  1: 'assertion failed',
  17: 'arithmetic overflow or underflow',
  18: 'division or modulo by zero',
  33: 'invalid enum value',
  34: 'corrupt storage byte array',
  49: 'pop on an empty array',
  50: 'array index out of bounds',
  65: 'out of memory',
  81: 'call to an uninitialized function',
}

export function panicMeaning(code: unknown): string {
  return PANICS[`${code}`] ?? 'unknown panic code'
}
