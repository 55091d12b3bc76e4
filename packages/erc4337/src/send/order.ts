import type { Address, Hex } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import type { Rhythm } from '@ethwright/transaction/internal'
import type { SmartAccount } from '../accounts/account.js'
import type { CheckedEntryPoint } from '../entry-point/entry-point.js'
import type { KnownCall } from './calls.js'
import type { FeeTerms, GasLimits } from './options.js'

/** An account on a chain. */
export interface Sender {
  readonly client: Client
  readonly account: SmartAccount
  readonly sender: Address
  readonly entryPoint: CheckedEntryPoint
  readonly chainId: number
  readonly rhythm: Rhythm
}

/** What the user asked for. Nothing that a bundler or paymaster answers is written here. */
export interface Order extends Sender {
  readonly bundler: Client
  readonly paymaster: Client | undefined
  readonly paymasterContext: Readonly<Record<string, unknown>> | undefined
  readonly calls: readonly KnownCall[]
  readonly callData: Hex
  readonly isCancellation: boolean
  readonly nonce: bigint
  readonly gasLimits: GasLimits
  readonly fees: FeeTerms
}

export function callDataOf(account: SmartAccount, calls: readonly KnownCall[]): Hex {
  return account.encodeCalls(calls.map(({ to, value, data }) => ({ to, value, data })))
}
