import { abortable, throwIfAborted } from '@ethwright/primitives/core'
import { timerDelay } from '@ethwright/primitives/internal'
import { markInDoubt } from '../retry.js'
import type { RpcCall } from '../rpc-call.js'
import type { Endpoint } from '../transports/endpoint.js'
import {
  crowdingTest,
  encodeCall,
  failure,
  limitsOf,
  nodeError,
  parseReply,
  positive,
  type Reply,
} from '../transports/json-rpc.js'
import {
  type Connect,
  type Connection,
  connectionLoss,
  type Loss,
  REPLY_TOO_LARGE,
  type SocketOptions,
} from './connection.js'
import { slowStart } from './slow-start.js'

/** Calls over a socket that is opened when it is needed, and replaced when it breaks. */
export interface Channel {
  /**
   * `accept` runs as the result arrives, ahead of any notification that follows it, and even if the
   * call has been aborted since it was sent.
   */
  call(call: RpcCall, signal?: AbortSignal, accept?: (result: unknown) => void): Promise<unknown>
  /** Sends a call whose answer nobody waits for, if the socket is open. */
  post(call: RpcCall): void
  /** Says whether there are subscriptions, which keep the socket and the process alive. */
  hold(isHeld: boolean): void
  close(): void
}

export interface ChannelEvents {
  notified(subscription: unknown, data: unknown): void
  lost(error: unknown): void
}

interface Waiter {
  readonly method: string
  /** The request, until it is written. */
  unsent: string | undefined
  resolve(result: unknown): void
  reject(error: unknown): void
}

const CLOSED: Loss = { code: 'rpc.closed', problem: 'the transport is closed' }

