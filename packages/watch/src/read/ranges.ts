import { openSession, type Session } from '../session.js'
import type { Range } from './range.js'
import type { Reader } from './reader.js'

interface Stretch {
  readonly from: number
  readonly to: number
  readonly reading?: Promise<Range>
}

/**
 * Ranges that cover `from` to `to`, in order. A few are read ahead, and no more until the consumer
 * takes one. `read` may cover less than it is asked for, and the rest is then asked for again.
 */
export async function* readRanges(
  parent: Session,
  reader: Reader,
  from: number,
  to: number,
  read: (session: Session, from: number, to: number) => Promise<Range>,
): AsyncGenerator<Range> {
  const session = openSession(parent)
  const queue: Stretch[] = [{ from, to }]

  function startReading(most: number): void {
    let started = queue.filter((stretch) => stretch.reading).length
    for (let at = 0; at < queue.length && started < most; at++) {
      const stretch = queue[at] as Stretch
      if (stretch.reading) continue
      const end = Math.min(stretch.to, stretch.from + reader.size.blocks - 1)
      const reading = read(session, stretch.from, end)
      // A failure is thrown when its turn comes, after the ranges before it.
      reading.catch(() => {})
      const rest = end < stretch.to ? [{ from: end + 1, to: stretch.to }] : []
      queue.splice(at, 1, { from: stretch.from, to: end, reading }, ...rest)
      started++
    }
  }

  try {
    // The first range goes alone, so that the provider's limit is learnt only once.
    startReading(1)
    for (let first = queue.shift(); first; first = queue.shift()) {
      const range = await (first.reading as Promise<Range>)
      if (range.to < first.to) {
        const joined = queue[0] && !queue[0].reading ? queue.shift() : undefined
        queue.unshift({ from: range.to + 1, to: (joined ?? first).to })
      }
      startReading(reader.concurrency)
      yield range
    }
  } finally {
    session.end()
  }
}
