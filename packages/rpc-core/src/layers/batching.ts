import { abortable, sleep, throwIfAborted } from '@ethwright/primitives/core'
import { classifyRpcError } from '../classify/classify.js'
import { refuseOptions } from '../params/value.js'
import type { RpcCall } from '../request.js'
import { isRepeatable } from '../retry.js'
import type { Transport, TransportOptions } from '../transport.js'
import { positive } from '../transports/json-rpc.js'

/** Options of {@link batching}. */
export interface BatchingOptions {
  /** The most calls in one batch. The default is 100. It shrinks if the node refuses that many. */
  readonly maxSize?: number | undefined
  /** Milliseconds to wait for more calls. By default, only calls made together are joined. */
  readonly wait?: number | undefined
}

interface Group {
  size: number
  readonly due: Promise<void>
}

/**
 * Joins reads that are made at about the same time into JSON-RPC batches. Whatever is not a read
 * travels alone. It does nothing for sockets, on which calls never wait for each other.
 *
 * @example
 * createClient({ transport: batching(http(url)) })
 */
export function batching(
  inner: Transport,
  { maxSize = 100, wait, ...unknown }: BatchingOptions = {},
): Transport {
  refuseOptions(unknown)
  let limit = positive(maxSize, 'maxSize')
  const filling = new Map<number, Group>()

  function join(capacity: number): Group {
    let group = filling.get(capacity)
    if (!group || group.size + 1 > capacity) {
      const due = (wait ? sleep(wait) : Promise.resolve()).then(() => {
        if (filling.get(capacity)?.due === due) filling.delete(capacity)
      })
      group = { size: 0, due }
      filling.set(capacity, group)
    }
    group.size++
    return group
  }

  async function send(call: RpcCall, options: TransportOptions | undefined) {
    for (let capacity = limit; ; ) {
      const group = join(Math.min(capacity, limit))
      await group.due
      throwIfAborted(options?.signal)
      if (group.size === 1) return inner.request(call, { ...options, batch: undefined })
      try {
        // One caller's signal must not end the calls of the others.
        return await inner.request(call, { retry: options?.retry, batch: group })
      } catch (error) {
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
        ? abortable(send(call, options), options?.signal)
        : inner.request(call, options),
  }
}
