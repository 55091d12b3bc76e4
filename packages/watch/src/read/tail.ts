import { type Block, getLogs, type Log } from '@ethwright/rpc-core'
import { admits, isTelling } from '../bloom.js'
import { unlessRefused } from '../failure.js'
import { type Filter, matches, toSelection, widen } from '../filter.js'
import { type Session, send } from '../session.js'
import type { WholeBlocks } from './block.js'
import type { Range } from './range.js'
import { inOrder, mayBeCutShort, ofBlock, rarest } from './reply.js'
import { GROUP } from './together.js'

/** What confirming one filter's reply needs. */
export interface Confirmation {
  readonly session: Session
  readonly filter: Filter
  readonly trustEmptyLogs: boolean
  readonly readWhole: WholeBlocks
  /** The last block up to a height, on the chain that is being read. */
  blockUpTo(height: number): Block | undefined | Promise<Block | undefined>
}

/**
 * The logs of a range, with any that the reply missed from block `from` on. A log shows that the
 * node had reached its block. The blocks after the last log are in doubt: the node may have lacked
 * them, or have been on another fork.
 */
export async function withTail(
  confirmation: Confirmation,
  from: number,
  range: Range,
): Promise<Log[]> {
  const { session, filter, trustEmptyLogs } = confirmation
  const start = Math.max(from, Number(range.logs.at(-1)?.blockNumber ?? -1) + 1)
  let tail: Log[] = []
  let mayUseWitness = !trustEmptyLogs
  for (let height = range.to; height >= start; ) {
    const { blocks, next } = await nextInDoubt(confirmation, start, height, mayUseWitness)
    const contents = await Promise.all(blocks.map((block) => readLogsOf(confirmation, block)))
    for (const logs of contents) {
      if (mayUseWitness && Number(logs[0]?.blockNumber) - start > 1) {
        mayUseWitness = false
        const witnessed = await readWithWitness(session, filter, start, rarest(logs))
        if (witnessed) return range.logs.concat(witnessed, tail)
      }
      tail = logs.filter((log) => matches(filter, log)).concat(tail)
    }
    height = next
  }
  return range.logs.concat(tail)
}

export function mayHold({ logsBloom, transactions }: Block, filter: Filter): boolean {
  return isTelling(logsBloom) ? admits(logsBloom, filter) : transactions.length > 0
}

/**
 * The next blocks to read together, from `height` down to `start`, and the height to go on from. A
 * block that is likely to give a witness ends the group, since that may settle all the rest.
 */
async function nextInDoubt(
  { filter, blockUpTo }: Confirmation,
  start: number,
  height: number,
  mayUseWitness: boolean,
): Promise<{ blocks: Block[]; next: number }> {
  const blocks: Block[] = []
  let next = height
  while (next >= start && blocks.length < GROUP) {
    const block = await blockUpTo(next)
    next = Number(block?.number ?? 0) - 1
    if (!block || block.number < start) break
    const hasWitness = mayUseWitness && isTelling(block.logsBloom) && block.transactions.length > 0
    const isWorthWitness = hasWitness && Number(block.number) - start >= GROUP
    if (!isWorthWitness && !mayHold(block, filter)) continue
    blocks.push(block)
    if (hasWitness) break
  }
  return { blocks, next }
}

/** At least the matching logs of a block. */
async function readLogsOf(confirmation: Confirmation, block: Block): Promise<Log[]> {
  if (confirmation.trustEmptyLogs) {
    const query = getLogs({ ...toSelection(confirmation.filter), blockHash: block.hash })
    const logs = await unlessRefused(send(confirmation.session, query))
    if (logs && !mayBeCutShort(logs)) return ofBlock(logs, block)
  }
  return confirmation.readWhole(block)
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
