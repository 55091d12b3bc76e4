import { throwIfAborted } from '@ethwright/primitives/core'
import { invalidResult } from '../reply/value.js'
import type { SubscriptionListener, Transport } from '../transport.js'
import type { Endpoint } from '../transports/endpoint.js'
import { positive } from '../transports/json-rpc.js'
import { createChannel } from './channel.js'
import type { Connect, SocketOptions } from './connection.js'

interface Subscriber {
  readonly params: readonly unknown[]
  readonly listener: SubscriptionListener
  readonly signal: AbortSignal | undefined
  /** The node's name for it on the present socket. */
  id?: unknown
  /** Renewals since it last delivered anything, so that a flapping node is not hammered. */
  renewals: number
  timer?: ReturnType<typeof setTimeout>
}

const LONGEST_RECONNECT_DELAY = 10_000

/** A transport over any socket, whose subscriptions outlive the connection. */
export function socketTransport(
  connect: Connect,
  endpoint: Partial<Endpoint>,
  options: SocketOptions,
): Transport {
  const { reconnectDelay = 100, ...channelOptions } = options
  positive(reconnectDelay, 'reconnectDelay')
  const subscribers = new Set<Subscriber>()
  const active = new Map<unknown, Subscriber>()
  const channel = createChannel(connect, endpoint, channelOptions, {
    notified(id, data) {
      const subscriber = active.get(id)
      if (!subscriber) return
      subscriber.renewals = 0
      tell(subscriber, (listener) => listener.onData(data))
    },
    lost(error) {
      const broken = [...active.values()]
      active.clear()
      for (const subscriber of broken) renewLater(subscriber, error)
    },
  })

  /** In a task of its own, so that a listener which throws or calls back finds all in order. */
  function tell(subscriber: Subscriber, report: (listener: SubscriptionListener) => void) {
    queueMicrotask(() => subscribers.has(subscriber) && report(subscriber.listener))
  }

  async function start(subscriber: Subscriber, isRenewal: boolean) {
    const isId = (id: unknown) => typeof id === 'string' || typeof id === 'number'
    const id = await channel.call(
      { method: 'eth_subscribe', params: subscriber.params },
      subscriber.signal,
      (id) => {
        if (!isId(id)) return
        if (!subscribers.has(subscriber)) return release(id)
        subscriber.id = id
        active.set(id, subscriber)
        if (isRenewal) tell(subscriber, (listener) => listener.onReconnect?.())
      },
    )
    if (!isId(id)) throw invalidResult('result', 'the id of a subscription', id)
  }

  function renewLater(subscriber: Subscriber, error: unknown) {
    if (!subscribers.has(subscriber)) return
    tell(subscriber, (listener) => listener.onError?.(error))
    const delay = Math.min(reconnectDelay * 2 ** subscriber.renewals++, LONGEST_RECONNECT_DELAY)
    const renew = () => start(subscriber, true).catch((next) => renewLater(subscriber, next))
    subscriber.timer = setTimeout(renew, delay * (1 - Math.random() / 2))
  }

  function release(id: unknown) {
    channel.post({ method: 'eth_unsubscribe', params: [id] })
  }

  function end(subscriber: Subscriber) {
    subscribers.delete(subscriber)
    clearTimeout(subscriber.timer)
    if (active.get(subscriber.id) === subscriber) {
      active.delete(subscriber.id)
      release(subscriber.id)
    }
    channel.hold(subscribers.size > 0)
  }

  return {
    local: endpoint.local,
    request: (call, given) => channel.call(call, given?.signal),
    async subscribe(params, listener, { signal } = {}) {
      throwIfAborted(signal)
      const subscriber: Subscriber = { params, listener, signal, renewals: 0 }
      const unsubscribe = () => {
        signal?.removeEventListener('abort', unsubscribe)
        end(subscriber)
      }
      subscribers.add(subscriber)
      channel.hold(true)
      signal?.addEventListener('abort', unsubscribe)
      try {
        await start(subscriber, false)
        return { unsubscribe }
      } catch (error) {
        unsubscribe()
        throw error
      }
    },
    close() {
      for (const subscriber of subscribers) end(subscriber)
      channel.close()
    },
  }
}
