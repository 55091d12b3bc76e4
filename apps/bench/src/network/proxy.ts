import { once } from 'node:events'
import { Agent, createServer, request } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'

const ROUND_TRIP = 100

interface Call {
  readonly id: unknown
  readonly method: string
}

/** One call, as a provider would bill it. Each member of a batch is one. */
export interface Billed {
  readonly method: string
  /** The longest run of requests, each answered before the next came, that went before it. */
  readonly roundTrips: number
  readonly isLimited: boolean
}

/** A node as it looks from far away. */
export interface Provider {
  readonly url: string
  /** Gives the calls since the last time, and starts counting calls and round trips afresh. */
  takeBill(): Billed[]
  stop(): void
}

/**
 * A proxy on loopback that adds 50 ms each way. It allows `perSecond` calls a second, of which a
 * second's worth may come at once, and answers the others with 429 and no `Retry-After`.
 */
export async function startProvider(nodeUrl: string, perSecond = Infinity): Promise<Provider> {
  const agent = new Agent({ keepAlive: true, maxSockets: 64 })
  let bill = { calls: [] as Billed[], roundTrips: 0 }
  let allowance = perSecond
  let refilledAt = performance.now()

  function admit(wanted: number): number {
    if (perSecond === Infinity) return wanted
    const now = performance.now()
    allowance = Math.min(allowance + ((now - refilledAt) * perSecond) / 1000, perSecond)
    refilledAt = now
    const admitted = Math.min(wanted, Math.floor(allowance))
    allowance -= admitted
    return admitted
  }

  async function forward(calls: Call[]): Promise<unknown[]> {
    if (!calls.length) return []
    const headers = { 'content-type': 'application/json' }
    const outgoing = request(nodeUrl, { method: 'POST', agent, headers })
    const [response] = await once(outgoing.end(JSON.stringify(calls)), 'response')
    return (await json(response)) as unknown[]
  }

  async function answer(body: Call | Call[]) {
    const calls = [body].flat()
    const current = bill
    const { roundTrips } = current
    const admitted = admit(calls.length)
    for (const [index, { method }] of calls.entries()) {
      current.calls.push({ method, roundTrips, isLimited: index >= admitted })
    }
    await sleep(ROUND_TRIP / 2)
    const error = { code: 429, message: 'Too many requests' }
    const replies = [
      ...(await forward(calls.slice(0, admitted))),
      ...calls.slice(admitted).map(({ id }) => ({ jsonrpc: '2.0', id, error })),
    ]
    await sleep(ROUND_TRIP / 2)
    current.roundTrips = Math.max(current.roundTrips, roundTrips + 1)
    return { status: admitted ? 200 : 429, reply: Array.isArray(body) ? replies : replies[0] }
  }

  const server = createServer({ keepAliveTimeout: 0 }, async (incoming, response) => {
    try {
      const { status, reply } = await answer((await json(incoming)) as Call | Call[])
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(reply))
    } catch {
      response.destroy()
    }
  })
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }), 'listening')

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    takeBill() {
      const { calls } = bill
      bill = { calls: [], roundTrips: 0 }
      return calls
    },
    stop() {
      server.close().closeAllConnections()
      agent.destroy()
    },
  }
}
