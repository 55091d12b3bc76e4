import {
  type Block,
  getBlock,
  getBlockReceipts,
  getLogs,
  getReceipt,
  type Log,
  type Receipt,
} from '@ethwright/rpc-core'
import { isTelling } from '../bloom.js'
import { isRefusal, lagging } from '../failure.js'
import type { HeadTag } from '../options.js'
import { type Session, send } from '../session.js'
import { mayBeCutShort, ofBlock } from './reply.js'

/** How many blocks or receipts are asked for at once. Providers limit batches, so none is made. */
export const GROUP = 8

export async function readBlock(session: Session, id: number | HeadTag): Promise<Block> {
  const block = await send(session, getBlock(id))
  if (!block || (typeof id === 'number' && block.number !== BigInt(id))) throw lagging(id)
  return block
}

export async function readHeight(session: Session, id: number | HeadTag): Promise<number> {
  return typeof id === 'number' ? id : Number((await readBlock(session, id)).number)
}

/** What `reading` gives, or `undefined` if the node will not serve it. */
export function unlessRefused<Result>(reading: Promise<Result>): Promise<Result | undefined> {
  return reading.catch((error) => (isRefusal(error) ? undefined : Promise.reject(error)))
}

/** Every log of a block, in a way that a node which lacks the block cannot pass off as none. */
export async function readAllLogs(session: Session, block: Block): Promise<Log[]> {
  if (isTelling(block.logsBloom)) {
    const logs = await unlessRefused(send(session, getLogs({ blockHash: block.hash })))
    if (logs?.length && !mayBeCutShort(logs)) return ofBlock(logs, block)
    // The bloom shows logs, and without transactions no receipt will.
    if (!block.transactions.length) throw lagging(block.number)
  }
  return readReceiptLogs(session, block)
}

/** Every log of a block, from its receipts, to which limits on `eth_getLogs` do not apply. */
export async function readReceiptLogs(session: Session, block: Block): Promise<Log[]> {
  const { transactions } = block
  let receipts: (Receipt | null)[] | null | undefined = await unlessRefused(
    send(session, getBlockReceipts(block.hash)),
  )
  if (receipts === null) throw lagging(block.number)
  if (!receipts || receipts.length < transactions.length) {
    receipts = []
    for (let at = 0; at < transactions.length && !receipts.includes(null); at += GROUP) {
      const group = transactions.slice(at, at + GROUP)
      receipts.push(...(await Promise.all(group.map((hash) => send(session, getReceipt(hash))))))
    }
  }
  const logs = receipts.flatMap((receipt) => {
    if (receipt?.blockHash !== block.hash) throw lagging(block.number)
    return receipt.logs
  })
  return ofBlock(logs, block)
}

/** Throws if the node has blocks up to `height` and not yet their logs, as one that syncs may. */
export async function checkLogIndex(session: Session, height: number): Promise<void> {
  for (let at = height; at >= 0 && at > height - GROUP; at--) {
    const block = await readBlock(session, at)
    if (!isTelling(block.logsBloom)) continue
    const logs = await unlessRefused(send(session, getLogs({ blockHash: block.hash })))
    if (logs?.length === 0) throw lagging(at)
    return
  }
}
