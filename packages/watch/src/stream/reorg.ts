import { EthwrightError } from '@ethwright/primitives'
import { readBlock } from '../read/block.js'
import type { Session } from '../session.js'
import type { Checkpoint, History } from './history.js'
import type { Source } from './source.js'

export async function isCanonical(session: Session, checkpoint: Checkpoint): Promise<boolean> {
  return (await readBlock(session, checkpoint.number)).hash === checkpoint.hash
}

/**
 * Takes back the blocks from height `orphaned` on, and those before it that the node has replaced
 * too. The chain may change meanwhile. That does no harm: a block taken back needlessly is
 * delivered again, and one that is missed fails the next block's check of its parent.
 */
export async function rewind<Removed>(
  session: Session,
  source: Source<unknown, Removed>,
  history: History,
  orphaned: number,
): Promise<{ history: History; removed: Removed[] }> {
  const survives = (checkpoint: Checkpoint) =>
    checkpoint.number < orphaned && isCanonical(session, checkpoint)
  const { entries, floor } = history
  let kept = entries.length
  while (kept > 0 && !(await survives(entries[kept - 1] as Checkpoint))) kept--
  if (!kept && floor && !(await survives(floor))) {
    const message = `A reorg replaced block ${floor.number}, which is further back than the ${entries.length} blocks that the stream can take back. Discard what came after a block that is known to be final, and start again with fromBlock`
    throw new EthwrightError('watch.reorg-too-deep', message, { block: BigInt(floor.number) })
  }

  const lost = entries.slice(kept)
  const recalled: Removed[][] = []
  for (const entry of lost) {
    const items = await source.recall(entry)
    if (!items) {
      const fromBlock = BigInt(lost[0]?.number ?? 0)
      const message = `A reorg orphaned block ${entry.number}, whose logs did not fit in the cursor and are gone from the node. Discard what came from block ${fromBlock} on, and start again there with fromBlock`
      throw new EthwrightError('watch.cannot-retract', message, { fromBlock })
    }
    recalled.push(items)
  }
  return {
    history: { ...history, entries: entries.slice(0, kept) },
    removed: recalled.flat().reverse(),
  }
}
