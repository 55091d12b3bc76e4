import { isError } from '@ethwright/primitives'
import { min } from '@ethwright/primitives/internal'
import { type Client, getBlock, getBlockNumber, type Receipt } from '@ethwright/rpc-core'
import { leadsTo, MAX_TRACE } from '../evidence/ancestry.js'
import { sendShared } from '../sharing.js'

/** How deep a transaction must be: a number of blocks, its own included, or a finality tag. */
export type Confirmations = number | 'safe' | 'finalized'

/** Whether a receipt has its confirmations, on the chain that the node now shows. */
export async function isConfirmed(
  client: Client,
  { blockNumber, blockHash }: Receipt,
  confirmations: Confirmations | bigint,
  head: bigint | undefined,
  signal: AbortSignal,
): Promise<boolean> {
  if (Number(confirmations) === 1) return true
  const top =
    typeof confirmations === 'string'
      ? await topByTag(client, blockNumber, confirmations, signal)
      : await topByDepth(client, blockNumber, BigInt(confirmations), head, signal)
  // The receipt may have come from a node that is still on an orphaned branch.
  return top !== undefined && leadsTo(client, { number: blockNumber, hash: blockHash }, top, signal)
}

/** The tagged block if it is at or above `height`, or a nearer one if it is far above. */
async function topByTag(
  client: Client,
  height: bigint,
  tag: 'safe' | 'finalized',
  signal: AbortSignal,
) {
  const tagged = await sendShared(client, getBlock(tag), signal)
  if (!tagged || tagged.number < height) return undefined
  return tagged.number <= height + MAX_TRACE ? tagged : readFrom(client, height + MAX_TRACE, signal)
}

/** The block that gives the one at `height` its depth, or a nearer one if that is far above. */
async function topByDepth(
  client: Client,
  height: bigint,
  depth: bigint,
  head: bigint | undefined,
  signal: AbortSignal,
) {
  const newest = head ?? (await sendShared(client, getBlockNumber(), signal))
  if (newest < height + depth - 1n) return undefined
  return readFrom(client, height + min(depth - 1n, MAX_TRACE), signal)
}

/** Some chains have heights without a block, though never this many in a row. */
const LONGEST_SKIP = 16n

/** The first block at or above a height. */
async function readFrom(client: Client, height: bigint, signal: AbortSignal) {
  const newest = () => sendShared(client, getBlockNumber(), signal)
  for (let number = height; number <= height + LONGEST_SKIP; number++) {
    const block = await sendShared(client, getBlock(number), signal).catch((error) => {
      if (!isError(error, 'rpc.node-error')) throw error
    })
    if (block?.number === number) return block
    if (number >= (await newest())) break
  }
  return undefined
}
