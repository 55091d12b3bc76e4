import { getChainId } from '@ethwright/rpc-core'
import type { Ledger } from './ledger.js'
import { type SenderOptions, type Settings, toSettings } from './options.js'
import { type Queue, queueOf } from './queue.js'
import { Session } from './session.js'
import { batched } from './work/batched.js'
import { type Pace, startLoop } from './work/loop.js'
import { Worker } from './work/worker.js'

/** A durable queue of one account's transactions on one chain, which signs and sends its jobs. */
export interface Sender extends Queue {}

/** How long a sender leaves the work to another. It decides who does it, never what is done. */
const STANDBY_POLLS = 5
const SHORTEST_STANDBY = 250

/**
 * Starts a sender, which carries on with whatever its store holds. It keeps the process alive until
 * it is closed.
 *
 * @example
 * const sender = createSender({ client, signer, store, maxFeePerGas: parseGwei('200') })
 * const job = await sender.submit({ to, value }, { id: 'payout-42' })
 * const receipt = await job.wait()
 */
export function createSender(options: SenderOptions): Sender {
  const settings = toSettings(options)
  const { client, pollInterval } = settings
  const session = new Session({
    ...settings,
    onStatus: options.onStatus,
    chainId: async (signal) => client.chain?.id ?? client.send(getChainId(), { signal }),
  })
  const standby = Math.max(pollInterval * STANDBY_POLLS, SHORTEST_STANDBY)
  let standbyUntil = 0
  let worker: Worker | undefined

  async function work(ledger: Ledger): Promise<Pace> {
    worker ??= createWorker(settings, session, ledger)
    const { snapshot, isShared } = await session.catchUp(ledger)
    // Any number of senders may work at once, but one that keeps jobs moving is left to it.
    if (isShared) standbyUntil = performance.now() + standby
    return performance.now() < standbyUntil ? 'waiting' : worker.poll(snapshot)
  }
  const poll = async () =>
    (await session.use(({ ledger }) => work(ledger)).catch(session.report)) ?? 'waiting'
  const { wake } = startLoop(poll, pollInterval, session.signal)
  return queueOf(session, { onWork: wake })
}

function createWorker(settings: Settings, { signal, operations, report }: Session, ledger: Ledger) {
  const clients = { client: batched(settings.client, signal), unbatched: settings.client }
  const { chainId } = ledger.owner
  return new Worker({ ...settings, ...clients, chainId, signal, operations, report }, ledger)
}
