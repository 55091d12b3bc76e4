import type { Hex } from '@ethwright/primitives'
import { type Block, getLogs, getReceipt, type Log, type RpcRequest } from '@ethwright/rpc-core'
import { isTelling } from '../bloom.js'
import { historyUnavailable, isAbsence, lagging, unlessRefused } from '../failure.js'
import { type Session, send } from '../session.js'
import { busyBlocksDown, busyBlocksUp } from './busy-blocks.js'
import { mayBePruned, readBlock } from './header.js'
import { isOwn, readReceipts } from './receipts.js'
import { rarest } from './reply.js'
import { askTogether, GROUP, type Outcome } from './together.js'

/** How far below the head a block is sought whose logs show that the node is not merely behind. */
const NEAR_HEAD = 512

/** How many blocks after the first with a transaction are searched for one with logs. */
const NEARBY = 64
/** The newest may not be indexed yet, or have a bloom with nothing behind it. */
const NEWEST_TRIED = 3

/** A small request that only a node with the logs of the block at `height` answers with anything. */
export interface Probe {
  readonly height: number
  readonly request: RpcRequest<unknown>
}

/** Whether a probe asks for a log, and not for receipts. */
export function isOfLog({ request }: Probe): boolean {
  return request.method === 'eth_getLogs'
}

/** Whether the node that gave this answer to a probe has its block's logs. */
export function passes({ result, error }: Outcome<unknown>): boolean {
  if (error && !isAbsence(error)) throw error
  return Array.isArray(result) ? result.length > 0 : Boolean(result)
}

/** What a busy block shows of a node: that it keeps the block's logs, that it does not, or neither. */
export type Finding =
  | { readonly logs: 'kept'; readonly probe: Probe }
  | { readonly logs: 'missing' | 'unclear'; readonly probe?: undefined }

export async function examine(session: Session, block: Block): Promise<Finding> {
  const height = Number(block.number)
  const indexed = await readIndexed(session, block)
  if (indexed?.length)
    return { logs: 'kept', probe: { height, request: queryFor(rarest(indexed)) } }
  // A bloom may have nothing behind it.
  if (!block.transactions.length) return { logs: 'unclear' }
  const found = await readReceipts(session, block)
  if (!found) return { logs: 'missing' }
  // Logs that only the receipts show are missing from the index that answers for ranges.
  const hasLogs = found.receipts.some((each) => each.logs.length && isOwn(each, block))
  if (indexed && hasLogs) return { logs: 'missing' }
  const { request } = found
  return request ? { logs: 'kept', probe: { height, request } } : { logs: 'unclear' }
}

/** What the node's index of logs has for a block, or `undefined` if it will not be asked by hash. */
async function readIndexed(session: Session, block: Block): Promise<Log[] | undefined> {
  try {
    return await unlessRefused(send(session, getLogs({ blockHash: block.hash })))
  } catch (error) {
    // An index that does not know the block leaves it out of a range too.
    if (isAbsence(error)) return []
    throw error
  }
}

/**
 * A probe for the first block from `from` to `to` that may have logs, or `undefined` if none may. A
 * node prunes from the oldest block on, so one that passes it has lost nothing of the range.
 */
export async function findOldestProbe(
  session: Session,
  from: number,
  to: number,
): Promise<Probe | undefined> {
  let unproven: Block | undefined
  // Block 0 has no logs, and some nodes have no block 0.
  for await (const block of busyBlocksUp(session, Math.max(from, 1), to)) {
    const hasLogs = isTelling(block.logsBloom)
    if (unproven && !hasLogs) continue
    const { logs, probe } = await (hasLogs ? examine : examineLogless)(session, block)
    if (logs === 'kept' && isOfLog(probe)) return probe
    if (logs === 'kept') return (await findLogProbe(session, probe.height + 1, to)) ?? probe
    if (logs === 'unclear') continue
    if (hasLogs) throw await explainMissing(session, block)
    if (session.node.receiptsBy.length) return findProbeWithoutReceipts(session, block)
    // Nodes forget where old transactions are, and keep their logs. So a node that gives receipts
    // only one by one is judged by a block whose bloom shows logs, if there is one.
    unproven = block
  }
  if (unproven) throw await explainMissing(session, unproven)
}

/** For a block whose bloom shows no logs. A refusal of its receipts need not mean that any are lost. */
async function examineLogless(session: Session, block: Block): Promise<Finding> {
  return (await unlessRefused(examine(session, block))) ?? { logs: 'missing' }
}

/**
 * A probe to stand for `logless`, whose receipts the node lacks. Some nodes serve old logs and refuse
 * old receipts, as a block nearby then shows. Any other has pruned the block, and this throws.
 */
async function findProbeWithoutReceipts(session: Session, logless: Block): Promise<Probe> {
  const receipt = await unlessRefused(send(session, getReceipt(logless.transactions[0] as Hex)))
  if (receipt !== undefined) throw await explainMissing(session, logless)
  const probe = await findLogProbe(session, Number(logless.number) + 1, session.node.head)
  if (probe && isOfLog(probe)) {
    const nearby = await readBlock(session, probe.height)
    if (!(await unlessRefused(readReceipts(session, nearby)))) return probe
  }
  throw await explainMissing(session, logless)
}

/** A node may keep receipts that its index has dropped, so a log nearby is a better probe than one. */
async function findLogProbe(
  session: Session,
  from: number,
  to: number,
): Promise<Probe | undefined> {
  for await (const block of busyBlocksUp(session, from, Math.min(to, from + NEARBY - 1))) {
    if (!isTelling(block.logsBloom)) continue
    const { logs, probe } = await examine(session, block)
    if (logs === 'missing') throw await explainMissing(session, block)
    return probe
  }
}

/** Throws if the node has blocks up to `height` and not yet their logs, as one that syncs may. */
export async function checkLogIndex(session: Session, height: number): Promise<void> {
  for await (const block of busyBlocksDown(session, height, Math.max(height - GROUP + 1, 1))) {
    if (!isTelling(block.logsBloom)) continue
    const { logs } = await examine(session, block)
    if (logs === 'kept') return
    if (logs === 'missing') throw await explainMissing(session, block)
  }
}

/** The error for a block whose logs the node lacks: they are pruned if it has those of a later one. */
export async function explainMissing(session: Session, block: Block): Promise<Error> {
  const height = Number(block.number)
  const later = mayBePruned(session, height)
    ? await findNewestProbe(session, height + 1)
    : undefined
  if (!later) return lagging(height)
  const own = isTelling(block.logsBloom)
    ? getLogs({ blockHash: block.hash })
    : getReceipt(block.transactions[0] as Hex)
  const [ofLater, ofOwn] = await askTogether(session, [later.request, own])
  return passes(ofLater) && !passes(ofOwn) ? historyUnavailable(height, 'logs') : lagging(height)
}

/** A probe for one of the newest few busy blocks, from `from` on. */
async function findNewestProbe(session: Session, from: number): Promise<Probe | undefined> {
  const { head } = session.node
  let tried = 0
  for await (const block of busyBlocksDown(session, head, Math.max(from, head - NEAR_HEAD))) {
    const { probe } = await examine(session, block)
    if (probe || ++tried === NEWEST_TRIED) return probe
  }
}

function queryFor({ blockHash, address, topics }: Log): RpcRequest<Log[]> {
  return getLogs({ blockHash, address, topics: topics.length ? topics : undefined })
}
