import { EthwrightError, type Hex } from '@ethwright/primitives'
import { type BlockHeader, type Client, getBlock } from '@ethwright/rpc-core'
import { sendShared } from '../sharing.js'
import type { Holder } from './judge.js'
import type { Likeness } from './likeness.js'
import type { Rhythm } from './patience.js'
import { readRhythm } from './rhythm.js'

/** A block, told apart from any that a reorg puts in its place. */
export interface Landmark {
  readonly number: bigint
  readonly hash: Hex
}

/**
 * How a send began. Its nonce may have come from a lagging node's count, and then it may hold an
 * equal payment that somebody made earlier.
 */
export interface Origin {
  readonly chainId: number | undefined
  /** The head before anything was signed, if the node could say. It may have lagged too. */
  readonly head: Pick<BlockHeader, 'number' | 'hash' | 'timestamp'> | undefined
  /** By `Date.now()`. */
  readonly startedAt: number
  /** Whether its fee has random digits, so that no other send has its hash. */
  readonly isUnique?: boolean | undefined
  /** Whether the caller gave the nonce, as they do to repeat a payment of another process. */
  readonly isNonceNamed?: boolean | undefined
  /** Whether the very first answer to it was that its nonce is used. */
  readonly wasCalledUsed?: boolean | undefined
}

/** Timestamps are whole seconds, and may be fixed a little before a block is filled. */
const TIMESTAMP_SLACK = 2000

/** How the transaction in block `number` stands to a send, for the judge. */
export async function toHolder(
  client: Client,
  likeness: Likeness,
  number: bigint,
  origin: Origin | undefined,
  signal: AbortSignal | undefined,
): Promise<Holder> {
  if (!origin || likeness === 'other') return { likeness, timing: 'irrelevant' }
  const { head, isUnique } = origin
  const isBefore = async () =>
    head !== undefined &&
    number <= head.number &&
    (await readBlock(client, head.number, signal)).hash === head.hash
  if (origin.isNonceNamed) {
    // An earlier payment at another price is either the one that is repeated, or a stale count's.
    const isUnclear = likeness !== 'same' && (await isBefore())
    return { likeness, timing: isUnclear ? 'unclear' : 'irrelevant' }
  }
  if (await isBefore()) return { likeness, timing: 'before' }
  if (isUnique && likeness === 'same') return { likeness, timing: 'after' }
  const isOld = await seemsOlder(client, number, origin, signal)
  return { likeness, timing: isOld ? 'unclear' : 'after' }
}

/** Whether a block above the head that we were shown is still too old to hold our send. */
async function seemsOlder(
  client: Client,
  number: bigint,
  origin: Origin,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  const rhythm = await readRhythm(client, origin.chainId, signal)
  const { head, wasCalledUsed } = origin
  // A development chain's clock is often set, and after a fresh head every block is fresh.
  const mayBeStale = !rhythm.isOnDemand && (!head || precedes(head, origin, rhythm))
  if (!mayBeStale && !wasCalledUsed) return false

  const [block, newest] = await Promise.all([
    readBlock(client, number, signal),
    readBlock(client, 'latest', signal),
  ])
  const elapsed = Date.now() - origin.startedAt
  const depth = Number(newest.number - number)
  if (wasCalledUsed && depth > elapsed / rhythm.blockTime + 1) return true
  // Our clock may be ahead of the chain's, so the chain's own must agree that the block is old.
  const age = Number(newest.timestamp - block.timestamp) * 1000
  return mayBeStale && precedes(block, origin, rhythm) && age > elapsed + slackOf(rhythm)
}

const slackOf = ({ blockTime }: Rhythm) => blockTime + TIMESTAMP_SLACK

function precedes({ timestamp }: Pick<BlockHeader, 'timestamp'>, origin: Origin, rhythm: Rhythm) {
  return Number(timestamp) * 1000 < origin.startedAt - slackOf(rhythm)
}

async function readBlock(
  client: Client,
  block: bigint | 'latest',
  signal: AbortSignal | undefined,
) {
  const found = await sendShared(client, getBlock(block), signal)
  if (found) return found
  throw new EthwrightError('rpc.block-missing', `The node lacks block ${block}`, { block })
}
