/** All that a network can do to a client. One counts when it touches a reply or a transaction. */
export const HABITS = [
  'lag',
  'accepts-used-nonce',
  'hidden-pool',
  'fails-before-forwarding',
  'fails-after-forwarding',
  'forwards-late',
  'known-words',
  'strange-words',
  'lost-request',
  'lost-reply',
  'already-known-though-refused',
  'indexing',
  'tip-floor',
  'fee-cap',
  'full-pool',
  'send-outage',
  'halt',
  'total-outage',
  'eviction',
  'return-after-eviction',
  'congestion',
  'fee-spike',
  'reorg',
  'other-hash',
  'outlandish-tip',
  'rival',
] as const

export type Habit = (typeof HABITS)[number]

/** What happened in one history. */
export class Journal {
  readonly habits = new Set<Habit>()
  readonly #entries: { readonly time: number; readonly text: string }[] = []

  note(time: number, text: string): void {
    this.#entries.push({ time, text })
  }

  /** The notes in the order of time, with hashes cut short and repeats counted. */
  lines(): string[] {
    const runs: { time: number; text: string; count: number }[] = []
    for (const { time, text } of this.#entries.toSorted((a, b) => a.time - b.time)) {
      const earlier = runs.slice(-4).find((run) => run.text === text)
      if (earlier) earlier.count++
      else runs.push({ time, text, count: 1 })
    }
    return runs.map(({ time, text, count }) => {
      const short = text.replace(/(0x[\da-f]{6})[\da-f]{34,}/g, '$1')
      return `${(time / 1000).toFixed(2).padStart(8)} s  ${short}${count > 1 ? ` (${count} times)` : ''}`
    })
  }
}
