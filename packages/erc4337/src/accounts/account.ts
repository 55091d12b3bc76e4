import {
  type Address,
  type Hex,
  type Integer,
  type SignalOptions,
  toAddress,
  zeroAddress,
} from '@ethwright/primitives'
import type { Authorization, SignedAuthorization } from '@ethwright/transaction'
import { adapterAdvice } from '@ethwright/transaction/internal'
import type { EntryPoint } from '../entry-point/entry-point.js'
import { invalidArgument } from '../input.js'
import type { UserOperation } from '../operation/operation.js'

/** One call that an account makes. */
export interface Call {
  readonly to: Address
  readonly value: bigint
  readonly data: Hex
}

/** What an account is told of the operation that it signs. */
export interface SigningContext extends SignalOptions {
  readonly chainId: number
  /** The operation's hash. */
  readonly hash: Hex
}

/** All that sending needs of an account. Implement it for a contract that has no function here. */
export interface SmartAccount {
  /** Known before it is deployed. */
  readonly address: Address
  readonly entryPoint: EntryPoint
  /** The call that deploys it, which an operation carries while it has no code. */
  readonly deployment?: { readonly factory: Address; readonly factoryData: Hex } | undefined
  /** For a key's own account: the contract that an operation delegates it to (EIP-7702). */
  readonly delegation?:
    | {
        readonly address: Address
        sign(authorization: Authorization): Promise<SignedAuthorization>
      }
    | undefined
  /** For estimates: as long as a real signature, and one that fails validation without reverting. */
  readonly stubSignature: Hex
  /** The gas that validating a real signature needs on top of the stub's. */
  readonly extraVerificationGas?: Integer | undefined
  /** For a contract that takes only certain nonce keys. Otherwise each operation gets its own. */
  readonly nonceKey?: Integer | undefined
  /** The `callData` that makes one or more calls in order, all or none. */
  encodeCalls(calls: readonly Call[]): Hex
  /** The operation's `signature`. */
  signUserOperation(operation: UserOperation, context: SigningContext): Promise<Hex>
  /** For a contract that wraps a call's revert in an error of its own: what is inside. */
  unwrapRevert?(data: Hex): { readonly callIndex: number; readonly data: Hex } | undefined
}

/** Any hash recovers to some address with this, since `r` is the curve's generator and `s` is low. */
export const STUB_KEY_SIGNATURE =
  '0x79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f817987aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa1c'

/** The address of a signer that has this method. */
export function checkOwner(owner: { readonly address: string }, method: string, path = 'owner') {
  const advice = adapterAdvice(owner)
  if (advice) throw invalidArgument(path, advice)
  if (typeof Object(owner)[method] === 'function')
    return toAddress(owner.address, `${path}.address`)
  throw invalidArgument(path, `expected a signer with ${method}; is it awaited?`)
}

/** For a batch in which the zero address stands for the account itself. */
export function refuseZeroTarget(calls: readonly Call[]): void {
  const index = calls.findIndex(({ to }) => to === zeroAddress)
  if (index < 0) return
  throw invalidArgument(
    `calls[${index}].to`,
    'this account would take the zero address for its own',
  )
}
