import { type Address, describeValue, EthwrightError, type Hex } from '@ethwright/primitives/core'

/** The error codes of `@ethwright/contract`, each with its details. */
export interface ContractErrors {
  /** The contract reverted. `name` and `args` are absent if `data` is empty or of no known error. */
  'contract.reverted': {
    readonly name?: string
    readonly args?: readonly unknown[]
    readonly data: Hex
    /** `null` for a deployment. */
    readonly address: Address | null
  }
  /** The address has no code, or a call returned nothing where the ABI promises a result. */
  'contract.no-code': { readonly address: Address }
  /** An argument, option or override is missing or not allowed. Nothing was sent. */
  'contract.invalid-argument': { readonly path: string }
  /** A value was given for a function or constructor that is not payable. */
  'contract.not-payable': { readonly value: bigint }
  /** The bytecode needs the addresses of libraries that were not given. */
  'contract.unlinked': { readonly libraries: readonly string[] }
  /** A contract is already at the address that this `CREATE2` deployment would have. */
  'contract.already-deployed': { readonly address: Address }
  /** The token answered a transfer or approval with `false`, or with something other than `true`. */
  'contract.token-refused': { readonly address: Address; readonly data: Hex }
  /** The contract lacks a function or feature of the standard that was asked of it. */
  'contract.unsupported': { readonly address: Address; readonly standard: string }
  /** No domain of this token and chain hashes to its `DOMAIN_SEPARATOR()`. */
  'contract.domain-mismatch': { readonly address: Address; readonly separator: Hex }
}

declare global {
  interface EthwrightErrors extends ContractErrors {}
}

export function invalidArgument(path: string, problem: string) {
  return new EthwrightError('contract.invalid-argument', `${path}: ${problem}`, { path })
}

export function unexpected(path: string, expected: string, value: unknown) {
  return invalidArgument(path, `expected ${expected}, got ${describeValue(value)}`)
}

export function noCode(address: Address, otherwise = '') {
  const message = `There is no code at ${address} (check the address, chain and block)${otherwise}`
  return new EthwrightError('contract.no-code', message, { address })
}

export function unsupported(address: Address, standard: string, problem: string, cause?: unknown) {
  const message = `The contract at ${address} ${problem} (${standard})`
  return new EthwrightError('contract.unsupported', message, { address, standard }, cause)
}
