import { type Block, getBlock, type MinedTransaction, type Receipt } from '@ethwright/rpc-core'
import {
  explainMissing,
  inconsistent,
  isOwn,
  lagging,
  readReceipts,
  type Session,
  send,
} from '@ethwright/watch/internal'

/** A transaction of a block, with its receipt from that very block. */
export interface Outcome {
  readonly transaction: MinedTransaction
  readonly receipt: Receipt
}

/** The transactions of a block that `matters` picks, in order. It throws rather than leave one out. */
export async function readOutcomes(
  session: Session,
  block: Block,
  matters: (transaction: MinedTransaction) => boolean,
): Promise<Outcome[]> {
  if (!block.transactions.length) return []
  const whole = await send(session, getBlock(block.hash, { full: true }))
  if (!whole) throw lagging(block.number)
  const hashes = whole.transactions.map(({ hash }) => hash)
  if (whole.hash !== block.hash || hashes.join() !== block.transactions.join()) {
    throw inconsistent(block.number)
  }
  const transactions = whole.transactions.filter(matters)
  if (!transactions.length) return []

  const found = await readReceipts(session, block)
  if (!found) throw await explainMissing(session, block)
  const receipts = new Map(found.receipts.map((receipt) => [receipt.transactionHash, receipt]))
  return transactions.map((transaction) => {
    const receipt = receipts.get(transaction.hash)
    // On another fork, the same transaction may have had another outcome.
    if (!receipt || !isOwn(receipt, block)) throw inconsistent(block.number)
    return { transaction, receipt }
  })
}
