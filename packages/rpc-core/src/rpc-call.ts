import type { SignalOptions } from '@ethwright/primitives/core'

/** A raw JSON-RPC call, as EIP-1193 describes it. */
export interface RpcCall {
  readonly method: string
  readonly params?: readonly unknown[] | object | undefined
  /**
   * Whether sending it twice does no harm, so that it may be retried. By default only the standard
   * reads and `eth_sendRawTransaction` are.
   */
  readonly repeatable?: boolean | undefined
}

/** How hard to try. Each wait is double the last, less a random share of up to a half. */
export interface RetryOptions {
  /** Attempts in all, the first included. The default is 5. */
  readonly attempts?: number | undefined
  /** The first wait, in milliseconds. The default is 200. */
  readonly delay?: number | undefined
  /** The longest wait. A node that asks for a longer one is given up on. The default is 30,000. */
  readonly maxDelay?: number | undefined
}

/** Options of one call. */
export interface SendOptions extends SignalOptions {
  /** Replaces the client's setting. With `false`, the request goes to one node, at most once. */
  readonly retry?: RetryOptions | false | undefined
}
