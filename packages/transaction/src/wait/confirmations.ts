import { isError } from '@ethwright/primitives'
import { type Client, getBlock, getBlockNumber, type Receipt } from '@ethwright/rpc-core'
import { leadsTo, MAX_TRACE } from '../evidence/ancestry.js'
import { min } from '../fees/arithmetic.js'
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
  const above =
    typeof confirmations === 'string' ? deepest - blockNumber : BigInt(confirmations) - 1n
  const top = await readFrom(client, blockNumber + min(above, MAX_TRACE), signal)
  return top !== undefined && leadsTo(client, { number: blockNumber, hash: blockHash }, top, signal)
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
