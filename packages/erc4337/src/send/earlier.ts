// An operation must wait for two kinds of earlier one: the account's deployment, and its key's last.
import { EthwrightError, sleep } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import { timeOf } from '@ethwright/transaction/internal'
import { firstNonceOf, keyOf, readNextNonce } from '../entry-point/nonce.js'
import type { Flight } from '../wait/flight.js'
import { follow } from '../wait/follow.js'
import type { Sender } from './order.js'
import { needsSetup } from './setup.js'

/** @limit Deployments and nonce keys whose latest operation one client remembers. */
const MAX_REMEMBERED = 1024

const remembered = /* @__PURE__ */ new WeakMap<Client, Map<string, Flight>>()

type Place = Pick<Sender, 'client' | 'chainId' | 'entryPoint' | 'sender'>

function nameOf({ chainId, entryPoint, sender }: Place, role: bigint | 'setup'): string {
  return `${chainId} ${entryPoint.address} ${sender} ${role}`
}

function recall(on: Place, role: bigint | 'setup'): Flight | undefined {
  return remembered.get(on.client)?.get(nameOf(on, role))
}

/** Notes an operation that may be mined, if later ones must wait for it. */
export function remember(on: Place, flight: Flight): void {
  const flights = remembered.get(on.client) ?? new Map<string, Flight>()
  remembered.set(on.client, flights)
  const names = []
  const { factory, authorization } = flight.current.operation
  if (factory || authorization) names.push(nameOf(on, 'setup'))
  if (flight.origin.kind !== 'exclusive') names.push(nameOf(on, keyOf(flight.nonce)))
  for (const name of names) {
    // A map keeps the order of insertion, so the oldest comes first.
    flights.delete(name)
    flights.set(name, flight)
    if (flights.size > MAX_REMEMBERED) flights.delete(flights.keys().next().value as string)
  }
}

/**
 * Waits for the operation that sets the account up, since a second one would fail. If that is not
 * mined in good time, the caller's own operation may try.
 */
export async function awaitSetup(on: Sender, signal: AbortSignal | undefined): Promise<void> {
  const flight = recall(on, 'setup')
  if (!flight) return
  if (await needsSetup(on, 'latest', signal)) await awaitNonce(flight, signal)
  remembered.get(on.client)?.delete(nameOf(on, 'setup'))
}

/** The next nonce of a key, once its last operation is mined. */
export async function nextNonce(
  on: Sender,
  key: bigint,
  signal: AbortSignal | undefined,
): Promise<bigint> {
  const last = recall(on, key)
  const holdUp = last && (await awaitNonce(last, signal))
  if (last && holdUp) {
    const { nonce, current } = last
    const message = `The operation ${current.hash} has the same nonceKey and is not mined yet; speed it up or cancel it`
    throw new EthwrightError(
      'erc4337.account-busy',
      message,
      { hash: current.hash, nonce },
      holdUp.cause,
    )
  }
  const deadline = performance.now() + timeOf('lag', on.rhythm)
  for (;;) {
    const next = await readNextNonce(
      on.client,
      { ...on, nonce: firstNonceOf(key) },
      'latest',
      signal,
    )
    if (!last || next > last.nonce) return next
    // A count that stays behind is a development node's after a reset, or else a lagging node's.
    if (performance.now() > deadline) return on.rhythm.isOnDemand ? next : last.nonce + 1n
    await sleep(timeOf('retry', on.rhythm), signal)
  }
}

/**
 * Waits for the flight's nonce to be used, and meanwhile reminds its bundler of it. If that is not
 * seen in good time, it gives the last trouble.
 */
async function awaitNonce(
  flight: Flight,
  signal: AbortSignal | undefined,
): Promise<{ readonly cause: unknown } | undefined> {
  if (flight.isSettled) return undefined
  const ending = await follow(flight, { confirmations: 1, giveUpAfter: 'silence' }, {}, signal)
  return ending.is === 'mined' || ending.is === 'untraced' ? undefined : ending
}
