import { EthwrightError } from '@ethwright/primitives'
import { type Block, getBlock, getChainId } from '@ethwright/rpc-core'
import { inconsistent, lagging } from '../failure.js'
import { GROUP, readBlock } from '../read/block.js'
import { type Session, send } from '../session.js'
import {
  type Checkpoint,
  contradicts,
  extend,
  type History,
  isChild,
  leapTo,
  nextHeight,
  shed,
  tipOf,
} from './history.js'
import { isCanonical, rewind } from './reorg.js'
import type { Settings } from './settings.js'
import type { Source } from './source.js'

/** @limit Recent blocks read for one update of a stream, in blocks. */
export const MAX_STEP = 32
/** @limit Delivered logs that a running stream holds, unless its cursor may hold more, in bytes. */
const MAX_HELD = 33_554_432

/** @limit Polls for which an older head on another fork is taken for a stalled node's. */
const MAX_STALE_HEADS = 4

/** A stream between two steps. */
export interface Follower<Added, Removed> {
  readonly session: Session
  readonly source: Source<Added, Removed>
  readonly settings: Settings
  readonly chainId: number
  history: History
  /** What has been taken out of the history and not yet delivered as removed. */
  removed: Removed[] | undefined
  /** The height that the stream is making for. */
  target: number
  /** How many blocks to read at once. Fewer after a failure, so that a poor link still gets on. */
  step: number
  /** How many polls in a row have found an older head on another fork, and no sign of the tip. */
  staleHeads: number
}

/** Brings the history up to the node's head, and yields what each step adds. */
export async function* poll<Added, Removed>(
  follower: Follower<Added, Removed>,
): AsyncGenerator<Added[]> {
  const { session, settings } = follower
  const head = await readBlock(session, settings.tag)
  follower.target = Number(head.number) - settings.distance

  const tip = tipOf(follower.history)
  if (tip && follower.target <= tip.number) await checkTip(follower, tip, head)
  follower.staleHeads = 0
  // The first block has no parent to show that it is of the right chain.
  if (!tip && follower.target >= follower.history.fromBlock)
    await checkChain(session, follower.chainId)

  let hasTakenBack = false
  while (nextHeight(follower.history) <= follower.target) {
    if (yield* advance(follower, head)) continue
    const orphan = tipOf(follower.history) as Checkpoint
    if (hasTakenBack || (await isCanonical(session, orphan))) throw inconsistent(orphan.number)
    await takeBack(follower, orphan.number)
    hasTakenBack = true
  }
}

/** Looks for a reorg when there is no new block whose parent would show one. */
async function checkTip(follower: Follower<unknown, unknown>, tip: Checkpoint, tagged: Block) {
  const { session, settings, history } = follower
  const isPastTag = settings.tag !== 'latest' && tagged.number < tip.number
  const head = isPastTag ? await readBlock(session, 'latest') : tagged
  if (head.number > tip.number) {
    if (!(await isCanonical(session, tip))) await takeBack(follower, tip.number)
  } else if (contradicts(history, head)) {
    if (await mayBeStalled(follower, tip, head)) throw lagging(tip.number)
    await takeBack(follower, Number(head.number))
  } else if (head.number < tip.number) {
    await checkChain(session, follower.chainId)
    throw lagging(tip.number)
  }
}

/**
 * A head that is lower and older than the tip is more often that of a node which has stalled on a
 * fork than that of a reorg. It is believed only once it has lasted, and no node shows the tip.
 */
async function mayBeStalled(follower: Follower<unknown, unknown>, tip: Checkpoint, head: Block) {
  if (head.number >= tip.number || head.timestamp >= follower.history.timestamp) return false
  const block = await send(follower.session, getBlock(tip.number))
  follower.staleHeads = block?.hash === tip.hash ? 0 : follower.staleHeads + 1
  return follower.staleHeads <= MAX_STALE_HEADS
}

/** Moves towards the target, or returns `false` if the node's chain does not hold the tip. */
async function* advance<Added>(
  follower: Follower<Added, unknown>,
  head: Block,
): AsyncGenerator<Added[], boolean> {
  const { session, source, settings, target } = follower
  const from = nextHeight(follower.history)
  const lastOld = target - Math.max(settings.window, source.old?.depth ?? 0)

  if (source.old && from <= lastOld) {
    for await (const { last, added } of source.old.read(from, lastOld)) {
      // Nothing links one range to the next, so the tip is checked after each has been read.
      const tip = tipOf(follower.history)
      if (tip && (await source.old.hashAt(tip.number)) !== tip.hash) return false
      follower.history = leapTo(follower.history, last)
      yield added
    }
    return true
  }

  const blocks = await readChain(session, from, Math.min(target, from + follower.step - 1), head)
  if (!isChild(blocks[0], tipOf(follower.history))) return false
  const contents = await source.read(blocks)
  const packed = contents.map((added, at) => ({
    header: blocks[at] as Block,
    items: added.map(source.pack),
  }))
  const history = extend(follower.history, packed, settings.window)
  follower.history = shed(history, Math.max(source.room, MAX_HELD))
  follower.step = Math.min(
    contents.length < blocks.length ? contents.length : follower.step * 2,
    MAX_STEP,
  )
  yield contents.flat()
  return true
}

/** Blocks from `from` towards `to`, as far as the node has them and each is built on the last. */
async function readChain(
  session: Session,
  from: number,
  to: number,
  head: Block,
): Promise<[Block, ...Block[]]> {
  const blocks: Block[] = []
  for (let start = from; start <= to; start += GROUP) {
    const group = Array.from({ length: Math.min(GROUP, to - start + 1) }, (_, i) =>
      start + i === Number(head.number) ? head : readBlock(session, start + i),
    )
    for (const outcome of await Promise.allSettled(group)) {
      if (outcome.status === 'rejected' && !blocks.length) throw outcome.reason
      if (outcome.status === 'rejected' || !isChild(outcome.value, blocks.at(-1) ?? null)) {
        return blocks as [Block]
      }
      blocks.push(outcome.value)
    }
  }
  return blocks as [Block]
}

async function takeBack<Removed>(follower: Follower<unknown, Removed>, orphaned: number) {
  const { session, source } = follower
  await checkChain(session, follower.chainId)
  const { history, removed } = await rewind(session, source, follower.history, orphaned)
  follower.history = history
  follower.removed = (follower.removed ?? []).concat(removed)
}

/** A wallet that switches network looks like a deep reorg, or like lag. */
export async function checkChain(session: Session, expected: number | undefined): Promise<number> {
  const actual = await send(session, getChainId())
  if (expected === undefined || actual === expected) return actual
  const message = `The node is on chain ${actual}, but the stream is for chain ${expected}`
  throw new EthwrightError('rpc.chain-mismatch', message, { expected, actual })
}
