import { type Client, createClient, type Transport } from '@ethwright/rpc-core'
import { isSend } from '@ethwright/rpc-core/internal'
import { type AdapterClientOptions, adaptTransport, type Fault } from '../client.js'
import { invalidArgument } from '../errors.js'

/** A provider of ethers 6 that speaks JSON-RPC: over HTTP or a socket, or through a wallet. */
export interface EthersProvider {
  send(method: string, params: never): Promise<unknown>
}

/** The part of ethers' `FetchRequest` that is used. */
interface Connection {
  readonly url: string
  readonly processFunc: unknown
  retryFunc: unknown
  body: unknown
  setHeader(name: string, value: string): void
  send(): Promise<{ assertOk(): void; readonly bodyJson: unknown }>
}

/** What ethers' own providers have besides. */
interface Provider extends EthersProvider {
  readonly destroyed?: boolean
  readonly websocket?: { readonly url?: string }
  _send?: unknown
  _getConnection?(): Connection
}

/** ethers waits for ever for a reply on a socket that has closed. This is our own transports' limit. */
const SOCKET_TIMEOUT = 30_000

/**
 * A client that sends through an ethers provider. Give it a `chain` for that chain's rules.
 *
 * @example
 * const client = fromEthersProvider(new JsonRpcProvider(url), { chain: base })
 */
export function fromEthersProvider(
  provider: EthersProvider,
  options: AdapterClientOptions = {},
): Client {
  if (typeof provider?.send !== 'function') {
    const problem =
      'expected an ethers provider with send. For a FallbackProvider, adapt each of its members, and join their transports with fallback()'
    throw invalidArgument('provider', problem)
  }
  return createClient({ ...options, transport: transportOf(provider) })
}

function transportOf(provider: Provider): Transport {
  const url = urlOf(provider)
  const isSocket = '_processMessage' in provider
  const through = (isSingleAttempt: boolean, request: EthersProvider['send']) =>
    adaptTransport({ request, explain, isSingleAttempt, url })
  const send: EthersProvider['send'] = (method, params) =>
    isSocket ? inTime(provider.send(method, params)) : provider.send(method, params)

  const usual = through(false, send)
  const overSocket = through(true, send)
  const overHttp = through(true, (method, params) => postOnce(provider, method, params))
  return {
    ...usual,
    request(call, options) {
      if (!isSend(call.method) || provider.destroyed) return usual.request(call, options)
      if (isUnchanged(provider, '_processMessage')) return overSocket.request(call, options)
      // A `processFunc` can have a request made again.
      const isPlainHttp =
        isUnchanged(provider, '_getConnection') && !provider._getConnection?.().processFunc
      return (isPlainHttp ? overHttp : usual).request(call, options)
    },
  }
}

function urlOf(provider: Provider): string | undefined {
  // A destroyed provider throws when it is asked for its socket.
  return (
    provider._getConnection?.().url ?? (provider.destroyed ? undefined : provider.websocket?.url)
  )
}

/**
 * Whether a provider sends as the class of ethers' that brought in `method` does. A subclass or a
 * wrapper may retry, or route a broadcast elsewhere. `instanceof` would fail under `require`.
 */
function isUnchanged(provider: Provider, method: '_getConnection' | '_processMessage'): boolean {
  if (!(method in provider)) return false
  let base = provider
  while (method in Object.getPrototypeOf(base)) base = Object.getPrototypeOf(base)
  return base !== provider && provider.send === base.send && provider._send === base._send
}

/** Posts over the provider's own connection, but not again after a 429, which ethers would hide. */
async function postOnce(provider: Provider, method: string, params: unknown): Promise<unknown> {
  const connection = provider._getConnection?.() as Connection
  connection.retryFunc = async () => false
  connection.body = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params })
  connection.setHeader('content-type', 'application/json')
  const response = await connection.send()
  response.assertOk()
  const { result, error } = Object([response.bodyJson].flat()[0])
  if (error) throw Object.assign(new Error('the node answered with an error'), { error })
  if (result === undefined) throw new Error('the reply does not answer the request')
  return result
}

function inTime(reply: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(reject, SOCKET_TIMEOUT, { code: 'TIMEOUT' })
    reply.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

function explain(thrown: unknown): Fault {
  const { code, data, error, info, response } = Object(thrown)
  if (code === 'TIMEOUT') return { is: 'timeout' }
  if (response?.statusCode >= 300) {
    const httpStatus = response.statusCode
    const stated = errorIn(info?.responseBody)
    return stated ? { is: 'answer', error: stated, httpStatus } : { is: 'http-status', httpStatus }
  }
  // ethers guesses at what an answer means, and keeps the answer itself in one of three places.
  const answer = [info?.error, info?.info?.error, error].find(
    (each) => typeof each?.code === 'number' || each?.data !== undefined,
  )
  // Hardhat's provider throws the answer as it is, and gives a revert no code.
  if (!answer && (typeof code === 'number' || data)) return { is: 'answer', error: thrown }
  if (!answer) return { is: 'broken', error: info?.error ?? error ?? thrown }
  const message = `${answer.message ?? ''}`.replace(/^ethers-[\w-]+: /, '')
  return { is: 'answer', error: { code: answer.code, message, data: answer.data } }
}

function errorIn(body: string): unknown {
  try {
    return JSON.parse(body).error
  } catch {
    return undefined
  }
}
