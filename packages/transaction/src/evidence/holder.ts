import { type Client, getBlock } from '@ethwright/rpc-core'
import { sendShared } from '../sharing.js'
import { leadsTo, MAX_TRACE, missingBlock } from './ancestry.js'
import type { Holder } from './judge.js'
import type { Likeness } from './likeness.js'
import { knownRhythm, readRhythm } from './rhythm.js'
import {
  type Landmark,
  type Origin,
  timingByDate,
  timingByHash,
  timingUnderHead,
} from './timing.js'

/** How the transaction in `block` stands to a send. Blocks are read only if they must be. */
export async function readHolder(
  client: Client,
  likeness: Likeness,
  block: Landmark,
  origin: Origin | undefined,
  signal: AbortSignal | undefined,
): Promise<Holder> {
  if (!origin || likeness === 'other') return { likeness, timing: 'irrelevant' }
  const byHash = timingByHash(likeness, origin)
  if (byHash) return { likeness, timing: byHash }
  if (await isUnderHead(client, block, origin, signal))
    return { likeness, timing: timingUnderHead(origin) }

  const [dated, newest, rhythm] = await Promise.all([
    sendShared(client, getBlock(block.number), signal),
    sendShared(client, getBlock('latest'), signal),
    readRhythm(client, origin.chainId, signal),
  ])
  if (!dated || !newest) throw missingBlock(block.number)
  const dates = { block: dated, newest, rhythm, now: Date.now() }
  return { likeness, timing: timingByDate(likeness, origin, dates) }
}

/** Whether the block was in the chain when the send began, and not put at its height by a reorg. */
async function isUnderHead(
  client: Client,
  block: Landmark,
  { head, chainId }: Origin,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  if (!head || block.number > head.number) return false
  const canonical = await sendShared(client, getBlock(head.number), signal)
  // A development chain that lacks the head was wound back. Any other node lags.
  if (!canonical && !knownRhythm(client, chainId)?.isOnDemand) throw missingBlock(head.number)
  if (canonical?.hash !== head.hash) return false
  return head.number - block.number > MAX_TRACE || leadsTo(client, block, canonical, signal)
}
