import { abortable, throwIfAborted } from '@ethwright/primitives'
import type { Client, RpcRequest } from '@ethwright/rpc-core'

interface Flight {
  readonly result: Promise<unknown>
  readonly controller: AbortController
  passengers: number
}

const flights = /* @__PURE__ */ new WeakMap<Client, Map<string, Flight>>()

/**
 * Runs `work` once for all who ask for `key` while it is under way. Nothing is kept afterwards, and
 * the work is aborted when the last of them gives up.
 */
export async function share<Result>(
  client: Client,
  key: string,
  work: (signal: AbortSignal) => Promise<Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  throwIfAborted(signal)
  const underWay = flights.get(client) ?? new Map<string, Flight>()
  flights.set(client, underWay)
  let flight = underWay.get(key)
  if (!flight) {
    const controller = new AbortController()
    flight = { result: work(controller.signal), controller, passengers: 0 }
    underWay.set(key, flight)
  }
  const isUnderWay = () => underWay.get(key) === flight
  const land = () => {
    if (isUnderWay()) underWay.delete(key)
  }
  flight.passengers++
  try {
    return await abortable(flight.result.finally(land) as Promise<Result>, signal)
  } finally {
    flight.passengers--
    if (flight.passengers === 0 && isUnderWay()) {
      land()
      flight.controller.abort()
    }
  }
}

/** Sends a read, or joins the same one if it is under way. */
export function sendShared<Result>(
  client: Client,
  request: RpcRequest<Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  const key = JSON.stringify([request.method, request.params])
  const joined = flights.get(client)?.has(key)
  const send = () => share(client, key, (signal) => client.send(request, { signal }), signal)
  // One caller's run of bad luck should not fail everyone who came along.
  return joined ? send().catch(send) : send()
}
