import type { Block, Client } from '@ethwright/rpc-core'

/** So many blocks in a row must keep the beat before any poll is left out. */
const STEADY = 3
/** Blocks that are further apart, in milliseconds, are more likely made on demand than on a beat. */
const LONGEST_PERIOD = 15_000
/**
 * A block that is there at the first poll may have been there for a while. So each such poll is
 * followed by an earlier one, by a lead that doubles, and is a whole interval after so many blocks.
 */
const BLOCKS_TO_FULL_LEAD = 9

/** A head, and when the poll that first found it began, by `performance.now()`. */
interface Arrival {
  readonly head: Block
  readonly askedAt: number
}

/**
 * Gives a function to call after each poll, which says how many milliseconds to wait. While blocks
 * come at even intervals, by their timestamps and by our clock, that is until the next is due. One
 * that is out of step ends that at once. A wrong guess costs only time.
 */
export function followBeat({ chain, pollInterval, transport }: Client): (poll: Arrival) => number {
  let last: Arrival | undefined
  /** Milliseconds between the timestamps of the last two heads. */
  let period = 0
  /** Blocks in a row that kept the beat, and that the first poll for them found. */
  let punctual = 0
  let foundAtOnce = 0
  /** Polls since the last new head. */
  let misses = 0

  function keepsBeat(before: Arrival, after: Arrival): boolean {
    if (after.head.parentHash !== before.head.hash) return false
    if (periodBetween(before, after) !== (chain?.blockTime ?? period)) return false
    // Polls place a block no more exactly than they are apart.
    const precision = pollInterval + performance.now() - after.askedAt
    return Math.abs(after.askedAt - before.askedAt - periodBetween(before, after)) <= precision
  }

  return (poll) => {
    if (transport.local) return pollInterval
    if (poll.head.hash === last?.head.hash) {
      misses++
      // The first poll for a block that is due has most likely only just missed it.
      return punctual >= STEADY && misses === 1 ? pollInterval / 2 : pollInterval
    }
    const isPunctual = last !== undefined && keepsBeat(last, poll)
    period = last ? periodBetween(last, poll) : 0
    const isWorthFollowing = period > pollInterval && period <= LONGEST_PERIOD
    punctual = isPunctual && isWorthFollowing ? punctual + 1 : 0
    foundAtOnce = punctual > 0 && misses === 0 ? foundAtOnce + 1 : 0
    misses = 0
    last = poll
    if (punctual < STEADY) return pollInterval
    const lead = pollInterval * 2 ** (foundAtOnce - BLOCKS_TO_FULL_LEAD)
    return Math.max(poll.askedAt + period - lead - performance.now(), pollInterval)
  }
}

function periodBetween(before: Arrival, after: Arrival): number {
  return Number(after.head.timestamp - before.head.timestamp) * 1000
}
