import type { AbiFunction } from '@ethwright/abi'
import type { Address, EthwrightError, Hex, SignalOptions } from '@ethwright/primitives/core'
import type { CallOverrides, Client, RpcRequest, SendOptions } from '@ethwright/rpc-core'
import type { Transaction } from '@ethwright/transaction'

/** The fields of an operation's transaction that a caller may set: all but `to` and `data`. */
export interface Overrides extends Omit<Transaction, 'to' | 'data' | 'signature'> {}

/** {@link Overrides} for a function or constructor that is not payable. */
export interface NonPayableOverrides extends Overrides {
  readonly value?: 0 | 0n | undefined
}

/** The overrides that a function or constructor item takes. */
export type OverridesOf<Item extends { readonly stateMutability: string }> =
  'payable' extends Item['stateMutability'] ? Overrides : NonPayableOverrides

/** {@link Overrides} for a call that is not sent, which may also pretend about state and block. */
export interface SimulationOverrides extends Overrides, CallOverrides {}

/** An operation's transaction. `to` is `null` when it creates a contract. */
export interface OperationTransaction<To extends Address | null = Address | null>
  extends Transaction {
  readonly to: To
  readonly data: Hex
}

/** A call to a function that changes nothing. It is a request: give it to `client.send`. */
export interface ReadOperation<Result = unknown> extends RpcRequest<Result> {
  readonly transaction: OperationTransaction<Address>
  /** The state and block overrides, which are no part of a transaction. */
  readonly callOverrides: CallOverrides | undefined
  /** The function's item in the ABI. */
  readonly item: AbiFunction
  /** Whether it comes from `allowFailure`, and so gives a failure as its result. */
  readonly allowsFailure?: boolean | undefined
  /** Throws `contract.reverted` for a revert, and any other error as it is. */
  recover(error: unknown, client: Client, options?: SendOptions): Result | Promise<Result>
  /** A copy with some fields changed. `undefined` clears one. */
  with(overrides: SimulationOverrides): ReadOperation<Result>
}

/** A transaction to a contract, or one that creates it. Give it to `sendTransaction` or `simulate`. */
export interface WriteOperation<Result = unknown> {
  readonly transaction: OperationTransaction
  /** Whether success may return no data, as a call to an address without code also does. */
  readonly mayReturnNothing: boolean
  /** What the data that the transaction returns stands for. */
  decodeResult(data: Hex): Result
  /** The error for the data of a revert. */
  explainRevert(data: Hex, cause?: unknown): EthwrightError<'contract.reverted'>
  /** Throws if the transaction would be mined as a success and yet do nothing. */
  check(client: Client, transaction: Transaction, options?: SignalOptions): Promise<void>
  /** A copy with some fields changed. `undefined` clears one. */
  with(overrides: Overrides): this
}
