import { type Address, describeValue, EthwrightError, type Hex } from '@ethwright/primitives'
import { unknownKey } from '@ethwright/primitives/internal'
import { adapterAdvice } from '@ethwright/transaction/internal'
import type { SignatureFailure } from '@ethwright/verify'
import type { CallsStatus } from './calls/status.js'

interface OfRequest {
  /** The JSON-RPC method that was called. */
  readonly method: string
}

interface OfAccount {
  readonly address: Address
}

/** The error codes of `@ethwright/wallet`, each with its details. */
export interface WalletErrors {
  /** An argument or option is misspelt, missing or not allowed. Nothing was sent. */
  'wallet.invalid-argument': { readonly path: string }
  /** The person said no. Nothing was signed or sent. */
  'wallet.user-rejected': OfRequest
  /** The wallet is locked, or has not given this site the account. */
  'wallet.unauthorized': OfRequest
  /** The wallet or node lacks the method, or a capability that the request requires. */
  'wallet.unsupported': OfRequest
  /** The wallet does not know the chain. `switchChain` adds it when given `rpcUrls`. */
  'wallet.unknown-chain': OfRequest
  /** The wallet is still showing an earlier request, which the person must answer first. */
  'wallet.busy': OfRequest
  /** The wallet cannot reach its chain. */
  'wallet.disconnected': OfRequest
  /** The wallet or node may have broadcast, or may yet. Sending again could pay twice. */
  'wallet.outcome-unknown': OfRequest & { readonly hash?: Hex; readonly id?: string }
  /** A batch of calls was not sent, or reverted in whole or in part. */
  'wallet.calls-failed': CallsStatus
  /** The wait for a batch of calls ran out of time. It may still be mined. */
  'wallet.calls-timeout': { readonly id: string }
  /** There is no code at the address of a smart account or a delegate on this chain. */
  'wallet.no-code': OfAccount
  /** The account has an unmined transaction, so a delegation's call cannot be estimated. Nothing was signed. */
  'wallet.account-pending': OfAccount
  /** The contract does not answer as this kind of smart account does. */
  'wallet.wrong-account-type': OfAccount
  /** Fewer of the signers are owners of the Safe than its threshold. None was asked to sign. */
  'wallet.too-few-owners': OfAccount & { readonly threshold: number; readonly found: number }
  /** The smart account would not accept the signature that its owner made. */
  'wallet.signature-refused': OfAccount & { readonly reason: SignatureFailure }
}

declare global {
  interface EthwrightErrors extends WalletErrors {}
}

export function invalidArgument(path: string, problem: string) {
  return new EthwrightError('wallet.invalid-argument', `${path}: ${problem}`, { path })
}

/** Refuses a signer of viem or ethers that lacks its adapter. */
export function refuseForeign(signer: unknown, path: string): void {
  const advice = adapterAdvice(signer)
  if (advice) throw invalidArgument(path, advice)
}

/** Refuses an option that would otherwise be ignored. Values are not shown: one may be a password. */
export function checkOptions(options: object, known: readonly string[], path = 'options'): void {
  if (Object(options) !== options) throw invalidArgument(path, `expected { ${known.join(', ')} }`)
  const stray = unknownKey(options, known)
  if (stray === undefined) return
  throw invalidArgument(path, `${describeValue(stray)} is not one of ${known.join(', ')}`)
}
