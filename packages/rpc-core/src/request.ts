// A client sends requests, and a request's hooks are given the client, so their types share a file.
import type { Address, SignalOptions } from '@ethwright/primitives/core'
import type { Chain } from './chain.js'
import type { RpcCall, SendOptions } from './rpc-call.js'
import type { Transport } from './transport.js'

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

/** Sends requests to a node. */
export interface Client {
  readonly transport: Transport
  readonly chain: Chain | undefined
  readonly pollInterval: number
  readonly resolveName: NameResolver | undefined
  /** Sends one request and decodes its result. */
  send<Result>(request: RpcRequest<Result>, options?: SendOptions): Promise<Result>
  /** Sends requests together, over HTTP as one batch. It rejects if any of them fails. */
  batch<const Requests extends readonly RpcRequest[]>(
    requests: Requests,
    options?: SendOptions,
  ): Promise<{ -readonly [Index in keyof Requests]: ResultOf<Requests[Index]> }>
  /** Sends a raw call and gives its raw result, as an EIP-1193 provider does. */
  request(call: RpcCall, options?: SendOptions): Promise<unknown>
  /** Closes the transport's sockets, if it has any. */
  close(): void
}

/** Turns a name into an address, or `null` if it has none. */
export type NameResolver = (
  client: Client,
  name: string,
  options?: SignalOptions,
) => Promise<Address | null>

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
