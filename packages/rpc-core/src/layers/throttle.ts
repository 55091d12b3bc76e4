import { abortable, throwIfAborted } from '@ethwright/primitives/core'
import { refuseOptions } from '../params/value.js'
import type { Transport } from '../transport.js'
import { positive } from '../transports/json-rpc.js'

/** Options of {@link throttle}. Each call of a batch counts, and so does each retry. */
export interface ThrottleOptions {
  /** The most calls to start in any one second. */
  readonly perSecond?: number | undefined
  /** The most calls to have in flight. */
  readonly concurrency?: number | undefined
}

interface Turn {
  begin?: (() => void) | undefined
  next?: Turn
}

/**
 * Holds calls back, in order, to stay within a provider's limits.
 *
 * @example
 * createClient({ transport: throttle(http(url), { perSecond: 25, concurrency: 10 }) })
 */
export function throttle(inner: Transport, options: ThrottleOptions): Transport {
  const { perSecond = Infinity, concurrency = Infinity, ...unknown } = options ?? {}
  refuseOptions(unknown)
  positive(perSecond, 'perSecond')
  positive(concurrency, 'concurrency')
  const burst = Math.max(Math.floor(perSecond), 1)
  const period = perSecond < 1 ? 1000 / perSecond : 1000
  // The times of the last `burst` starts, as a ring.
  const starts: number[] = []
  let oldest = 0
  let running = 0
  // A linked list, since taking from the front of a long array is slow. `head` has had its turn.
  let head: Turn = {}
  let tail = head
  let timer: ReturnType<typeof setTimeout> | undefined

  function advance() {
    clearTimeout(timer)
    for (let turn = head.next; turn; head = turn, turn = turn.next) {
      if (!turn.begin) continue
      if (running >= concurrency) return
      if (burst < Infinity) {
        const wait = (starts[oldest] ?? -Infinity) + period - performance.now()
        if (wait > 0) {
          timer = setTimeout(advance, Math.ceil(wait))
          return
        }
        starts[oldest] = performance.now()
        oldest = (oldest + 1) % burst
      }
      running++
      turn.begin()
      turn.begin = undefined
    }
  }

  return {
    ...inner,
    async request(call, given) {
      throwIfAborted(given?.signal)
      const turn: Turn = {}
      const begun = new Promise<void>((resolve) => {
        turn.begin = resolve
      })
      tail.next = turn
      tail = turn
      advance()
      try {
        await abortable(begun, given?.signal)
        return await inner.request(call, given)
      } finally {
        if (!turn.begin) running--
        turn.begin = undefined
        advance()
      }
    },
  }
}
