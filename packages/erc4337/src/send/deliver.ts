import { sleep, throwIfAborted } from '@ethwright/primitives'
import { type Patience, timeOf } from '@ethwright/transaction/internal'
import type { Copy } from '../wait/flight.js'
import { unknownError } from '../wait/outcome.js'
import { type Answer, offer } from './answer.js'
import type { Order } from './order.js'
import type { Trouble } from './wording.js'

/**
 * Offers the same signed operation until the bundler has an answer, or has had time for one. It
 * gives the last answer, whose `inDoubt` or `wasThere` speaks for all the attempts.
 */
export async function deliver(
  { bundler, entryPoint, rhythm }: Order,
  copy: Copy,
  signal: AbortSignal | undefined,
): Promise<Answer> {
  const start = performance.now()
  let inDoubt = false
  try {
    for (;;) {
      throwIfAborted(signal)
      const answer = await offer(bundler, copy.operation, entryPoint, signal)
      if (answer.said === 'held') return { ...answer, wasThere: answer.wasThere && !inDoubt }
      inDoubt ||= answer.inDoubt
      throwIfAborted(signal)
      const plan = RETRIES[answer.said]
      if (!plan || performance.now() - start > timeOf(plan.upTo, rhythm))
        return { ...answer, inDoubt }
      await sleep(timeOf(plan.every, rhythm), signal)
    }
  } catch (error) {
    throw inDoubt ? unknownError(copy, 'the send was aborted after it had left', error) : error
  }
}

/** The troubles that pass. Room comes as the account's earlier operations are mined. */
const RETRIES: { readonly [Each in Trouble]?: { every: Patience; upTo: Patience } } = {
  crowded: { every: 'block', upTo: 'silence' },
  unreached: { every: 'retry', upTo: 'lag' },
  unclear: { every: 'retry', upTo: 'lag' },
}
