/** What every failed attempt to reach a node reports. */
export interface FailureDetails {
  readonly method: string
  /**
   * `false` when the request certainly had no effect: it was never sent, or it was refused. `true`
   * when a node may have acted on it, in this attempt or an earlier one.
   */
  readonly inDoubt: boolean
  /** The scheme, host and port of the node. The rest of a URL may hold a key, and is never kept. */
  readonly origin?: string | undefined
  readonly httpStatus?: number | undefined
  /** The wait that a `Retry-After` header asked for. */
  readonly retryAfterMs?: number | undefined
}

/** The error codes of `@ethwright/rpc-core`, each with its details. */
export interface RpcErrors {
  /** The node or wallet answered with a JSON-RPC error. `classifyRpcError` says what it means. */
  'rpc.node-error': FailureDetails & {
    readonly code: number | undefined
    readonly message: string
    readonly data: unknown
    /** Another library's transport may have sent the request before, so a refusal proves nothing. */
    readonly mayBeRepeat?: true
  }
  /** The server answered with an HTTP error status and no JSON-RPC error. */
  'rpc.http-error': FailureDetails & { readonly httpStatus: number }
  /** The node could not be reached, or the connection broke before it answered. */
  'rpc.connection-failed': FailureDetails
  /** The node did not answer within the transport's `timeout`. */
  'rpc.timeout': FailureDetails
  /** The reply is not JSON-RPC, or does not answer this request. */
  'rpc.invalid-reply': FailureDetails
  /** The reply is larger than the transport's `maxReplySize`. */
  'rpc.reply-too-large': FailureDetails
  /** The transport was closed before the node answered. */
  'rpc.closed': FailureDetails
  /** The node is behind a block that this client has already seen. */
  'rpc.lagging': FailureDetails & {
    readonly highestSeen: bigint
    readonly head: bigint | undefined
  }
  /** The result, or one of its fields, is not what the method promises. */
  'rpc.invalid-result': { readonly field: string }
  /** An argument or option is misspelt, missing or not allowed. Nothing was sent. */
  'rpc.invalid-argument': { readonly path: string }
  /** A node is on another chain than the one expected. */
  'rpc.chain-mismatch': { readonly expected: number; readonly actual: number }
  /** The node lacks a block that a search must read. */
  'rpc.block-missing': { readonly block: bigint | 'latest' }
  /** A development node has no such snapshot, or it has been used. */
  'rpc.unknown-snapshot': { readonly id: bigint }
  /** Subscriptions need a WebSocket or IPC transport. */
  'rpc.subscriptions-unsupported': Record<string, never>
}

declare global {
  interface EthwrightErrors extends RpcErrors {}
}
