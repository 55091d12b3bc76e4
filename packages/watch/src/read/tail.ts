import { type Block, getLogs, type Log } from '@ethwright/rpc-core'
import { admits, isTelling } from '../bloom.js'
import { type Filter, matches, toSelection, widen } from '../filter.js'
import { type Session, send } from '../session.js'
import { GROUP, readAllLogs, unlessRefused } from './block.js'
import type { Range } from './range.js'
import type { Reader } from './reader.js'
import { inOrder, mayBeCutShort, ofBlock } from './reply.js'

/**
 * The logs of a range, with any that the reply missed from block `from` on. A log shows that the
 * node had its block and all before it. The blocks after the last log are in doubt: the node may
 * have lacked them, or have been on another fork.
 */
export async function withTail(
  session: Session,
  reader: Reader,
  from: number,
  range: Range,
  blockAt: (height: number) => Block | Promise<Block>,
): Promise<Log[]> {
  const { filter } = reader
  const start = Math.max(from, Number(range.logs.at(-1)?.blockNumber ?? -1) + 1)
  let tail: Log[] = []
  let mayUseWitness = !reader.trustEmptyLogs
  for (let height = range.to; height >= start; height--) {
    const block = await blockAt(height)
    const isWorthWitness = mayUseWitness && height - start >= GROUP && isTelling(block.logsBloom)
    if (!isWorthWitness && !mayHold(block, filter)) continue
    if (reader.trustEmptyLogs) {
      const query = getLogs({ ...toSelection(filter), blockHash: block.hash })
      const logs = await unlessRefused(send(session, query))
      if (logs && !mayBeCutShort(logs)) {
        tail = ofBlock(logs, block).concat(tail)
        continue
      }
    }
    const all = await readAllLogs(session, block)
    if (mayUseWitness && height - start > 1 && all.length) {
      mayUseWitness = false
      const witnessed = await readWithWitness(session, filter, start, rarest(all))
      if (witnessed) return range.logs.concat(witnessed, tail)
    }
    tail = all.filter((log) => matches(filter, log)).concat(tail)
  }
  return range.logs.concat(tail)
}

function mayHold({ logsBloom, transactions }: Block, filter: Filter): boolean {
  return isTelling(logsBloom) ? admits(logsBloom, filter) : transactions.length > 0
}

/**
 * Settles many blocks with one query, whose filter is widened to match a log known to be in the
 * last of them. A reply that holds this witness came from a node that had them all, on this fork.
 */
async function readWithWitness(
  session: Session,
  filter: Filter,
  fromBlock: number,
  witness: Log,
): Promise<Log[] | undefined> {
  const toBlock = witness.blockNumber
  const query = getLogs({ ...toSelection(widen(filter, witness)), fromBlock, toBlock })
  const reply = await unlessRefused(send(session, query))
  if (!reply?.some((log) => log.blockHash === witness.blockHash) || mayBeCutShort(reply)) return
  return inOrder(reply, fromBlock, toBlock).filter((log) => matches(filter, log))
}

/** The log whose address and topic are least common in its block, so likely in others too. */
function rarest(logs: readonly Log[]): Log {
  const counts = new Map<string | undefined, number>()
  for (const log of logs) {
    for (const key of [log.address, log.topics[0]]) counts.set(key, (counts.get(key) ?? 0) + 1)
  }
  const weight = (log: Log) => (counts.get(log.address) ?? 0) + (counts.get(log.topics[0]) ?? 0)
  return logs.reduce((best, log) => (weight(log) < weight(best) ? log : best))
}
