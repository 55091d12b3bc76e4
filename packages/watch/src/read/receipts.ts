import {
  type Block,
  classifyRpcError,
  getBlock,
  getBlockReceipts,
  getLogs,
  getReceipt,
  type Log,
  type Receipt,
  type RpcRequest,
} from '@ethwright/rpc-core'
import { isTelling } from '../bloom.js'
import { isAbsence, isLasting, isRefusal } from '../failure.js'
import { type Session, send } from '../session.js'
import { readByHash } from './header.js'
import { mayBeCutShort, ofBlock } from './reply.js'
import { askTogether, GROUP } from './together.js'

/** Blocks that are this near each other may be on two forks, so the links between them are read. */
const FORK_LENGTH = 64

/** A block's receipts, and a request that only a node which keeps them can answer, if there is one. */
export interface Receipts {
  readonly receipts: readonly Receipt[]
  readonly request: RpcRequest<Receipt[] | Receipt | null> | undefined
}

/** A block's receipts, by its hash, its number or each transaction; `undefined` if the node lacks them. */
export async function readReceipts(session: Session, block: Block): Promise<Receipts | undefined> {
  const { node } = session
  const { transactions } = block
  let isDenied = false
  for (const key of node.receiptsBy) {
    const request = getBlockReceipts(block[key])
    let receipts: Receipt[] | null
    try {
      receipts = await send(session, request)
    } catch (error) {
      if (!isRefusal(error) && !isAbsence(error)) throw error
      isDenied ||= !isRefusal(error)
      if (classifyRpcError(error).kind !== 'method-unsupported') continue
      node.receiptsBy = []
      break
    }
    isDenied ||= receipts === null
    if (!receipts || receipts.length < transactions.length) continue
    // Asked by number, a node on another fork answers for another block.
    if (key === 'number' && !receipts.every((receipt) => isOwn(receipt, block))) continue
    node.receiptsBy = key === 'hash' ? ['hash', 'number'] : ['number', 'hash']
    return { receipts, request }
  }
  if (!transactions.length) return isDenied ? undefined : { receipts: [], request: undefined }
  return readEachReceipt(session, block)
}

async function readEachReceipt(session: Session, block: Block): Promise<Receipts | undefined> {
  const requests = block.transactions.map((hash) => getReceipt(hash))
  // Some nodes say that they lack a receipt with an error.
  const read = (request: RpcRequest<Receipt | null>) =>
    send(session, request).catch((error) =>
      isAbsence(error) && !isLasting(error) ? null : Promise.reject(error),
    )
  const receipts: Receipt[] = []
  while (receipts.length < requests.length) {
    // A node that lacks one lacks them all, so the first goes alone.
    const group = requests.slice(receipts.length, receipts.length ? receipts.length + GROUP : 1)
    for (const receipt of await Promise.all(group.map(read))) {
      if (!receipt) return
      receipts.push(receipt)
    }
  }
  return { receipts, request: requests[receipts.findIndex((receipt) => isOwn(receipt, block))] }
}

/**
 * Every log of a block, from its receipts, to which limits on `eth_getLogs` do not apply. It is
 * `undefined` if the node lacks them.
 */
export async function readReceiptLogs(session: Session, block: Block): Promise<Log[] | undefined> {
  const { receipts } = (await readReceipts(session, block)) ?? {}
  if (!receipts) return
  // Where a chain lets one transaction into two blocks, its nodes keep one receipt for both. But a
  // node on another fork gives such strays too.
  const strays = receipts.filter((receipt) => !isOwn(receipt, block))
  if (strays.length) {
    const requests = [getBlock(block.number), getLogs({ blockHash: block.hash })] as const
    const [canonical, indexed] = await askTogether(session, requests)
    if (canonical.error) throw canonical.error
    if (indexed.error && !isRefusal(indexed.error)) throw indexed.error
    if (canonical.result?.hash !== block.hash) return
    if (indexed.result?.length && !mayBeCutShort(indexed.result)) {
      return ofBlock(indexed.result, block)
    }
    for (const stray of strays) if (!(await isMisfiled(session, stray, block))) return
  }
  const own = receipts.filter((receipt) => isOwn(receipt, block))
  return ofBlock(
    own.flatMap((receipt) => receipt.logs),
    block,
  )
}

/** Whether a receipt is of this very block. */
export function isOwn({ blockHash, logs }: Receipt, block: Block): boolean {
  return blockHash === block.hash || logs[0]?.blockHash === block.hash
}

/** Whether a receipt that names another block is the chain's quirk, and not the word of another fork. */
async function isMisfiled(session: Session, stray: Receipt, block: Block): Promise<boolean> {
  if (!block.transactions.includes(stray.transactionHash)) return false
  const other = await readByHash(session, stray.blockHash)
  if (other) return areOnOneChain(session, block, other)
  // It names no block at all. Nothing is lost if it agrees with the bloom that there are no logs.
  return !stray.logs.length && !isTelling(block.logsBloom)
}

async function areOnOneChain(session: Session, a: Block, b: Block): Promise<boolean> {
  const [lower, higher] = a.number < b.number ? [a, b] : [b, a]
  if (higher.number - lower.number > FORK_LENGTH) {
    const [low, high] = await askTogether(session, [
      getBlock(lower.number),
      getBlock(higher.number),
    ])
    return low.result?.hash === lower.hash && high.result?.hash === higher.hash
  }
  let ancestor: Block | undefined = higher
  for (let step = 0; step < FORK_LENGTH && ancestor && ancestor.number > lower.number; step++) {
    if (ancestor.parentHash === lower.hash) return true
    ancestor = await readByHash(session, ancestor.parentHash)
  }
  return false
}
