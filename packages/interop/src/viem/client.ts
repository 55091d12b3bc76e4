import { type Client, createClient, type ViemChain } from '@ethwright/rpc-core'
import { type AdapterClientOptions, adaptTransport, type Fault } from '../client.js'
import { invalidArgument } from '../errors.js'

/** Any client of viem's: public, wallet or test. */
export interface ViemClient {
  readonly chain?: ViemChain | undefined
  readonly transport: { readonly type: string; readonly url?: unknown }
  readonly request: (call: never, options?: never) => Promise<unknown>
}

/** A `fallback` goes on to other nodes, and nobody can see what a `custom` transport does. */
const SINGLE_ATTEMPT = ['http', 'webSocket', 'ipc']

/** @limit Causes of a viem error that are searched for the node's answer. */
const MAX_CAUSES = 16

/**
 * A client that sends through a viem client's transport, and is on its chain.
 *
 * @example
 * const client = fromViemClient(createPublicClient({ chain: base, transport: http(url) }))
 */
export function fromViemClient(client: ViemClient, options: AdapterClientOptions = {}): Client {
  if (typeof client?.request !== 'function' || typeof client.transport?.type !== 'string') {
    throw invalidArgument('client', 'expected a viem client, such as createPublicClient gives')
  }
  const transport = adaptTransport({
    // Our client does the retrying, since it knows what may be repeated, and notes that it did.
    request: (method, params, signal) =>
      client.request({ method, params } as never, { retryCount: 0, signal } as never),
    explain,
    isSingleAttempt: SINGLE_ATTEMPT.includes(client.transport.type),
    url: client.transport.url,
  })
  return createClient({ ...options, chain: options.chain ?? client.chain, transport })
}

function explain(thrown: unknown): Fault {
  const causes = [Object(thrown)]
  while (causes.at(-1).cause && causes.length < MAX_CAUSES) causes.push(Object(causes.at(-1).cause))
  const named = (name: string) => causes.find((each) => each.name === name)
  const url = causes.find((each) => each.url)?.url

  const reply = named('RpcRequestError')
  if (reply) return { is: 'answer', error: reply.cause, httpStatus: reply.status, url }
  if (named('TimeoutError')) return { is: 'timeout', url }
  if (named('ResponseBodyTooLargeError')) return { is: 'too-large', url }
  const httpStatus = named('HttpRequestError')?.status
  if (httpStatus) return { is: 'http-status', httpStatus, url }

  // A provider's own error lies under viem's, which have a `walk` and words of their own.
  // Hardhat's gives a revert no code.
  const provided = causes.find((each) => !each.walk && (typeof each.code === 'number' || each.data))
  const isLinkFailure = causes.some(({ name }) => /^(Http|WebSocket)RequestError$/.test(name))
  if (provided && !isLinkFailure) return { is: 'answer', error: provided }
  // viem itself refuses what a transport's `methods` leave out.
  if (named('MethodNotSupportedRpcError')) {
    return { is: 'answer', error: { code: -32004, message: 'method not supported' } }
  }
  return { is: 'broken', error: causes.at(-1), url }
}
