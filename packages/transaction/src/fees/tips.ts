import { max, min } from '@ethwright/primitives/internal'
import type { FeeHistory } from '@ethwright/rpc-core'
import { percentOf } from './arithmetic.js'
import type { BySpeed } from './market.js'

/** What tips are weighed from. */
export interface TipEvidence {
  /** With the slow, standard and fast percentiles of each block's tips. */
  readonly history: FeeHistory | undefined
  /** The node's own figure, which its pool takes. */
  readonly suggested: bigint
  /** The chain's least tip. */
  readonly floor: bigint
  readonly baseFee: bigint | undefined
  /** The fast tips that this client has given out lately. */
  readonly ownTips?: ReadonlySet<bigint> | undefined
}

/** In a block that uses less of its gas, nobody had to outbid anybody. */
const BUSY_RATIO = 0.2
/** A median of fewer blocks than this could be one sender's whim. */
const FEWEST_BLOCKS = 3
/** Busy blocks lift a tip to at most this many times the node's, or to the base fee if that is more. */
const MOST_TIMES_SUGGESTED = 10n

/**
 * The tip for each speed. None is below the node's suggestion or the chain's floor. The history
 * lifts them only where most blocks are busy, and only so far.
 */
export function weighTips(evidence: TipEvidence): BySpeed<bigint> {
  const { history, suggested, floor, baseFee, ownTips } = evidence
  const least = max(suggested, floor)
  const busy = history && busyRows(history)
  if (busy) {
    const most = max(least * MOST_TIMES_SUGGESTED, baseFee ?? 0n)
    const at = (column: number) => min(max(medianOf(busy, column), least), most)
    return { slow: at(0), standard: at(1), fast: at(2) }
  }
  // geth suggests a tip that it saw lately, which on a quiet chain may be our own. Adding to that
  // would raise it with every send.
  const isEcho = ownTips?.has(suggested) || history?.reward.some((row) => row.includes(suggested))
  return { slow: least, standard: least, fast: isEcho ? least : percentOf(least, 150n) }
}

/** The lowest tip above zero in the history, if enough blocks have one. */
export function lowestTip({ reward }: FeeHistory): bigint | undefined {
  const tips = reward.flatMap((row) => row.find((tip) => tip > 0n) ?? [])
  return tips.length >= FEWEST_BLOCKS ? tips.reduce(min) : undefined
}

/** The tips of the busy blocks, if those are at least half of all. */
function busyRows({ reward, gasUsedRatio }: FeeHistory) {
  const rows = reward.filter((row, at) => row.length > 2 && (gasUsedRatio[at] ?? 0) >= BUSY_RATIO)
  return rows.length >= Math.max(FEWEST_BLOCKS, gasUsedRatio.length / 2) ? rows : undefined
}

function medianOf(rows: readonly (readonly bigint[])[], column: number): bigint {
  const sorted = rows.map((row) => row[column] as bigint).sort((a, b) => Number(a - b))
  return sorted[Math.floor((sorted.length - 1) / 2)] as bigint
}
