import { bytesToText } from '@ethwright/primitives/internal'
import { socketOpener } from '#socket-platform'
import {
  type Connect,
  connectionLoss,
  type Loss,
  REPLY_TOO_LARGE,
  type SocketOptions,
} from '../socket/connection.js'
import type { PlatformSocket } from '../socket/platform.js'
import { socketTransport } from '../socket/transport.js'
import type { Transport } from '../transport.js'
import { parseEndpoint } from './endpoint.js'

/** Options of {@link webSocket}. */
export interface WebSocketOptions extends SocketOptions {
  /** Sent with the handshake. Browsers cannot do this. */
  readonly headers?: Readonly<Record<string, string>> | undefined
}

/**
 * A transport over a WebSocket, with subscriptions. It connects when first used and again after a
 * break, and does not keep the process alive while nothing waits on it.
 */
export function webSocket(url: string | URL, options: WebSocketOptions = {}): Transport {
  const { headers, ...socketOptions } = options ?? {}
  const endpoint = parseEndpoint(url, 'ws', headers)
  const open = socketOpener(endpoint, url)

  function toLoss(thrown: unknown): Loss {
    const { code, message = 'no reason given' } = Object(thrown)
    if (code === 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH') return REPLY_TOO_LARGE
    const httpStatus = Number(/server response: (\d+)/.exec(message)?.[1])
    if (httpStatus) return { code: 'rpc.http-error', problem: `HTTP ${httpStatus}`, httpStatus }
    return connectionLoss(endpoint.redact(typeof code === 'string' ? code : message))
  }

  const connect: Connect = (events, maxReplySize) => {
    let isWanted = true
    let opened: PlatformSocket | undefined
    open(maxReplySize)
      .then((platformSocket) => {
        opened = platformSocket
        const { socket } = platformSocket
        socket.binaryType = 'arraybuffer'
        socket.onopen = events.opened
        socket.onerror = (event) => events.lost(toLoss((event as ErrorEvent).error))
        socket.onclose = ({ code }) => events.lost(connectionLoss(`closed with code ${code}`))
        socket.onmessage = ({ data }) => {
          const text = typeof data === 'string' ? data : bytesToText(new Uint8Array(data))
          if (text.length > maxReplySize) events.lost(REPLY_TOO_LARGE)
          else events.received(text)
        }
        if (!isWanted) platformSocket.destroy()
      })
      .catch((thrown) => events.lost(toLoss(thrown)))
    return {
      send: (text) => opened?.socket.send(text),
      close() {
        isWanted = false
        opened?.destroy()
      },
      get linger() {
        return opened?.linger
      },
    }
  }
  return socketTransport(connect, endpoint, socketOptions)
}
