import { chance } from './chance.js'

/** What `Date.now()` gives when a history begins. */
export const EPOCH = 1_800_000_000_000

/** Timers after which a program is taken to spin, however little virtual time has passed. */
const MAX_TIMERS = 500_000

/** Virtual time, in milliseconds since the history began. */
export interface Clock {
  now(): number
  sleep(milliseconds: number): Promise<void>
}

interface Timer {
  readonly at: number
  readonly fire: () => void
}

/**
 * Runs `program` with `setTimeout`, `Date.now`, `performance.now` and `Math.random` replaced, and
 * says whether it ended by `deadline`. The event loop gets no turn meanwhile, so the program can do
 * no real I/O and nothing else sees the stand-ins. Timers that are left never fire.
 */
export async function inVirtualTime(
  { seed, deadline }: { readonly seed: number; readonly deadline: number },
  program: (clock: Clock) => Promise<void>,
): Promise<boolean> {
  let now = 0
  let drawsThisInstant = 0
  /** The next to fire is last. */
  const timers: Timer[] = []

  function set(callback: (...args: unknown[]) => void, delay = 0, ...args: unknown[]): Timer {
    // As in Node, a delay is whole and at least 1.
    const timer = { at: now + Math.max(Math.trunc(delay) || 1, 1), fire: () => callback(...args) }
    timers.splice(timers.findLastIndex(({ at }) => at > timer.at) + 1, 0, timer)
    return timer
  }
  function clear(timer: Timer): void {
    const index = timers.indexOf(timer)
    if (index >= 0) timers.splice(index, 1)
  }
  const clock: Clock = {
    now: () => now,
    sleep: (milliseconds) => new Promise((resolve) => set(() => resolve(), milliseconds)),
  }

  // Inside a tick, `nextTick` would come before the microtasks and not after them.
  await new Promise((resolve) => setImmediate(resolve))
  const restorers = [
    replace(globalThis, 'setTimeout', set),
    replace(globalThis, 'clearTimeout', clear),
    replace(Date, 'now', () => EPOCH + now),
    replace(performance, 'now', () => now),
    // Each request draws a jitter, and earlier ones must not change what a later one draws.
    replace(Math, 'random', () => chance(seed, now, drawsThisInstant++)),
  ]
  try {
    let hasEnded = false
    const running = program(clock).finally(() => {
      hasEnded = true
    })
    running.catch(() => undefined)
    for (let fired = 0; fired < MAX_TIMERS; fired++) {
      await new Promise((resolve) => process.nextTick(resolve))
      if (hasEnded) return await running.then(() => true)
      const timer = timers.pop()
      if (!timer || timer.at > deadline) break
      if (timer.at > now) drawsThisInstant = 0
      now = timer.at
      timer.fire()
    }
    return false
  } finally {
    for (const restore of restorers) restore()
  }
}

function replace(owner: object, key: string, value: unknown): () => void {
  const original = Object.getOwnPropertyDescriptor(owner, key)
  Object.defineProperty(owner, key, { value, configurable: true, writable: true })
  return () => {
    if (original) Object.defineProperty(owner, key, original)
    else Reflect.deleteProperty(owner, key)
  }
}
