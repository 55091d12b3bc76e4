import type { Address, Hex } from '@ethwright/primitives'
import type { UserOperation } from './operation/operation.js'
import type { UserOperationReceipt } from './wait/receipt.js'

/** Why an operation's calls reverted, as far as that can be told. */
export interface CallRevert {
  readonly revertData?: Hex
  /** The error's name: `Error` for a reason string, or one from the ABI of a contract operation. */
  readonly name?: string
  readonly args?: unknown
  /** The position of the call that reverted. */
  readonly callIndex?: number
}

interface OfOperation {
  /** The hash of the operation that was sent or waited for. */
  readonly hash: Hex
}

interface WithReceipt extends OfOperation {
  /** The receipt of the operation that used the nonce. */
  readonly receipt: UserOperationReceipt
}

interface Undecided extends OfOperation {
  /** The signed operation, for `waitForUserOperation`. */
  readonly operation: UserOperation
  readonly receipt?: UserOperationReceipt
}

/** The error codes of `@ethwright/erc4337`, each with its details. */
export interface Erc4337Errors {
  /** An argument, option or field is misspelt, missing or not allowed. */
  'erc4337.invalid-argument': { readonly path: string }
  /** A contract that the account relies on is not on this chain, or does not answer as it should. */
  'erc4337.wrong-contract': { readonly address: Address }
  /** The key's account is delegated to another contract, which an operation does not undo. */
  'erc4337.other-delegate': { readonly address: Address; readonly delegate: Address }
  /** The estimate reverted, so nothing was signed. */
  'erc4337.would-revert': CallRevert
  /** The operation could cost more than `maxTotalFee`, so it was not signed. */
  'erc4337.fee-cap': { readonly fee: bigint; readonly maxTotalFee: bigint }
  /** The nonce is used, so nothing was signed. A wait tells what used it. */
  'erc4337.nonce-used': { readonly nonce: bigint }
  /** An earlier operation with this `nonceKey` is still not mined, so nothing was signed. */
  'erc4337.account-busy': OfOperation & { readonly nonce: bigint }
  /** The bundler refused the operation or never got it. `entryPointCode` is one such as `AA21`. An earlier one with its nonce may still be mined. */
  'erc4337.rejected': { readonly entryPointCode?: string; readonly operation?: UserOperation }
  /** The operation may have been, or may yet be, mined. Sending it with a new nonce could pay twice. With a `receipt`, an operation that may be this payment has its nonce. */
  'erc4337.outcome-unknown': Undecided
  /** The operation was mined and paid its fee, and its calls were undone. */
  'erc4337.reverted': WithReceipt & CallRevert
  /** An operation with other calls was mined at its nonce. */
  'erc4337.replaced': WithReceipt
  /** The operation that `cancel()` sent was mined at its nonce. */
  'erc4337.cancelled': WithReceipt
  /** The wait ran out of time. The operation may still be mined; `receipt` is there if its nonce is used. */
  'erc4337.timeout': Undecided
  /** There is no WebAuthn here: it needs a browser, and a page from HTTPS or localhost. */
  'erc4337.passkey-unavailable': Record<string, never>
  /** The user dismissed the passkey's prompt, or it timed out. Browsers do not say which. */
  'erc4337.passkey-declined': Record<string, never>
  /** The browser failed, or the authenticator gave a key or signature that no account would take. */
  'erc4337.passkey-failed': Record<string, never>
}

declare global {
  interface EthwrightErrors extends Erc4337Errors {}
}
