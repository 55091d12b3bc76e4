import { EthwrightError, escapeText, isError } from '@ethwright/primitives'
import { timerDelay } from '@ethwright/primitives/internal'
import type { QueueOwner, Store, StoredQueue } from './store.js'

/** What a call that is under way is still given once the sender closes, in milliseconds. */
const CLOSING_GRACE = 3000

/** The default of `storeTimeout`. */
export const DEFAULT_TIMEOUT = 30_000

/** How long calls to a store may take. */
export interface Deadline {
  /** In milliseconds. */
  readonly timeout: number
  /** Aborted when the sender closes. */
  readonly closing: AbortSignal
}

/**
 * Opens a queue whose every call ends in time, and fails only with a coded error. A write that is
 * given up on may still land. That is safe: `add` skips what exists, and `commit` is fenced.
 */
export async function openBounded(
  store: Store,
  owner: QueueOwner,
  deadline: Deadline,
): Promise<StoredQueue> {
  const opening = Promise.resolve(store.open(owner))
  const queue = await bounded(opening, deadline).catch((error) => {
    opening.then((late) => late.close()).catch(() => undefined)
    throw error
  })
  const count = queue.count?.bind(queue)
  return {
    ...(count && { count: () => bounded(count(), deadline) }),
    position: () => bounded(queue.position(), deadline),
    get: (ids) => bounded(queue.get(ids), deadline),
    list: (query) => bounded(queue.list(query), deadline),
    add: (jobs) => bounded(queue.add(jobs), deadline),
    commit: (position, jobs) => bounded(queue.commit(position, jobs), deadline),
    // It deletes any number of jobs, and no poll waits for it.
    prune: (before) => bounded(queue.prune(before), { ...deadline, timeout: Infinity }),
    close: () => bounded(queue.close(), deadline),
  }
}

/** A call that is made with no queue open, under the default deadline. */
export function boundedAlone<Result>(call: Promise<Result>): Promise<Result> {
  return bounded(call, { timeout: DEFAULT_TIMEOUT, closing: new AbortController().signal })
}

async function bounded<Result>(
  call: Promise<Result>,
  { timeout, closing }: Deadline,
): Promise<Result> {
  const timers: ReturnType<typeof setTimeout>[] = []
  let onClosing!: () => void
  const late = new Promise<never>((_, reject) => {
    const giveUpAfter = (delay: number, why: string) => {
      timers.push(setTimeout(() => reject(new Error(why)), timerDelay(delay)))
    }
    giveUpAfter(timeout, `it gave no answer within storeTimeout (${timeout} ms)`)
    onClosing = () => giveUpAfter(CLOSING_GRACE, 'it gave no answer before the sender closed')
  })
  if (closing.aborted) onClosing()
  else closing.addEventListener('abort', onClosing)
  try {
    return await Promise.race([call, late])
  } catch (cause) {
    if (isError(cause)) throw cause
    const message = `The store failed: ${escapeText(`${Object(cause).message || cause}`)}`
    throw new EthwrightError('sender.store-failed', message, {}, cause)
  } finally {
    for (const timer of timers) clearTimeout(timer)
    closing.removeEventListener('abort', onClosing)
  }
}
