import { once } from 'node:events'
import { type Agent, request } from 'node:http'
import { json } from 'node:stream/consumers'
import { WebSocket } from 'ws'
import type { Forward, ProxyReply } from './faults.js'

export function httpUpstream(url: string, agent: Agent): Forward {
  return async ({ method, params }) => {
    const headers = { 'content-type': 'application/json' }
    const outgoing = request(url, { method: 'POST', agent, headers })
    outgoing.end(JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }))
    // An error that comes after the response also ends the reading of the body.
    outgoing.on('error', () => {})
    const [response] = await once(outgoing, 'response')
    return (await json(response)) as ProxyReply
  }
}

/** One client's subscriptions at the node, on a socket that is opened when the first is made. */
export function socketUpstream(url: string, notify: (text: string) => void, closed: () => void) {
  const waiting = new Map<number, (reply: ProxyReply) => void>()
  let socket: WebSocket | undefined
  let opened: Promise<unknown> | undefined
  let lastId = 0

  const forward: Forward = async ({ method, params }) => {
    if (!socket) {
      socket = new WebSocket(url)
      opened = once(socket, 'open')
      socket.on('error', closed).on('close', closed)
      socket.on('message', (data) => {
        const message = JSON.parse(`${data}`)
        if (message.id === undefined) return notify(`${data}`)
        waiting.get(message.id)?.(message)
        waiting.delete(message.id)
      })
    }
    await opened
    const id = ++lastId
    socket.send(JSON.stringify({ jsonrpc: '2.0', id, method, params }))
    return new Promise((resolve) => waiting.set(id, resolve))
  }
  return { forward, close: () => socket?.terminate() }
}
