/** A JSON-RPC call on its way through the proxy. */
export interface ProxyCall {
  readonly id?: unknown
  readonly method: string
  readonly params: readonly unknown[]
}

/** The answer to a call. */
export interface ProxyReply {
  readonly result?: unknown
  readonly error?: { readonly code: number; readonly message: string; readonly data?: unknown }
}

/** Passes a call on towards the node. */
export type Forward = (call: ProxyCall) => Promise<ProxyReply>

/** A way to fail a whole HTTP request or socket message. The fields of {@link Faults} say how. */
export type Failure = 'refuse' | 'dropReply' | 'rateLimit' | 'unavailable' | 'garble'

/**
 * Sees each call before the node does. It returns a reply of its own, a failure, or nothing to let
 * the call go on. If it calls `forward` and then returns a failure, the node has acted.
 */
export type Interceptor = (
  call: ProxyCall,
  forward: (call?: ProxyCall) => Promise<ProxyReply>,
) => ProxyReply | Failure | undefined | Promise<ProxyReply | Failure | undefined>

/** What goes wrong. A rate is a share from 0 to 1 of HTTP requests or socket messages. */
export interface Faults {
  /** Rate at which the connection is cut before the node sees the request. */
  readonly refuse?: number
  /** Rate at which the node gets the request, and the connection is cut in place of the reply. */
  readonly dropReply?: number
  /** Rate of HTTP 429, or of a rate-limit error on a socket. The node does not see the request. */
  readonly rateLimit?: number
  /** The `Retry-After` header of a 429, in seconds. */
  readonly retryAfter?: number
  /** Rate of HTTP 503 with an HTML page. A socket is cut. The node does not see the request. */
  readonly unavailable?: number
  /** Rate at which the node gets the request, and only half of its reply comes back. */
  readonly garble?: number
  /** Rate at which a reply is held back for `delayMs` (50 unless given). */
  readonly delay?: number
  readonly delayMs?: number
  /** Rate at which the replies to a batch are shuffled. */
  readonly reorder?: number
  /** Rate at which a socket is cut in place of passing on a notification. */
  readonly cutSocket?: number
  /** Applies the rates only to requests that hold one of these methods. */
  readonly methods?: readonly string[]
  /** How many blocks the node seems to be behind its true head. */
  readonly lag?: number
  /** The share of calls that see the lag, as behind a load balancer. The default is all of them. */
  readonly lagRate?: number
  /** The most blocks that `eth_getLogs` may span, counting both ends. */
  readonly maxLogRange?: number
  readonly maxLogResults?: number
  readonly maxBatchSize?: number
}

const FAILURES: readonly Failure[] = ['refuse', 'dropReply', 'rateLimit', 'unavailable', 'garble']

/** The failure that `roll` lands on. The rates add up: two of 0.1 fail one request in five. */
export function pickFailure(faults: Faults, roll: number): Failure | undefined {
  let edge = 0
  return FAILURES.find((failure) => {
    edge += faults[failure] ?? 0
    return roll < edge
  })
}

export const quantity = (value: number) => `0x${value.toString(16)}`
