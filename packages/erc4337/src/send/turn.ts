import { abortable } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'

const tails = /* @__PURE__ */ new WeakMap<Client, Map<string, Promise<unknown>>>()

/** Runs `act` once all that came earlier to this queue are done. An empty queue is forgotten. */
export async function inTurn<Result>(
  client: Client,
  queue: string,
  act: () => Promise<Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  const queues = tails.get(client) ?? new Map<string, Promise<unknown>>()
  tails.set(client, queues)
  const earlier = queues.get(queue) ?? Promise.resolve()
  const result = abortable(earlier, signal).then(act)
  // One that gives up while it waits does not let the next overtake those before it.
  const tail = Promise.allSettled([earlier, result]).then(() => {
    if (queues.get(queue) === tail) queues.delete(queue)
  })
  queues.set(queue, tail)
  return result
}
