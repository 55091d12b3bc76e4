import { sleep } from '@ethwright/primitives'

/**
 * When to poll next. `again`: at once, as jobs were signed or ended. `idle`: as soon as a job is
 * submitted. `waiting`: after the interval, since one more job would change nothing.
 */
export type Pace = 'again' | 'idle' | 'waiting'

/** Polls until `signal` is aborted. `poll` must not reject. */
export function startLoop(poll: () => Promise<Pace>, interval: number, signal: AbortSignal) {
  let hasNews = false
  let pace: Pace = 'again'
  let nap: AbortController | undefined
  signal.addEventListener('abort', () => nap?.abort())

  async function run() {
    while (!signal.aborted) {
      hasNews = false
      pace = await poll()
      if (signal.aborted) return
      nap = new AbortController()
      const isUrgent = pace === 'again' || (pace === 'idle' && hasNews)
      // Even with no delay, the rest of the program gets its turn.
      await sleep(isUrgent ? 0 : interval, nap.signal).catch(() => undefined)
    }
  }
  run()
  return {
    /** Says that the store has a new job, or a new request to cancel one. */
    wake(): void {
      hasNews = true
      if (pace === 'idle') nap?.abort()
    },
  }
}
