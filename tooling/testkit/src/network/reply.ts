/** A JSON-RPC request, without its envelope. */
export interface NetworkCall {
  readonly method: string
  readonly params?: unknown
}

/** What comes back. After `unreachable` nothing was done; after `lost`, nobody can tell. */
export type NetworkReply =
  | { readonly kind: 'result'; readonly result: unknown }
  | { readonly kind: 'error'; readonly code: number; readonly message: string }
  | { readonly kind: 'unreachable' | 'lost' }

export function result(value: unknown): NetworkReply {
  return { kind: 'result', result: value }
}

export function error(message: string, code = -32000): NetworkReply {
  return { kind: 'error', code, message }
}
