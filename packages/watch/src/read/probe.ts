import type { Hex } from '@ethwright/primitives'
import { type Block, getLogs, getReceipt, type Log, type RpcRequest } from '@ethwright/rpc-core'
import { isTelling } from '../bloom.js'
import { historyUnavailable, isAbsence, lagging, unlessRefused } from '../failure.js'
import { type Session, send } from '../session.js'
import { busyBlocksDown, busyBlocksUp } from './busy-blocks.js'
import { mayBePruned, unlessAbsent } from './header.js'
import { isOwn, readReceipts } from './receipts.js'
import { rarest } from './reply.js'
import { askTogether, GROUP, type Outcome } from './together.js'

/** How far below the head a block is sought whose logs show that the node is not merely behind. */
const NEAR_HEAD = 512

/** The newest may not be indexed yet, or have a bloom with nothing behind it. */
const NEWEST_TRIED = 3

/** A small request that only a node with the logs of the block at `height` answers with anything. */
export interface Probe {
  readonly height: number
  readonly request: RpcRequest<unknown>
}

/** Whether the node that gave this answer to a probe has its block's logs. */
export function passes({ result, error }: Outcome<unknown>): boolean {
  if (error && !isAbsence(error)) throw error
  return Array.isArray(result) ? result.length > 0 : Boolean(result)
}

/** A probe for a busy block, or `undefined` if the node shows no sign of having its logs. */
export async function findProbe(session: Session, block: Block): Promise<Probe | undefined> {
  const height = Number(block.number)
  const query = getLogs({ blockHash: block.hash })
  const indexed = await unlessAbsent(unlessRefused(send(session, query)))
  if (indexed?.length) return { height, request: queryFor(rarest(indexed)) }
  if (!block.transactions.length) return
  const { receipts = [], request } = (await readReceipts(session, block)) ?? {}
  // Logs that only the receipts show are missing from the index that answers for ranges.
  if (indexed && receipts.some((each) => each.logs.length && isOwn(each, block))) return
  // A receipt that is filed under another block still shows that receipts are kept.
  if (receipts.length) return { height, request: request ?? receiptOfFirst(block) }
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
    const probe = await findProbe(session, block)
    if (probe) return probe
    // A bloom may have nothing behind it.
    if (!block.transactions.length) continue
    // Nodes forget where old transactions are, and keep their logs. So a node that gives receipts
    // only one by one is judged by a block whose bloom shows logs, if there is one.
    if (hasLogs || session.node.receiptsBy.length) throw await explainMissing(session, block)
    unproven = block
  }
  if (unproven) throw await explainMissing(session, unproven)
}

/** Throws if the node has blocks up to `height` and not yet their logs, as one that syncs may. */
export async function checkLogIndex(session: Session, height: number): Promise<void> {
  for await (const block of busyBlocksDown(session, height, Math.max(height - GROUP + 1, 1))) {
    if (!isTelling(block.logsBloom)) continue
    if (await findProbe(session, block)) return
    if (block.transactions.length) throw await explainMissing(session, block)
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
    : receiptOfFirst(block)
  const [ofLater, ofOwn] = await askTogether(session, [later.request, own])
  return passes(ofLater) && !passes(ofOwn) ? historyUnavailable(height, 'logs') : lagging(height)
}

/** A probe for one of the newest few busy blocks, from `from` on. */
export async function findNewestProbe(
  session: Session,
  from: number,
  to = session.node.head,
): Promise<Probe | undefined> {
  let tried = 0
  for await (const block of busyBlocksDown(session, to, Math.max(from, to - NEAR_HEAD))) {
    const probe = await findProbe(session, block)
    if (probe || ++tried === NEWEST_TRIED) return probe
  }
}

function queryFor({ blockHash, address, topics }: Log): RpcRequest<Log[]> {
  return getLogs({ blockHash, address, topics: topics.length ? topics : undefined })
}

function receiptOfFirst({ transactions }: Block): RpcRequest<unknown> {
  return getReceipt(transactions[0] as Hex)
}
