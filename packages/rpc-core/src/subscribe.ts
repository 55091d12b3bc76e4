import { EthwrightError, type Hex, type SignalOptions } from '@ethwright/primitives/core'
import { type LogFilter, toRpcLogFilter } from './params/log-filter.js'
import { invalidArgument } from './params/value.js'
import { type BlockHeader, decodeHeader } from './reply/block.js'
import { decodeLogEntry, type Log } from './reply/log.js'
import { decodeHash } from './reply/value.js'
import type { Client } from './request.js'
import type { Subscription, SubscriptionListener } from './transport.js'

/** A description of an `eth_subscribe` and of how to read its notifications. */
export interface SubscriptionRequest<Data = unknown> {
  readonly params: readonly unknown[]
  decode(data: unknown): Data
}

/** Each new head. After a reorg a height can come again, and heights can be skipped. */
export function newHeads(): SubscriptionRequest<BlockHeader> {
  return { params: ['newHeads'], decode: (data) => decodeHeader(data) }
}

/** Each new log that matches. After a reorg, orphaned ones come again with `removed` set. */
export function newLogs(
  filter: Pick<LogFilter, 'address' | 'topics'> = {},
): SubscriptionRequest<Log> {
  const written = toRpcLogFilter(filter)
  if (written.fromBlock || written.toBlock || written.blockHash) {
    throw invalidArgument('filter', 'no blocks, as a subscription replays nothing', filter)
  }
  return { params: ['logs', written], decode: decodeLogEntry }
}

/** The hash of each transaction that enters the node's pool. */
export function newPendingTransactions(): SubscriptionRequest<Hex> {
  return { params: ['newPendingTransactions'], decode: decodeHash }
}

/**
 * Subscribes, and resolves once the node has agreed. From then on the subscription is renewed after
 * every break, until it is ended or `signal` is aborted.
 *
 * @example
 * await subscribe(client, newHeads(), { onData: (head) => console.log(head.number) })
 */
export async function subscribe<Data>(
  client: Client,
  request: SubscriptionRequest<Data>,
  listener: SubscriptionListener<Data>,
  options?: SignalOptions,
): Promise<Subscription> {
  if (!client?.transport) throw invalidArgument('client', 'one from createClient', client)
  if (!client.transport.subscribe) throw subscriptionsUnsupported()
  if (typeof listener?.onData !== 'function')
    throw invalidArgument('listener', '{ onData }', listener)
  const decoding: SubscriptionListener = {
    onData(raw) {
      let data: Data
      try {
        data = request.decode(raw)
      } catch (error) {
        return listener.onError?.(error)
      }
      listener.onData(data)
    },
    onReconnect: () => listener.onReconnect?.(),
    onError: (error) => listener.onError?.(error),
  }
  return client.transport.subscribe(request.params, decoding, options)
}

function subscriptionsUnsupported() {
  const message = 'This transport has no subscriptions; use webSocket(url) or ipc(path), or poll'
  return new EthwrightError('rpc.subscriptions-unsupported', message, {})
}
