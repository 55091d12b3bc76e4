/** How a chain makes blocks. */
export interface Rhythm {
  /** In milliseconds. */
  readonly blockTime: number
  /** A development chain makes a block only when it has a transaction, so only time passes on it. */
  readonly isOnDemand: boolean
}

/** A point in chain time: `performance.now()`, and the highest block seen by then. */
export interface Moment {
  readonly time: number
  readonly block: bigint
}

/**
 * Every duration that sending depends on: so many blocks, and at least so many milliseconds, since
 * a network is no quicker where blocks are. None is counted in polls.
 */
const PATIENCE = {
  /** Between two tries of a question that got no answer. */
  retry: { blocks: 0.5, atLeast: 100 },
  /** For which what was read stays current, unless a new block says otherwise. */
  block: { blocks: 1, atLeast: 250 },
  /** Between two broadcasts of bytes that the node does not show. */
  resend: { blocks: 2, atLeast: 500 },
  /** For the nodes behind one URL to agree. */
  lag: { blocks: 3, atLeast: 750 },
  /** Between two broadcasts of bytes whose nonce the pool counts, in case another holds it. */
  recheck: { blocks: 8, atLeast: 2000 },
  /** Without a new block, before that is reported. Ethereum has missed nine slots in a row. */
  stall: { blocks: 10, atLeast: 10_000 },
  /** Of absence from a pool that is open to view. */
  absence: { blocks: 12, atLeast: 3000 },
  /** Of absence where no pool was ever seen. A private relay keeps trying for 25 blocks. */
  silence: { blocks: 64, atLeast: 30_000 },
  /** Of one complaint in unknown words, from a node that takes other transactions meanwhile. */
  complaint: { blocks: 12, atLeast: 3000 },
  /** Between two looks at the balance that a queued job waits for. */
  funds: { blocks: 1, atLeast: 2000 },
  /** Between two looks at all else that such a job depends on, such as fees. */
  review: { blocks: 5, atLeast: 60_000 },
}

/** The name of a duration. */
export type Patience = keyof typeof PATIENCE

/** A duration in milliseconds. Enough by itself where its end decides nothing about money. */
export function timeOf(patience: Patience, { blockTime }: Rhythm): number {
  const { blocks, atLeast } = PATIENCE[patience]
  return Math.max(blocks * blockTime, atLeast)
}

/** Whether a duration has passed in time and in blocks. A chain that stands still proves nothing. */
export function hasPassed(patience: Patience, since: Moment, now: Moment, rhythm: Rhythm): boolean {
  const hasBlocks = rhythm.isOnDemand || now.block - since.block >= PATIENCE[patience].blocks
  return hasBlocks && now.time - since.time >= timeOf(patience, rhythm)
}
