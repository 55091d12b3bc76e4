import { once } from 'node:events'
import { Agent, createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text as readText } from 'node:stream/consumers'
import { type WebSocket, WebSocketServer } from 'ws'
import { seed, seededRandom } from '../random.js'
import type { Faults, Forward, Interceptor } from './faults.js'
import { type RelayState, relay } from './relay.js'
import { httpUpstream, socketUpstream } from './upstream.js'

/** A running fault proxy. Any path and query may be added to its URLs. */
export interface FaultProxy {
  readonly url: string
  readonly wsUrl: string
  /** Calls received so far, by method, the failed ones included. */
  readonly counts: Readonly<Record<string, number>>
  /** HTTP requests and socket messages received so far, and how many of them were made to fail. */
  readonly stats: { readonly requests: number; readonly failures: number }
  /** Replaces all the faults. `setFaults({})` heals the proxy. */
  setFaults(faults: Faults): void
  /** Adds an interceptor, and returns the function that removes it. */
  intercept(interceptor: Interceptor): () => void
  resetCounts(): void
  /** Cuts every open WebSocket, with no closing handshake. */
  cutSockets(): void
  /** Cuts all connections and stops listening, so that new ones get ECONNREFUSED. */
  pause(): Promise<void>
  /** Listens again, on the same port. */
  resume(): Promise<void>
  stop(): Promise<void>
}

/**
 * Starts a proxy on a free loopback port, for HTTP and WebSocket, in front of `node`. With one
 * seed, the same requests in the same order meet the same faults.
 *
 * @example
 * const proxy = await startProxy(anvil, { refuse: 0.1, dropReply: 0.1 })
 * proxy.intercept((call) => (call.method === 'eth_sendRawTransaction' ? 'dropReply' : undefined))
 */
export async function startProxy(
  node: { readonly url: string; readonly wsUrl?: string },
  faults: Faults & { readonly seed?: number } = {},
): Promise<FaultProxy> {
  const state: RelayState = {
    faults,
    random: seededRandom(faults.seed ?? seed),
    interceptors: new Set(),
    counts: {},
    stats: { requests: 0, failures: 0 },
  }
  const agent = new Agent({ keepAlive: true, maxSockets: 32 })
  const forward = httpUpstream(node.url, agent)
  const server = createServer({ keepAliveTimeout: 0 }, (request, response) => {
    serveHttp(request, response, forward, state).catch((error) => {
      response.writeHead(502).end(`${error}`)
    })
  })
  const sockets = new WebSocketServer({ server })
  sockets.on('connection', (socket) => serveSocket(socket, node.wsUrl ?? node.url, forward, state))

  const listen = async (port: number) =>
    void (await once(server.listen(port, '127.0.0.1'), 'listening'))
  await listen(0)
  const { port } = server.address() as AddressInfo

  function cutSockets() {
    for (const socket of sockets.clients) socket.terminate()
  }
  async function pause() {
    const closed = new Promise((resolve) => server.close(resolve))
    cutSockets()
    server.closeAllConnections()
    await closed
  }
  return {
    url: `http://127.0.0.1:${port}`,
    wsUrl: `ws://127.0.0.1:${port}`,
    counts: state.counts,
    stats: state.stats,
    setFaults(next) {
      state.faults = next
    },
    intercept(interceptor) {
      state.interceptors.add(interceptor)
      return () => void state.interceptors.delete(interceptor)
    },
    resetCounts() {
      for (const method in state.counts) delete state.counts[method]
      Object.assign(state.stats, { requests: 0, failures: 0 })
    },
    cutSockets,
    pause,
    resume: () => listen(port),
    async stop() {
      await pause()
      agent.destroy()
    },
  }
}

async function serveHttp(
  request: IncomingMessage,
  response: ServerResponse,
  forward: Forward,
  state: RelayState,
) {
  const { failure, text } = await relay(await readText(request), forward, state)
  if (failure === 'refuse' || failure === 'dropReply') response.destroy()
  else if (failure === 'unavailable') {
    response.writeHead(503, { 'content-type': 'text/html' }).end('<html>503 Unavailable</html>')
  } else {
    const { retryAfter } = state.faults
    const isLimited = failure === 'rateLimit'
    if (isLimited && retryAfter !== undefined) response.setHeader('retry-after', retryAfter)
    response.writeHead(isLimited ? 429 : 200, { 'content-type': 'application/json' }).end(text)
  }
}

function serveSocket(socket: WebSocket, url: string, forward: Forward, state: RelayState) {
  const cut = () => socket.terminate()
  function notify(text: string) {
    const rate = state.faults.cutSocket
    if (rate && state.random() < rate) cut()
    // The reply that names a subscription is still on its way through `relay`, and must go first.
    else setImmediate(() => socket.send(text))
  }
  const subscriptions = socketUpstream(url, notify, cut)
  const route: Forward = (call) =>
    /^eth_(un)?subscribe$/.test(call.method) ? subscriptions.forward(call) : forward(call)
  socket.on('error', cut).on('close', subscriptions.close)
  socket.on('message', (data) => {
    relay(`${data}`, route, state).then(({ failure, text }) => {
      if (!failure || failure === 'rateLimit' || failure === 'garble') socket.send(text)
      else cut()
    }, cut)
  })
}
