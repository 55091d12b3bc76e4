import { EthwrightError } from '@ethwright/primitives'
import { readAtOrBefore, readByHash } from '../read/header.js'
import type { Session } from '../session.js'
import {
  type Checkpoint,
  checkpointOf,
  confirms,
  type Entry,
  type History,
  nextHeight,
  toEntry,
} from './history.js'
import type { Source } from './source.js'

export async function isCanonical(session: Session, checkpoint: Checkpoint): Promise<boolean> {
  return confirms((await readAtOrBefore(session, checkpoint.number))?.hash, checkpoint)
}

/**
 * Takes back the blocks from height `orphaned` on, and those before it that the node has replaced
 * too. The chain may change meanwhile. That does no harm: a block taken back needlessly is
 * delivered again, and one that is missed fails the next block's check of its parent.
 */
export async function rewind<Added, Removed>(
  session: Session,
  source: Source<Added, Removed>,
  history: History,
  orphaned: number,
): Promise<{ history: History; removed: Removed[] }> {
  const survives = async (checkpoint: Checkpoint) =>
    checkpoint.number < orphaned && isCanonical(session, checkpoint)
  const { entries, floor } = history
  const kept = entries.slice(0, await countSurvivors(entries, survives))
  if (!kept.length && floor && !(await survives(floor))) {
    const depth = nextHeight(history) - 1 - floor.number
    const message = `A reorg replaced block ${floor.number}, which is further back than the ${depth} blocks that the stream can take back. Discard what came after a block that is known to be final, and start again with fromBlock`
    throw new EthwrightError('watch.reorg-too-deep', message, { block: BigInt(floor.number) })
  }

  const fromBlock = nextHeight({ ...history, entries: kept })
  const lost: Entry[] = []
  for (const entry of entries.slice(kept.length)) {
    const first = (lost.at(-1)?.number ?? fromBlock - 1) + 1
    const recalled = await recall(session, source, entry, first)
    if (!recalled) {
      const message = `A reorg orphaned block ${entry.number}, whose contents did not fit in the cursor and cannot be read again. Discard what came from block ${fromBlock} on, and start again there with fromBlock`
      throw new EthwrightError('watch.cannot-retract', message, { fromBlock: BigInt(fromBlock) })
    }
    // The fork may lie among the blocks that the oldest lost entry stood for.
    const survivors = lost.length ? 0 : await countSurvivors(recalled.slice(0, -1), survives)
    kept.push(...recalled.slice(0, survivors))
    lost.push(...recalled.slice(survivors))
  }
  const removed = lost.flatMap((entry) =>
    (entry.items as readonly string[]).map((text) => source.unpack(text, entry)),
  )
  return { history: { ...history, entries: kept }, removed: removed.reverse() }
}

/** How many of `entries` are still on the chain. Most reorgs are shallow, so it starts at the end. */
async function countSurvivors(
  entries: readonly Entry[],
  survives: (entry: Entry) => Promise<boolean>,
): Promise<number> {
  let least = 0
  let most = entries.length
  while (least < most) {
    const stride = Math.max(entries.length - most, 1)
    const at = Math.max(most - stride, Math.floor((least + most) / 2))
    if (await survives(entries[at] as Entry)) least = at + 1
    else most = at
  }
  return least
}

/**
 * An entry with its items. If it holds only their count, they are read again from its block and
 * that block's ancestors, back to height `first`; `undefined` says that the node has forgotten some.
 */
async function recall<Added>(
  session: Session,
  source: Source<Added, unknown>,
  entry: Entry,
  first: number,
): Promise<Entry[] | undefined> {
  if (typeof entry.items !== 'number') return [entry]
  if (!source.reread) return
  const recalled: Entry[] = []
  let missing = entry.items
  let block: Checkpoint = entry
  for (;;) {
    const items = (await source.reread(block)).map(source.pack)
    recalled.push(toEntry(block, items))
    missing -= items.length
    if (missing === 0) return recalled.reverse()
    if (missing < 0 || block.number <= first) return
    const header = await readByHash(session, block.hash)
    const parent = header && (await readByHash(session, header.parentHash))
    if (!parent || parent.number < first || parent.number >= block.number) return
    block = checkpointOf(parent)
  }
}
