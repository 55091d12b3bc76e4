import type { ConnectionOptions, FailureCode } from '../transports/json-rpc.js'

/** Options of the transports that keep a socket. */
export interface SocketOptions extends ConnectionOptions {
  /**
   * Milliseconds of silence after which a socket in use is probed, and after as many again is
   * replaced. An unused socket is closed instead. The default is 15,000.
   */
  readonly keepAlive?: number | undefined
  /** The first wait before subscriptions reconnect. It doubles up to 10 s. The default is 100 ms. */
  readonly reconnectDelay?: number | undefined
}

/** Why a connection ended. `problem` holds no secret. */
export interface Loss {
  readonly code: FailureCode
  readonly problem: string
  readonly httpStatus?: number | undefined
}

/** What a connection reports, never before `Connect` has returned. */
export interface ConnectionEvents {
  opened(): void
  /** One whole JSON text. */
  received(text: string): void
  lost(loss: Loss): void
}

/** One socket, from the start of connecting until it is lost. */
export interface Connection {
  send(text: string): void
  close(): void
  /** How long it may stay open while unused, if it would keep the process alive meanwhile. */
  readonly linger?: number | undefined
}

export type Connect = (events: ConnectionEvents, maxReplySize: number) => Connection

export const REPLY_TOO_LARGE: Loss = {
  code: 'rpc.reply-too-large',
  problem: 'the reply is over maxReplySize',
}

export function connectionLoss(reason: unknown): Loss {
  return { code: 'rpc.connection-failed', problem: `the connection failed (${reason})` }
}