export function createChannel(
  connect: Connect,
  { origin, redact }: Partial<Endpoint>,
  options: SocketOptions,
  events: ChannelEvents,
): Channel {
  const { keepAlive: silence = 15_000, ...limits } = options
  const { timeout, maxReplySize } = limitsOf(limits)
  const keepAlive = timerDelay(positive(silence, 'keepAlive'))
  const waiters = new Map<number, Waiter>()
  const aborted = new Map<number, (result: unknown) => void>()
  const pace = slowStart(waiters, write)
  let connection: Connection | undefined
  // Sockets never keep the process alive. This timer does, and only while there is work.
  let watchdog: ReturnType<typeof setInterval> | undefined
  let lingering: ReturnType<typeof setTimeout> | undefined
  let isOpen = false
  let isHeld = false
  let isClosed = false
  let silences = 0
  let lastId = 0
  const unplaced: unknown[] = []
  let lastSuspect = 0

  const toError = ({ code, problem, httpStatus }: Loss, method: string, inDoubt: boolean) =>
    failure(code, problem, { method, origin, httpStatus, inDoubt })
  const isBusy = () => isHeld || waiters.size > 0

  function open() {
    const own: Connection = connect(
      {
        opened() {
          if (connection !== own) return
          isOpen = true
          pace.flush()
        },
        received: (text) => connection === own && receive(text),
        lost: (loss) => connection === own && drop(loss),
      },
      maxReplySize,
    )
    connection = own
    silences = 0
    watchdog = setInterval(checkLife, keepAlive)
  }

  function write(waiter: Waiter) {
    if (!isOpen) return
    const text = waiter.unsent
    waiter.unsent = undefined
    if (text) connection?.send(text)
  }

  function checkLife() {
    silences++
    if (silences < 2) return
    if (!isBusy() || silences > 2) drop(connectionLoss('the node went silent'))
    // Browsers cannot send a ping frame, and a gateway may answer one for a node that is gone.
    else post({ method: 'eth_chainId' })
  }

  function post(call: RpcCall) {
    if (isOpen) connection?.send(encodeCall(++lastId, call))
  }

  function receive(text: string) {
    silences = 0
    if (crowdingTest(maxReplySize)(text)) return drop(REPLY_TOO_LARGE)
    const reply = parseReply(text) as Reply | null | undefined
    if (typeof reply !== 'object' || !reply) {
      return drop({ code: 'rpc.invalid-reply', problem: 'the reply is not JSON-RPC' })
    }
    if (reply.params) return events.notified(reply.params.subscription, reply.params.result)
    const id = Number(reply.id)
    aborted.get(id)?.(reply.result)
    aborted.delete(id)
    const waiter = waiters.get(id)
    if (waiter) answer(waiter, reply)
    else if (reply.error && !reply.id && waiters.size > 0) {
      unplaced.push(reply.error)
      lastSuspect = lastId
    }
    if (unplaced.length > 0) placeErrors()
    pace.widen()
  }

  /** Errors without an id must belong to the calls that remain once the others are answered. */
  function placeErrors() {
    const suspects = [...waiters].filter(([id]) => id <= lastSuspect)
    if (suspects.length > unplaced.length) return
    for (const [, waiter] of suspects) {
      const error = nodeError(unplaced.shift(), { method: waiter.method, origin }, redact)
      markInDoubt(error)
      waiter.reject(error)
    }
    unplaced.length = 0
  }

  function answer(waiter: Waiter, reply: Reply) {
    const { method } = waiter
    if (reply.error) waiter.reject(nodeError(reply.error, { method, origin }, redact))
    else if (reply.result !== undefined) waiter.resolve(reply.result)
    else
      waiter.reject(
        toError({ code: 'rpc.invalid-reply', problem: 'the reply has no result' }, method, true),
      )
  }

  function drop(cause: Loss) {
    const old = connection
    const isCut = isOpen && !isClosed
    if (isCut && (waiters.size > 1 || pace.isActive)) pace.begin()
    connection = undefined
    isOpen = false
    unplaced.length = 0
    aborted.clear()
    clearInterval(watchdog)
    clearTimeout(lingering)
    old?.close()
    // With several calls waiting, nobody knows whose reply was too large. A retry tells them apart.
    const isShared = cause.code === 'rpc.reply-too-large' && waiters.size > 1
    const loss = isShared ? connectionLoss('a reply is over maxReplySize') : cause
    for (const waiter of [...waiters.values()]) {
      const wasSent = waiter.unsent === undefined
      if (wasSent || !isCut) waiter.reject(toError(loss, waiter.method, wasSent))
    }
    // What was held back had no part in the break, and goes on the next socket.
    if (waiters.size > 0) open()
    if (isHeld) events.lost(toError(loss, 'eth_subscribe', false))
  }

  function updateHold() {
    const timer = Object(watchdog) as { ref?(): void; unref?(): void }
    clearTimeout(lingering)
    if (isBusy()) return timer.ref?.()
    timer.unref?.()
    // A socket that is still connecting cannot be released, and nobody wants it any more.
    if (connection && !isOpen) drop(CLOSED)
    else if (connection?.linger) lingering = setTimeout(drop, connection.linger, CLOSED)
  }

  return {
    async call(call, signal, accept) {
      throwIfAborted(signal)
      const { method } = call
      if (isClosed) throw toError(CLOSED, method, false)
      const id = ++lastId
      const unsent = encodeCall(id, call)
      let timer: ReturnType<typeof setTimeout> | undefined
      const answered = new Promise((resolve, reject) => {
        const waiter: Waiter = {
          method,
          unsent,
          resolve(result) {
            waiters.delete(id)
            accept?.(result)
            resolve(result)
          },
          reject(error) {
            waiters.delete(id)
            reject(error)
          },
        }
        timer = setTimeout(() => {
          const loss: Loss = { code: 'rpc.timeout', problem: `no reply in ${timeout} ms` }
          waiter.reject(toError(loss, method, waiter.unsent === undefined))
        }, timeout)
        // The silence of an unused socket says nothing about the node.
        if (!isBusy()) silences = 0
        waiters.set(id, waiter)
        if (!connection) open()
        else if (pace.isActive) pace.flush()
        else write(waiter)
        updateHold()
      })
      try {
        return await abortable(answered, signal)
      } finally {
        clearTimeout(timer)
        const unanswered = waiters.get(id)
        if (accept && unanswered && !unanswered.unsent) aborted.set(id, accept)
        waiters.delete(id)
        updateHold()
      }
    },
    post,
    hold(next) {
      isHeld = next
      updateHold()
    },
    close() {
      isClosed = true
      drop(CLOSED)
    },
  }
}
