import type { Address, Hex } from '@ethwright/primitives/core'
import type { AbiError } from 'abitype'

// Each parameter is one letter, as every program that reads a contract carries this table.
const TYPES = {
  a: 'address',
  u: 'uint256',
  i: 'int256',
  n: 'uint8',
  h: 'bytes32',
  s: 'string',
} as const

interface Values {
  a: Address
  u: bigint
  i: bigint
  n: number
  h: Hex
  s: string
}

// Solidity's own two, then those of ERC-6093 and of OpenZeppelin Contracts 5.
const ERRORS = {
  Error: 's',
  Panic: 'u',
  ERC20InsufficientBalance: 'auu',
  ERC20InsufficientAllowance: 'auu',
  ERC20InvalidSender: 'a',
  ERC20InvalidReceiver: 'a',
  ERC20InvalidApprover: 'a',
  ERC20InvalidSpender: 'a',
  ERC20ExceededCap: 'uu',
  ERC20ExceededSafeSupply: 'uu',
  ERC721InvalidOwner: 'a',
  ERC721NonexistentToken: 'u',
  ERC721IncorrectOwner: 'aua',
  ERC721InsufficientApproval: 'au',
  ERC721InvalidSender: 'a',
  ERC721InvalidReceiver: 'a',
  ERC721InvalidApprover: 'a',
  ERC721InvalidOperator: 'a',
  ERC721OutOfBoundsIndex: 'au',
  ERC1155InsufficientBalance: 'auuu',
  ERC1155InvalidSender: 'a',
  ERC1155InvalidReceiver: 'a',
  ERC1155InvalidApprover: 'a',
  ERC1155InvalidOperator: 'a',
  ERC1155InvalidArrayLength: 'uu',
  ERC1155MissingApprovalForAll: 'aa',
  ERC2612ExpiredSignature: 'u',
  ERC2612InvalidSigner: 'aa',
  ERC4626ExceededMaxDeposit: 'auu',
  ERC4626ExceededMaxMint: 'auu',
  ERC4626ExceededMaxWithdraw: 'auu',
  ERC4626ExceededMaxRedeem: 'auu',
  ERC1967InvalidImplementation: 'a',
  OwnableUnauthorizedAccount: 'a',
  OwnableInvalidOwner: 'a',
  AccessControlUnauthorizedAccount: 'ah',
  AccessControlBadConfirmation: '',
  AccessManagedUnauthorized: 'a',
  EnforcedPause: '',
  ExpectedPause: '',
  ReentrancyGuardReentrantCall: '',
  SafeERC20FailedOperation: 'a',
  SafeERC20FailedDecreaseAllowance: 'auu',
  SafeCastOverflowedUintDowncast: 'nu',
  SafeCastOverflowedIntDowncast: 'ni',
  SafeCastOverflowedUintToInt: 'u',
  SafeCastOverflowedIntToUint: 'i',
  ECDSAInvalidSignature: '',
  ECDSAInvalidSignatureLength: 'u',
  ECDSAInvalidSignatureS: 'h',
  InvalidAccountNonce: 'au',
  InvalidInitialization: '',
  NotInitializing: '',
  UUPSUnauthorizedCallContext: '',
  AddressEmptyCode: 'a',
  InsufficientBalance: 'uu',
  FailedCall: '',
  FailedDeployment: '',
  // What version 5.0 called InsufficientBalance and FailedCall.
  AddressInsufficientBalance: 'a',
  FailedInnerCall: '',
} as const

type ValuesOf<Letters> = Letters extends `${infer First extends keyof Values}${infer Rest}`
  ? [Values[First], ...ValuesOf<Rest>]
  : []

/** A revert that is decoded whatever the ABI: `Error`, `Panic`, or one of OpenZeppelin's errors. */
export type StandardRevert = {
  [Name in keyof typeof ERRORS]: Name extends 'Panic'
    ? { name: Name; args: [code: bigint]; meaning: string }
    : { name: Name; args: ValuesOf<(typeof ERRORS)[Name]> }
}[keyof typeof ERRORS]

let items: AbiError[] | undefined

export function standardErrors(): readonly AbiError[] {
  items ??= Object.entries(ERRORS).map(([name, letters]) => ({
    type: 'error',
    name,
    inputs: [...letters].map((letter) => ({ type: TYPES[letter as keyof Values] })),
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
