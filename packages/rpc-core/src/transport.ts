import type { SignalOptions } from '@ethwright/primitives/core'
import type { RpcCall, SendOptions } from './rpc-call.js'

/** What a transport is told about one attempt. A layer passes these on. */
export interface TransportOptions extends SendOptions {
  /** Calls made together with this key and one `signal` may travel as one JSON-RPC batch. */
  readonly batch?: object | undefined
}

/** What a subscriber is told. */
export interface SubscriptionListener<Data = unknown> {
  onData(data: Data): void
  /** The connection broke and the subscription is active again. What came between was missed. */
  onReconnect?(): void
  /** The connection broke, or a renewal or a notification was bad. The subscription goes on. */
  onError?(error: unknown): void
}

/** An active subscription. It keeps the process alive until it is ended. */
export interface Subscription {
  unsubscribe(): void
}

/**
 * A way to reach a node. It makes one attempt at each call; the client does the retrying. A layer
 * is `{ ...inner, request }`, so that the optional members pass through.
 */
export interface Transport {
  /** Resolves to the call's raw `result`. */
  request(call: RpcCall, options?: TransportOptions): Promise<unknown>
  /** Starts an `eth_subscribe` with `params`. Aborting `signal` ends it, also once it is active. */
  readonly subscribe?:
    | ((
        params: readonly unknown[],
        listener: SubscriptionListener,
        options?: SignalOptions,
      ) => Promise<Subscription>)
    | undefined
  /** Ends connections and subscriptions for good, and rejects the calls that wait on them. */
  readonly close?: (() => void) | undefined
  /** Whether the node is on this machine, where polling often is cheap. */
  readonly local?: boolean | undefined
}
