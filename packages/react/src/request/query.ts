import type { ReadOperation } from '@ethwright/contract'
import { describeValue } from '@ethwright/primitives'
import type { Client, RpcRequest } from '@ethwright/rpc-core'
import { isRepeatable, isSend } from '@ethwright/rpc-core/internal'
import { invalidArgument } from '../errors.js'

/**
 * What is cached for a request. As a rule it is the node's own JSON, which each hook decodes for
 * itself, and which a server can hand to a browser as it is.
 */
export type CachedReply = { readonly raw: unknown } | { readonly decoded: unknown }

/** A request as a query of TanStack Query. */
export interface RequestQuery {
  readonly queryKey: readonly unknown[]
  queryFn(context: { readonly signal: AbortSignal }): Promise<CachedReply>
  /** The client retries what may pass, and a revert never does. */
  readonly retry: false
}

/**
 * The query that `useRequest` makes for a request, by which to prefetch it on a server or to
 * invalidate it. It needs no React.
 *
 * @example
 * await queryClient.prefetchQuery(requestQuery(client, token.read('totalSupply')))
 */
export function requestQuery(client: Client, request: RpcRequest): RequestQuery {
  return queryThrough(client, client, request)
}

/** The query of a request to `client`, which travels through `route`. */
export function queryThrough(route: Client, client: Client, request: RpcRequest): RequestQuery {
  checkRead(request)
  // Equal calls can still fail differently, and a failure is cached as it was explained.
  const { item, allowsFailure } = request as Partial<ReadOperation>
  const handling = {
    outputs: item?.outputs,
    allowsFailure,
    confirms: !!request.confirm,
    recovers: !!request.recover,
  }
  return {
    queryKey: [...keyOf(client), request.method, request.params, handling],
    queryFn: ({ signal }) => route.send(toCached(request), { signal }),
    retry: false,
  }
}

const unnamed = /* @__PURE__ */ new WeakMap<Client, string>()
let unnamedCount = 0

/** The start of the keys of a client's queries. One with no chain shares them with no other. */
export function keyOf(client: Client): readonly unknown[] {
  if (client.chain) return ['ethwright', client.chain.id]
  // The random part keeps a server's first client apart from a browser's.
  if (!unnamed.has(client)) unnamed.set(client, `client ${++unnamedCount} ${Math.random()}`)
  return ['ethwright', unnamed.get(client)]
}

export function fromCached<Result>(request: RpcRequest<Result>, reply: CachedReply): Result {
  return 'raw' in reply ? request.decode(reply.raw) : (reply.decoded as Result)
}

function toCached(request: RpcRequest): RpcRequest<CachedReply> {
  return {
    ...request,
    decode(raw) {
      // A reply that does not decode fails the query here, and is never cached.
      const decoded = request.decode(raw)
      // An allowed failure holds an error, of which each decoding would make a new one.
      return Object(decoded).error instanceof Error ? { decoded } : { raw }
    },
    async recover(error, client, options) {
      if (!request.recover) throw error
      return { decoded: await request.recover(error, client, options) }
    },
  }
}

/** A query is sent again whenever the cache sees fit, so it must not pay or prompt. */
function checkRead(request: RpcRequest): void {
  if (typeof request?.method !== 'string' || typeof request.decode !== 'function') {
    const expected = "one such as getBalance(address) or a contract's read (a write is for useSend)"
    throw invalidArgument('request', `expected ${expected}, got ${describeValue(request)}`)
  }
  if (isRepeatable(request) && !isSend(request.method)) return
  const advice = 'Send with useSend, or give a harmless request { repeatable: true }'
  throw invalidArgument('request', `${describeValue(request.method)} is not a read. ${advice}`)
}
