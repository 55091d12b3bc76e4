import { type Hex, isError } from '@ethwright/primitives'
import { classifyRpcError, sendRawTransaction } from '@ethwright/rpc-core'
import { afterBroadcast, type Delivery, isRefusal } from '../decide/step.js'
import { lastCopy, type SignedJob } from '../job/job.js'
import type { Context } from './context.js'
import { mapInParallel } from './parallel.js'

/** Broadcasts stored copies, and remembers what the node said to each. */
export class Courier {
  readonly #deliveries = new Map<Hex, Delivery>()

  constructor(private readonly context: Context) {}

  deliveryOf(job: SignedJob): Delivery | undefined {
    return this.#deliveries.get(lastCopy(job).hash)
  }

  /** Forgets all other copies. One that a reorg reopens is then broadcast at once. */
  keepOnly(jobs: readonly SignedJob[]): void {
    const kept = new Set(jobs.map((job) => lastCopy(job).hash))
    for (const hash of this.#deliveries.keys()) if (!kept.has(hash)) this.#deliveries.delete(hash)
  }

  /** In the order of nonces. After a failed request the rest wait, as the node may be down. */
  async broadcast(jobs: readonly SignedJob[], head: bigint): Promise<void> {
    const { client, signal, report } = this.context
    let isDown = false
    await mapInParallel(jobs, async (job) => {
      if (isDown) return
      const request = sendRawTransaction(job.slot.serialized as Hex)
      const failure = await client.send(request, { signal }).then(
        () => undefined,
        (error: Error) => error,
      )
      const answer = failure ? answerOf(failure) : 'accepted'
      const reply = { answer, message: failure?.message ?? '' }
      const delivery = afterBroadcast(this.deliveryOf(job), reply, { now: performance.now(), head })
      this.#deliveries.set(lastCopy(job).hash, delivery)
      if (answer === 'lost' || isRefusal(delivery)) report(failure)
      isDown ||= answer === 'lost'
    })
  }
}

function answerOf(error: unknown): Delivery['answer'] {
  if (!isError(error, 'rpc.node-error')) return 'lost'
  const { kind } = classifyRpcError(error)
  if (kind === 'already-known') return 'accepted'
  // An internal error or a timeout is the node's trouble, whatever it was sent.
  const isFault = kind === 'unknown' && error.details.inDoubt
  return isFault || kind === 'rate-limited' ? 'lost' : kind
}
