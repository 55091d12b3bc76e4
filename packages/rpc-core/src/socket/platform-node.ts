import type { Endpoint } from '../transports/endpoint.js'
import type { OpenSocket } from './platform.js'

/** How to open sockets to `endpoint` in Node: by its own WebSocket if that will do, else by `ws`. */
export function socketOpener({ href, headers }: Endpoint, _url: string | URL): OpenSocket {
  return async (maxPayload) => {
    if (globalThis.WebSocket && Object.keys(headers).length === 0) {
      const socket = new WebSocket(href)
      // This one cannot be told to let the process end, so it is closed soon after its last use.
      return { socket, destroy: () => socket.close(), linger: 1000 }
    }
    // Loaded here, so that programs without sockets do not pay for it as they start.
    const ws = await import('ws')
    const socket = new ws.WebSocket(href, { headers, maxPayload: Math.min(maxPayload, 0x7fffffff) })
    socket.once('upgrade', (response) => response.socket.unref())
    return { socket: socket as unknown as WebSocket, destroy: () => socket.terminate() }
  }
}
