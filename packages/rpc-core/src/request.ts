import type { SignalOptions } from '@ethwright/primitives/core'
import type { Client } from './client.js'
import type { RetryOptions } from './retry.js'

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

/** Options of one call. */
export interface SendOptions extends SignalOptions {
  /** Replaces the client's setting. With `false`, the request goes to one node, at most once. */
  readonly retry?: RetryOptions | false | undefined
}

/** A description of one call and of how to read its result. Making one does no I/O. */
export interface RpcRequest<Result = unknown> extends RpcCall {
  readonly params: readonly unknown[]
  decode(result: unknown): Result
  /** Sees the raw result before `decode`, and may send more requests. It throws to fail the request. */
  confirm?(result: unknown, client: Client, options?: SendOptions): void | Promise<void>
  /**
   * Called when sending or `confirm` fails, not `decode`. It returns a result after all, perhaps
   * by sending more requests, or throws: an error of its own, or the one that it was given.
   */
  recover?(error: unknown, client: Client, options?: SendOptions): Result | Promise<Result>
}

/** What sending a request resolves to. */
export type ResultOf<Request> = Request extends { decode(result: unknown): infer Result }
  ? Result
  : never

/**
 * A request for a method that has no builder here. Without `decode`, the result is `unknown`.
 *
 * @example
 * const snapshot = defineRequest({ method: 'evm_snapshot', decode: decodeQuantity })
 */
export function defineRequest<Result = unknown>(
  definition: Partial<RpcRequest<Result>> & { readonly method: string },
): RpcRequest<Result> {
  const { params = [], decode = (result: unknown) => result as Result } = definition ?? {}
  return { ...definition, params, decode }
}

export function request<Result>(
  method: string,
  params: readonly unknown[],
  decode: (result: unknown) => Result,
): RpcRequest<Result> {
  return { method, params, decode }
}
