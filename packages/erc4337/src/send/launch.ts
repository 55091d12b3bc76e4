import { isError, sleep } from '@ethwright/primitives'
import { getBlockNumber } from '@ethwright/rpc-core'
import { timeOf } from '@ethwright/transaction/internal'
import { isNonceUsed } from '../entry-point/nonce.js'
import { type Flight, flightOf } from '../wait/flight.js'
import { unknownError } from '../wait/outcome.js'
import { type Complaint, rejectedError } from './answer.js'
import { deliver } from './deliver.js'
import { remember } from './earlier.js'
import { chooseFees } from './fees.js'
import type { Order } from './order.js'
import { prepare } from './prepare.js'
import { needsSetup } from './setup.js'
import { sign } from './sign.js'

/** Whether the nonce's key was drawn for this send, the user named it, or it was its key's next. */
export type NonceSource = 'drawn' | 'named' | 'counted'

/**
 * Signs the order and hands it over. It throws `erc4337.rejected` only if no bundler can have the
 * operation. In any doubt it gives the flight, whose wait offers it again and finds the truth.
 */
export async function launch(
  order: Order,
  source: NonceSource,
  signal: AbortSignal | undefined,
): Promise<Flight> {
  const { client } = order
  const head = await client.send(getBlockNumber(), { signal })
  const { fees, isSalted } = await chooseFees(client, order.fees, undefined, signal)
  const copy = await sign(order, await prepare(order, fees, signal), signal)
  const kind = source === 'drawn' ? 'exclusive' : isSalted ? 'unique' : 'plain'
  const flight = flightOf(order, copy, { kind, head })
  try {
    await handOver(order, flight, source, signal)
  } catch (error) {
    if (isError(error, 'erc4337.outcome-unknown')) remember(order, flight)
    throw error
  }
  remember(order, flight)
  return flight
}

async function handOver(
  order: Order,
  flight: Flight,
  source: NonceSource,
  signal: AbortSignal | undefined,
) {
  const delivery = await deliver(order, flight.current, signal)
  switch (delivery.said) {
    case 'held':
      // Who names a nonce means to repeat. Otherwise, what was there is another, equal payment.
      flight.wasCalledUsed = delivery.wasThere && source !== 'named'
      return
    case 'unclear':
      return
    case 'nonce-taken':
      flight.wasCalledUsed = !delivery.inDoubt
      return
    case 'deployment-taken':
      return resendWithoutSetup(order, flight, signal)
    case 'refused':
    case 'crowded':
    case 'unreached':
      if (await mayBeMined(flight, delivery, signal)) return
      throw rejectedError(delivery.error, flight.current.operation)
  }
}

async function mayBeMined(flight: Flight, complaint: Complaint, signal: AbortSignal | undefined) {
  if (complaint.inDoubt) return true
  if (complaint.said !== 'refused') return false
  // A gateway may repeat a request unseen. An EntryPoint looks at the nonce only after the funds,
  // so an operation that was mined and spent them is refused for that.
  return isNonceUsed(flight.client, flight, 'latest', signal).catch(() => true)
}

/**
 * Another program's operation sets the account up. Once it has, ours is signed again without that
 * part, at the same nonce. The complaint may be about an earlier copy of our own, so no failure
 * here means "not sent": the flight is left to its wait.
 */
async function resendWithoutSetup(order: Order, flight: Flight, signal: AbortSignal | undefined) {
  const first = flight.current
  try {
    if (!(await awaitOthersSetup(order, signal))) return
    const { maxFeePerGas, maxPriorityFeePerGas } = first.operation
    const prepared = await prepare(order, { maxFeePerGas, maxPriorityFeePerGas }, signal)
    flight.current = await sign(order, prepared, signal)
    flight.copies.push(flight.current)
    await deliver(order, flight.current, signal)
  } catch (error) {
    if (signal?.aborted)
      throw unknownError(flight.current, 'the send was aborted after it had left', error)
  }
}

/** Whether, in good time, a block has the account set up and our nonce unused. */
async function awaitOthersSetup(order: Order, signal: AbortSignal | undefined): Promise<boolean> {
  const { client, rhythm } = order
  const deadline = performance.now() + timeOf('silence', rhythm)
  while (performance.now() < deadline) {
    const head = await client.send(getBlockNumber(), { signal })
    if (!(await needsSetup(order, head, signal))) {
      return !(await isNonceUsed(client, order, head, signal))
    }
    await sleep(timeOf('block', rhythm), signal)
  }
  return false
}
