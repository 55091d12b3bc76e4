import type { Address, Hex } from '@ethwright/primitives'

/** The error codes of `@ethwright/transfers`, each with its details. A stream has `watch`'s too. */
export interface TransfersErrors {
  /** An option of a preview is missing or misspelt. Nothing was sent. */
  'transfers.invalid-option': { readonly option: string }
  /** The node has no way to show what a transaction would move, or none that can be relied on. */
  'transfers.preview-unavailable': Record<never, never>
  /** `ether: 'traced'` needs `debug_traceBlockByHash` or `trace_block`, and the node serves neither. */
  'transfers.tracing-unsupported': Record<never, never>
  /** Reported, never thrown: the node gave no whole trace of this transaction. The stream waits. */
  'transfers.trace-failed': { readonly block: bigint; readonly transactionHash: Hex }
  /** The transaction's receipt has no status, as before Byzantium, so only a trace can tell it. */
  'transfers.unknown-outcome': { readonly block: bigint; readonly transactionHash: Hex }
  /** Reported, never thrown: a call of a chain's own kind had a value. It is not delivered. */
  'transfers.unknown-call': {
    readonly transactionHash: Hex
    readonly from: Address
    readonly to: Address
    readonly amount: bigint
  }
}

declare global {
  interface EthwrightErrors extends TransfersErrors {}
}
