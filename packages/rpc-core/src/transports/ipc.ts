import { createConnection } from 'node:net'
import { invalidArgument } from '../params/value.js'
import {
  type Connect,
  connectionLoss,
  REPLY_TOO_LARGE,
  type SocketOptions,
} from '../socket/connection.js'
import { jsonSplitter } from '../socket/json-stream.js'
import { socketTransport } from '../socket/transport.js'
import type { Transport } from '../transport.js'

/**
 * A transport over a Unix socket or a Windows named pipe. It behaves as `webSocket` does.
 *
 * @example
 * ipc('/var/lib/geth/geth.ipc')
 */
export function ipc(path: string, options: SocketOptions = {}): Transport {
  if (typeof path !== 'string' || !path || path.includes('://')) {
    throw invalidArgument('path', "the path of a node's socket file", path)
  }
  const connect: Connect = (events, maxReplySize) => {
    const socket = createConnection({ path }, events.opened).setEncoding('utf8').unref()
    const split = jsonSplitter(events.received, maxReplySize)
    socket.on('data', (chunk: string) => split(chunk) || events.lost(REPLY_TOO_LARGE))
    socket.on('error', (error: NodeJS.ErrnoException) => events.lost(connectionLoss(error.code)))
    socket.on('close', () => events.lost(connectionLoss('closed by the node')))
    return { send: (text) => socket.write(`${text}\n`), close: () => socket.destroy() }
  }
  return socketTransport(connect, { local: true }, options)
}
