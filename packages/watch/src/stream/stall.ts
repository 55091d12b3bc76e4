import { EthwrightError } from '@ethwright/primitives'
import type { Block } from '@ethwright/rpc-core'
import type { HeadTag } from '../options.js'
import { type Session, warn } from '../session.js'
import type { Pace } from './pace.js'

/** So many block times without a block are more than a few missed slots. */
const MISSED_BLOCKS = 10
/** On a fast chain, a shorter silence may be the network's or the program's own. */
const LEAST_PATIENCE = 10_000
/** A development node is often idle, and a program without a hook need not hear of that so soon. */
const LEAST_FOR_WARNING = 60_000
/** Ethereum's block time stands in until the chain's own is known. */
const USUAL_BLOCK_TIME = 12_000
/** Two of Ethereum's epochs. */
const USUAL_FINALITY = 64 * USUAL_BLOCK_TIME

/** How long the block with `tag` may stay the same, in milliseconds, before that is reported. */
export function patienceOf({ blockTime = USUAL_BLOCK_TIME, finalityDepth }: Pace, tag: HeadTag) {
  // Blocks that share their timestamps show no pace, and no end to the depth of finality.
  if (blockTime === 0) return tag === 'latest' ? LEAST_PATIENCE : USUAL_FINALITY * 2
  // The other tags move in leaps, of up to the whole depth.
  const blocks = tag === 'latest' ? MISSED_BLOCKS : finalityDepth * 2
  return Math.max(blocks * blockTime, LEAST_PATIENCE)
}

/** A function to call with each head. It reports one that has stopped, each time the wait doubles. */
export function watchHead(session: Session, pace: Pace, tag: HeadTag): (head: Block) => void {
  let newest: Block | undefined
  let since = 0
  let reportedAfter = 0
  return (head) => {
    if (!newest || head.number > newest.number || head.timestamp > newest.timestamp) {
      newest = head
      since = performance.now()
      reportedAfter = 0
      return
    }
    const durationMs = Math.round(performance.now() - since)
    if (durationMs < Math.max(patienceOf(pace, tag), reportedAfter * 2)) return
    const hasWarned = reportedAfter >= LEAST_FOR_WARNING
    reportedAfter = durationMs
    const message = `The node's ${tag} block has been ${newest.number} for ${Math.round(durationMs / 1000)} s. The node is stuck, or the chain has stopped; the stream goes on waiting`
    const details = { block: newest.number, durationMs }
    const error = new EthwrightError('watch.head-stalled', message, details)
    if (session.onError) session.onError(error)
    else if (durationMs >= LEAST_FOR_WARNING && !hasWarned) warn(error)
  }
}
