import { isError, sleep, throwIfAborted } from '@ethwright/primitives'
import { isRefusal } from '../failure.js'
import { openSession, type Session } from '../session.js'

/**
 * A function that waits until a poll is due, which is after `rest` milliseconds. Where the transport
 * has subscriptions, a new head ends the wait instead. Nothing is read from a notification, so a
 * lost one costs only time.
 */
export function createWait(session: Session): (rest: number) => Promise<void> {
  const { transport, pollInterval } = session.client
  let state: 'none' | 'asked' | 'active' | 'refused' = 'none'
  let isDue = false
  let interrupt: (() => void) | undefined

  const wake = (next: typeof state) => () => {
    state = next
    isDue = true
    interrupt?.()
  }

  function subscribe(): void {
    state = 'asked'
    const part = openSession(session)
    const listener = { onData: wake('active'), onReconnect: wake('active'), onError: wake('asked') }
    // A block may come before the subscription is active, so that too is a reason to poll.
    transport
      .subscribe?.(['newHeads'], listener, { signal: part.signal })
      .then(wake('active'), (error) => {
        part.end()
        const isFinal = isRefusal(error) || isError(error, 'rpc.subscriptions-unsupported')
        state = isFinal ? 'refused' : 'none'
      })
  }

  return async (rest) => {
    if (state === 'none' && transport.subscribe) subscribe()
    if (!isDue) {
      const part = openSession(session)
      interrupt = part.end
      await sleep(state === 'active' ? pollInterval * 8 : rest, part.signal).catch(() => {})
      part.end()
    }
    isDue = false
    throwIfAborted(session.signal)
  }
}
