import type { Log } from '@ethwright/rpc-core'

/** The error codes of `@ethwright/watch`, each with its details. */
export interface WatchErrors {
  /** An option is misspelt or not allowed. Nothing was sent. */
  'watch.invalid-option': { readonly option: string }
  /** The cursor is damaged, or of a version that this release cannot read. */
  'watch.invalid-cursor': { readonly field: string }
  /** The cursor was made for another chain, another filter or the other kind of stream. */
  'watch.cursor-mismatch': { readonly field: 'chainId' | 'filter' }
  /** The node lacks a block or its logs. A stream waits; a scan throws after its last attempt. */
  'watch.lagging': { readonly block: bigint | string }
  /** The node has later blocks or logs, and not those of `block`: it has pruned them. */
  'watch.history-unavailable': { readonly block: bigint }
  /** Reported, never thrown: the node's head has been `block` for too long. The stream waits. */
  'watch.head-stalled': { readonly block: bigint; readonly durationMs: number }
  /** Replies about one block disagree, as they do during a reorg. The block is read again. */
  'watch.inconsistent-replies': { readonly block: bigint }
  /** A reorg replaced `block`, the oldest that the stream remembers, and perhaps earlier ones. */
  'watch.reorg-too-deep': { readonly block: bigint }
  /** Orphaned items are in neither the cursor nor the node. Those before `fromBlock` are sound. */
  'watch.cannot-retract': { readonly fromBlock: bigint }
  /** Reported once, never thrown: the events of the reorg window do not all fit in the cursor. */
  'watch.cursor-full': { readonly maxCursorSize: number }
  /** Reported, never thrown: `decodeLog` refused this log, so it is left out of the events. */
  'watch.undecodable-log': { readonly log: Log }
}

declare global {
  interface EthwrightErrors extends WatchErrors {}
}
