import { sleep } from '@ethwright/primitives'
import { type Client, getBlockNumber } from '@ethwright/rpc-core'
import { blockOf, type Candidate, lookUp } from '../evidence/look-up.js'
import { timeOf } from '../evidence/patience.js'
import { rhythmAtHand } from '../evidence/rhythm.js'
import type { Account } from '../send/account.js'
import { sendShared } from '../sharing.js'
import { nextHead } from './head.js'

/** A block that is due within this many milliseconds is waited for and not polled for. */
const SOON = 1250

/**
 * Resolves when a block may hold a transaction that a node has just taken: once the head has moved,
 * or a block's time has passed. A look before that costs several calls, and finds only that it is
 * pending.
 */
export async function untilFirstBlock(
  client: Client,
  account: Account | undefined,
  { hash, transaction }: Candidate,
  timeout: number,
  signal: AbortSignal,
): Promise<void> {
  const entry = account?.get(hash)
  if (!account || !entry) return
  const { acceptedAt, origin, delivery } = entry
  const rhythm = rhythmAtHand(client, origin.chainId)
  if (acceptedAt === undefined || !origin.head || !rhythm) return
  // A development node mines at once, also as a fork of a chain that does not.
  if (rhythm.isOnDemand || client.transport.local) return
  // A short wait must have looked by the time it ends.
  if (timeout < timeOf('lag', rhythm)) return

  const timeLeft = () => acceptedAt + rhythm.blockTime - performance.now()
  if (timeLeft() > SOON) {
    if (account.isPoolVisible) {
      if ((await sendShared(client, getBlockNumber(), signal)) > origin.head.number) return
    } else {
      // Whether the pool shows it decides when it counts as dropped, so that cannot wait for a poll.
      const found = await lookUp(client, { hash, transaction, alias: delivery.alias }, signal)
      if (blockOf(found)) return
      if (found) account.isPoolVisible = true
    }
  }
  while (timeLeft() > Math.max(SOON, client.pollInterval)) {
    if ((await nextHead(client, signal)) > origin.head.number) return
  }
  if (timeLeft() > 0) await sleep(timeLeft(), signal)
}
