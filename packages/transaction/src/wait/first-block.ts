import { sleep } from '@ethwright/primitives'
import { type Client, getBlockNumber } from '@ethwright/rpc-core'
import { timeOf } from '../evidence/patience.js'
import { rhythmAtHand } from '../evidence/rhythm.js'
import type { Entry } from '../send/account.js'
import { sendShared } from '../sharing.js'
import { nextHead } from './head.js'

/** A block that is due within this many milliseconds, and polls, is waited for and not polled for. */
const SOON = 1250
const SOON_IN_POLLS = 5

/**
 * Resolves when a block may hold a transaction that a node has just taken: once the head has moved,
 * or a block's time has passed. A look before that costs several calls, and finds only that it is
 * pending. This decides when a wait first looks, and nothing else.
 */
export async function untilFirstBlock(
  client: Client,
  { acceptedAt, origin }: Entry,
  timeout: number,
  signal: AbortSignal,
): Promise<void> {
  const rhythm = rhythmAtHand(client, origin.chainId)
  if (acceptedAt === undefined || !origin.head || !rhythm) return
  // A development node mines at once, also as a fork of a chain that does not.
  if (rhythm.isOnDemand || client.transport.local) return
  // A short wait must have looked by the time it ends.
  if (timeout < timeOf('lag', rhythm)) return

  const timeLeft = () => acceptedAt + rhythm.blockTime - performance.now()
  const soon = Math.min(SOON, SOON_IN_POLLS * client.pollInterval)
  for (let isFirst = true; timeLeft() > soon; isFirst = false) {
    const polling = isFirst
      ? sendShared(client, getBlockNumber(), signal)
      : nextHead(client, signal)
    if ((await polling) > origin.head.number) return
  }
  if (timeLeft() > 0) await sleep(timeLeft(), signal)
}
