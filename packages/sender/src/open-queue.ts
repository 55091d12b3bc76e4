import { sleep } from '@ethwright/primitives'
import { type QueueOptions, toQueueSettings } from './options.js'
import { type Queue, queueOf } from './queue.js'
import { Session } from './session.js'

/**
 * Opens a queue without a key or a node, to read and steer it. A sender on the same store does the
 * work, now or later. It keeps the process alive only during a call.
 *
 * @example
 * const queue = openQueue({ store: sqliteStore('payouts.db'), account, chainId: 1 })
 * for (const { id, retryable } of await queue.list({ state: 'failed' })) {
 *   if (retryable) await queue.retry(id)
 * }
 */
export function openQueue(options: QueueOptions): Queue {
  const { chainId, pollInterval, ...settings } = toQueueSettings(options)
  const session = new Session({ ...settings, chainId: async () => chainId })
  const { waiters } = session
  let isWatching = false

  async function watch() {
    if (isWatching) return
    isWatching = true
    while (!waiters.isEmpty) {
      await session.use(({ ledger }) => session.catchUp(ledger)).catch(session.report)
      if (!waiters.isEmpty) await sleep(pollInterval, waiters.emptied).catch(() => undefined)
    }
    isWatching = false
  }
  return queueOf(session, { onWait: watch })
}
