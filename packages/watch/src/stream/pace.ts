import { finalityDepthOf } from '@ethwright/primitives/internal'
import type { Block } from '@ethwright/rpc-core'
import { readBlock, unlessAbsent } from '../read/header.js'
import type { Session } from '../session.js'

/** Timestamps count whole seconds, so a fast chain's pace shows only over this many blocks. */
const SPAN = 128

/** How fast a chain makes blocks: as its `Chain` says, or else as its headers show. */
export interface Pace {
  /** Milliseconds between blocks, once that is known. */
  readonly blockTime: number | undefined
  /** How many blocks a reorg is not expected to exceed. */
  readonly finalityDepth: number
  learn(head: Block): Promise<void>
}

export function createPace(session: Session): Pace {
  const { chain } = session.client
  /** The block from which the next span is measured. */
  let mark: Block | undefined
  // The shortest counts, since a halt of the chain makes its blocks no slower and no safer.
  let shortest: number | undefined
  let provisional: number | undefined
  const blockTime = () => chain?.blockTime ?? shortest ?? provisional

  return {
    get blockTime() {
      return blockTime()
    },
    get finalityDepth() {
      return finalityDepthOf({ finalityDepth: chain?.finalityDepth, blockTime: blockTime() })
    },
    async learn(head) {
      // The timestamp of block 0 is often made up.
      if (chain?.blockTime || head.number === 0n) return
      mark ??= await readEarlier(session, head)
      const span = Number(head.number - mark.number)
      if (span <= 0) return
      // Rounding may have added up to a second.
      const measured = (Math.max(Number(head.timestamp - mark.timestamp) - 1, 0) * 1000) / span
      provisional = measured
      if (span < SPAN) return
      shortest = Math.min(shortest ?? measured, measured)
      mark = head
    },
  }
}

/** A block up to a span before `head`, as far back as the node keeps them. */
async function readEarlier(session: Session, head: Block): Promise<Block> {
  const height = Number(head.number)
  for (let span = Math.min(SPAN, height - 1); span > 0; span = Math.floor(span / 2)) {
    const block = await unlessAbsent(readBlock(session, height - span))
    if (block) return block
  }
  return head
}
