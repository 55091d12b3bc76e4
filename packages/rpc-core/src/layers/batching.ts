import { sleep, throwIfAborted } from '@ethwright/primitives/core'
import { classifyRpcError } from '../classify/classify.js'
import { refuseOptions } from '../params/value.js'
import { isRepeatable } from '../retry.js'
import type { RpcCall } from '../rpc-call.js'
import type { Transport, TransportOptions } from '../transport.js'
import { positive } from '../transports/json-rpc.js'
import { type SharedWork, sharedWork } from './shared-work.js'

/** Options of {@link batching}. */
export interface BatchingOptions {
  /** The most calls in one batch. The default is 100. It shrinks if the node refuses that many. */
  readonly maxSize?: number | undefined
  /** Milliseconds to wait for more calls. By default, only calls made together are joined. */
  readonly wait?: number | undefined
}

interface Group {
  size: number
  readonly work: SharedWork
  readonly due: Promise<void>
}

/**
 * Joins reads that are made at about the same time into JSON-RPC batches. Whatever is not a read
 * travels alone. It does nothing for sockets, on which calls never wait for each other.
 *
 * @example
 * createClient({ transport: batching(http(url)) })
 */
export function batching(inner: Transport, options?: BatchingOptions): Transport {
  const { maxSize = 100, wait, ...unknown } = options ?? {}
  refuseOptions(unknown)
  let limit = positive(maxSize, 'maxSize')
  const filling = new Map<number, Group>()

  function join(capacity: number): Group {
    let group = filling.get(capacity)
    if (!group || group.size + 1 > capacity || group.work.isOver) {
      const work = sharedWork()
      const due = (wait ? sleep(wait, work.newSignal()) : Promise.resolve()).finally(() => {
        if (filling.get(capacity)?.due === due) filling.delete(capacity)
      })
      group = { size: 0, work, due }
      filling.set(capacity, group)
    }
    group.size++
    return group
  }

  async function sendIn(group: Group, call: RpcCall, options: TransportOptions | undefined) {
    await group.due
    throwIfAborted(options?.signal)
    if (group.size === 1) return inner.request(call, { ...options, batch: undefined })
    // A caller without a signal waits to the end, so its batch is never given up.
    const signal = options?.signal && group.work.newSignal()
    return inner.request(call, { retry: options?.retry, batch: group, signal })
  }

  async function send(call: RpcCall, options: TransportOptions | undefined) {
    for (let capacity = limit; ; ) {
      const group = join(Math.min(capacity, limit))
      try {
        return await group.work.join(sendIn(group, call, options), options?.signal)
      } catch (error) {
        if (group.size === 1) throw error
        if (classifyRpcError(error, { method: 'batch' }).kind !== 'batch-too-large') throw error
        capacity = group.size >> 1
        // A cap on the count is lasting. A reply that was too large says nothing of other batches.
        if (/batch/i.test((error as Error).message)) limit = Math.min(limit, capacity)
      }
    }
  }

  return {
    ...inner,
    request: (call, options) =>
      isRepeatable(call) && call.method !== 'eth_sendRawTransaction'
        ? send(call, options)
        : inner.request(call, options),
  }
}
