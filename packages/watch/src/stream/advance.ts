import type { Block } from '@ethwright/rpc-core'
import { inconsistent } from '../failure.js'
import { readAtOrAfter, readBlock, unlessAbsent } from '../read/header.js'
import { GROUP } from '../read/together.js'
import type { Session } from '../session.js'
import { type Follower, roomOf, windowOf } from './follower.js'
import {
  type Checkpoint,
  CLOSE,
  checkpointOf,
  confirms,
  type Entry,
  extend,
  isChild,
  nextHeight,
  shed,
  tipOf,
  toEntry,
} from './history.js'
import type { OldBlocks, Source } from './source.js'

/** @limit Recent blocks read for one update of a stream, in blocks. */
export const MAX_STEP = 32
/** @limit Delivered logs that a running stream holds, unless its cursor may hold more, in bytes. */
const MAX_HELD = 33_554_432

/** Moves towards the target, or returns `false` if the node's chain does not hold the tip. */
export async function* advance<Added>(
  follower: Follower<Added, unknown>,
  head: Block,
): AsyncGenerator<Added[], boolean> {
  const { session, source, target } = follower
  const from = nextHeight(follower.history)
  const window = windowOf(follower)
  const lastOld = target - Math.max(Math.min(window, CLOSE), source.old?.depth ?? 0)

  if (source.old && from <= lastOld) {
    if (!(yield* leap(follower, source.old, lastOld))) return false
    // Otherwise the chain has skipped all those heights.
    if (nextHeight(follower.history) > from) return true
  }

  const blocks = await readChain(session, from, Math.min(target, from + follower.step - 1), head)
  if (!isChild(blocks[0], tipOf(follower.history))) return false
  if (blocks[0].number > target) {
    // The chain has skipped every height that is left.
    follower.target = from - 1
    return true
  }
  const contents = await source.read(blocks)
  const entries = contents.map((added, at) =>
    toEntry(checkpointOf(blocks[at] as Block), added.map(source.pack)),
  )
  const last = blocks[contents.length - 1] as Block
  record(follower, entries, last, Number(last.number) - window)
  follower.step = Math.min(
    contents.length < blocks.length ? contents.length : follower.step * 2,
    MAX_STEP,
  )
  yield contents.flat()
  return true
}

/** Moves up to height `to` by whole ranges, or returns `false` if the chain does not hold the tip. */
async function* leap<Added>(
  follower: Follower<Added, unknown>,
  old: OldBlocks<Added>,
  to: number,
): AsyncGenerator<Added[], boolean> {
  const isOnChain = async (block: Checkpoint) => confirms(await old.hashAt(block.number), block)
  const final = follower.target - windowOf(follower)
  for await (const { last, added } of old.read(nextHeight(follower.history), to)) {
    // Nothing links one range to the next, so the tip is checked after each has been read.
    const tip = tipOf(follower.history)
    if (tip && !(await isOnChain(tip))) return false
    const newest = added.length ? old.blockOf(added.at(-1) as Added) : undefined
    if (newest && newest.number > last.number) throw inconsistent(newest.number)
    if (last.number < nextHeight(follower.history)) continue
    // Within the window, a reorg may have come between the range's last block and its items.
    if (newest && last.number > final) {
      const isLast = newest.number === Number(last.number)
      const agrees = isLast ? newest.hash === last.hash : await isOnChain(newest)
      if (!agrees) throw inconsistent(newest.number)
    }
    const entries = last.number > final ? entriesOf(follower.source, old, added) : []
    if (entries.at(-1)?.hash !== last.hash) entries.push(toEntry(checkpointOf(last), []))
    record(follower, entries, last, final)
    yield added
  }
  return true
}

/** An entry for each block that has any of `items`. */
function entriesOf<Added>(
  source: Source<Added, unknown>,
  old: OldBlocks<Added>,
  items: readonly Added[],
): Entry[] {
  const groups: { block: Checkpoint; packed: string[] }[] = []
  for (const item of items) {
    const block = old.blockOf(item)
    if (groups.at(-1)?.block.number !== block.number) groups.push({ block, packed: [] })
    groups.at(-1)?.packed.push(source.pack(item))
  }
  return groups.map(({ block, packed }) => toEntry(block, packed))
}

function record(
  follower: Follower<unknown, unknown>,
  entries: readonly Entry[],
  last: Block,
  final: number,
): void {
  const history = extend(follower.history, entries, last.timestamp, final)
  follower.history = shed(history, Math.max(roomOf(follower), MAX_HELD))
}

/**
 * The first block from height `from` on, and its descendants up to `to`, as far as the node has
 * them. A height without a block is passed over if the next block is built on the one before it.
 */
async function readChain(
  session: Session,
  from: number,
  to: number,
  head: Block,
): Promise<[Block, ...Block[]]> {
  const read = (height: number) => {
    if (height === Number(head.number)) return head
    if (height === from) return readAtOrAfter(session, height)
    return unlessAbsent(readBlock(session, height))
  }
  const blocks: Block[] = []
  for (let start = from; start <= to; start += GROUP) {
    const length = Math.min(GROUP, to - start + 1)
    const outcomes = await Promise.allSettled(Array.from({ length }, (_, i) => read(start + i)))
    for (const outcome of outcomes) {
      const parent = blocks.at(-1)
      if (outcome.status === 'rejected' && !parent) throw outcome.reason
      if (outcome.status === 'rejected') return blocks as [Block]
      const block = outcome.value
      if (!block || (parent && block.number <= parent.number)) continue
      if (!isChild(block, parent ?? null)) return blocks as [Block]
      blocks.push(block)
    }
    // A node that lags has none of the rest either.
    if (Number(blocks.at(-1)?.number) < start) break
  }
  return blocks as [Block]
}
