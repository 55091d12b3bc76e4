import { EthwrightError } from '@ethwright/primitives'
import { type Block, getChainId } from '@ethwright/rpc-core'
import { inconsistent, lagging } from '../failure.js'
import { readBlock, unlessAbsent } from '../read/header.js'
import { type Session, send } from '../session.js'
import { advance } from './advance.js'
import type { Follower } from './follower.js'
import { type Checkpoint, contradicts, nextHeight, tipOf } from './history.js'
import { isCanonical, rewind } from './reorg.js'

/** @limit Polls for which an older head on another fork is taken for a stalled node's. */
const MAX_STALE_HEADS = 4

/** Brings the history up to the node's `head`, and yields what each step adds. */
export async function* poll<Added, Removed>(
  follower: Follower<Added, Removed>,
  head: Block,
): AsyncGenerator<Added[]> {
  const { session, settings } = follower
  await follower.pace.learn(head)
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
  const block = await unlessAbsent(readBlock(follower.session, tip.number))
  follower.staleHeads = block?.hash === tip.hash ? 0 : follower.staleHeads + 1
  return follower.staleHeads <= MAX_STALE_HEADS
}

async function takeBack(follower: Follower<unknown, unknown>, orphaned: number) {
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
