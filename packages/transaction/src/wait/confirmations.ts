import { type Client, getBlock, getBlockNumber, type Receipt } from '@ethwright/rpc-core'
import { sendShared } from '../sharing.js'

/** How deep a transaction must be: a number of blocks, its own included, or a finality tag. */
export type Confirmations = number | 'safe' | 'finalized'

export async function isConfirmed(
  client: Client,
  { blockNumber, blockHash }: Receipt,
  confirmations: Confirmations | bigint,
  head: bigint | undefined,
  signal: AbortSignal,
): Promise<boolean> {
  if (Number(confirmations) === 1) return true
  const deepest =
    typeof confirmations !== 'string'
      ? (head ?? (await sendShared(client, getBlockNumber(), signal))) - BigInt(confirmations) + 1n
      : (await sendShared(client, getBlock(confirmations), signal))?.number
  if (deepest === undefined || deepest < blockNumber) return false
  // The receipt may have come from a node that is still on an orphaned branch.
  return (await sendShared(client, getBlock(blockNumber), signal))?.hash === blockHash
}
