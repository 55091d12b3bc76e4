import { sleep } from '@ethwright/primitives'
import { type Block, getBlock, getLogs, type Log } from '@ethwright/rpc-core'
import { isTelling } from '../bloom.js'
import { isRefusal, lagging, unlessRefused } from '../failure.js'
import { type Session, send, within } from '../session.js'
import { busyBlocksUp } from './busy-blocks.js'
import { readHeight, unlessAbsent } from './header.js'
import { examine, explainMissing, isOfLog, type Probe, passes } from './probe.js'
import { readReceiptLogs } from './receipts.js'
import { mayBeCutShort, ofBlock } from './reply.js'
import { askTogether, GROUP } from './together.js'

/** Milliseconds that a node is given to index the logs of its newest block. */
const INDEXING_TIME = 1000

/** Reads every log of a block, once however often it is asked, unless that fails. */
export type WholeBlocks = (block: Block) => Promise<Log[]>

export function wholeBlocks(session: Session): WholeBlocks {
  const readings = new Map<string, Promise<Log[]>>()
  return (block) => {
    const known = readings.get(block.hash)
    if (known) return known
    const reading = readAllLogs(session, block)
    readings.set(block.hash, reading)
    reading.catch(() => readings.delete(block.hash))
    return reading
  }
}

/** Every log of a block, in a way that a node which lacks the block cannot pass off as none. */
async function readAllLogs(session: Session, block: Block): Promise<Log[]> {
  const showsLogs = isTelling(block.logsBloom)
  if (showsLogs) {
    const query = getLogs({ blockHash: block.hash })
    const logs = await unlessAbsent(unlessRefused(send(session, query)))
    if (logs?.length && !mayBeCutShort(logs)) return ofBlock(logs, block)
  }
  const logs = await readReceiptLogs(session, block)
  if (!logs && block.transactions.length) throw await explainMissing(session, block)
  if (showsLogs && !logs?.length) return readBehindBloom(session, block, logs !== undefined)
  return logs ?? []
}

/**
 * The logs of a block whose bloom shows some, where neither the index nor a receipt has. Some chains
 * have such blooms with nothing behind them; on others, the chain itself emits logs that only the
 * index holds. So "none" is believed from a node that, in the same batch, has the block and the logs
 * of a later one. If no later block has any, having the block's receipts must do.
 */
async function readBehindBloom(session: Session, block: Block, hasReceipts: boolean) {
  const height = Number(block.number)
  // A stream that follows a tag knows of no block after it, and a node that lags of too few.
  const head = Math.max(session.node.head, await readHeight(session, 'latest'))
  const last = hasReceipts ? Math.min(height + GROUP, head) : head
  const later = await findLaterProbe(session, height, last)
  if (!later && !hasReceipts) throw lagging(height)
  if (height >= head) await within(session, (signal) => sleep(INDEXING_TIME, signal))

  const [canonical, indexed, ofLater] = await askTogether(session, [
    getBlock(height),
    getLogs({ blockHash: block.hash }),
    ...(later ? [later.request] : []),
  ])
  if (indexed.result?.length) return ofBlock(indexed.result, block)
  if (indexed.error && !isRefusal(indexed.error)) throw indexed.error
  if (!passes(canonical) || canonical.result?.hash !== block.hash) throw lagging(height)
  if (ofLater && !passes(ofLater)) throw lagging(height)
  return later && isOfLog(later) ? readAlongWith(session, block, later.height) : []
}

/**
 * A block's logs, from one reply that also holds a log of the block at `later`. Unlike a batch, no
 * balancer can split that. If the node will not serve so much, the batch's "none" stands.
 */
async function readAlongWith(session: Session, block: Block, later: number): Promise<Log[]> {
  const query = getLogs({ fromBlock: block.number, toBlock: later })
  const reply = await unlessRefused(send(session, query))
  if (!reply) return []
  const own = reply.filter((log) => log.blockNumber === block.number)
  if (own.length === reply.length) throw lagging(block.number)
  return ofBlock(own, block)
}

/** A probe for a block after `height`, up to `last`: the first with logs, or else with receipts. */
async function findLaterProbe(
  session: Session,
  height: number,
  last: number,
): Promise<Probe | undefined> {
  let ofReceipts: Probe | undefined
  for await (const block of busyBlocksUp(session, height + 1, last)) {
    if (ofReceipts && block.number > height + GROUP) break
    if (!block.transactions.length || (ofReceipts && !isTelling(block.logsBloom))) continue
    const { logs, probe } = await examine(session, block)
    if (logs === 'missing') throw lagging(height)
    if (probe && isOfLog(probe)) return probe
    ofReceipts ??= probe
  }
  return ofReceipts
}
