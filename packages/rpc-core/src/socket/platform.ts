import { invalidArgument } from '../params/value.js'
import type { Endpoint } from '../transports/endpoint.js'

/** A socket of the platform's or of `ws`, and the ways in which the two differ. */
export interface PlatformSocket {
  readonly socket: WebSocket
  /** Ends it without waiting for a node that may be gone. */
  destroy(): void
  readonly linger?: number
}

export type OpenSocket = (maxReplySize: number) => Promise<PlatformSocket>

/** How to open sockets to `endpoint` where there is no Node. */
export function socketOpener({ href, headers }: Endpoint, url: string | URL): OpenSocket {
  const { username, password } = new URL(url, href)
  if (Object.keys(headers).length > (username || password ? 1 : 0)) {
    throw invalidArgument('headers', 'none, as a browser cannot send any on a WebSocket', headers)
  }
  const target = Object.assign(new URL(href), { username, password }).href
  return async () => {
    const socket = new WebSocket(target)
    return { socket, destroy: () => socket.close() }
  }
}
