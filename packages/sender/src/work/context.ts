import type { Client } from '@ethwright/rpc-core'
import type { NormalizedTransaction, Operation } from '@ethwright/transaction'
import type { Settings } from '../options.js'

/** An operation with its functions, which only the process that submitted it has. */
export type KeptOperation = Operation & { readonly transaction: NormalizedTransaction }

/** What every part of a worker needs. */
export interface Context extends Settings {
  /** The caller's client. `client` is the same, but joins calls into batches. */
  readonly unbatched: Client
  readonly chainId: number
  /** Aborted when the sender closes. */
  readonly signal: AbortSignal
  /** By job id. */
  readonly operations: ReadonlyMap<string, KeptOperation>
  /** Passes on a failure that will be tried again. */
  report(error: unknown): undefined
}
