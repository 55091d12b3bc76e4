import type { Block, Log } from '@ethwright/rpc-core'
import { inconsistent } from '../failure.js'

/** A reply's logs in the chain's order, once each. It must hold one version of each block. */
export function inOrder(logs: Log[], from: number | bigint, to: number | bigint): Log[] {
  let last: Log | undefined
  return logs.sort(byPosition).filter((log) => {
    const { blockNumber } = log
    const isForked = last?.blockNumber === blockNumber && last.blockHash !== log.blockHash
    if (isForked || log.removed || blockNumber < from || blockNumber > to) {
      throw inconsistent(blockNumber)
    }
    const isRepeat = last?.transactionHash === log.transactionHash && !byPosition(last, log)
    last = log
    return !isRepeat
  })
}

/** The same for a reply that must be about `block` alone. */
export function ofBlock(logs: Log[], block: Pick<Block, 'number' | 'hash'>): Log[] {
  if (logs.some((log) => log.blockHash !== block.hash)) throw inconsistent(block.number)
  return inOrder(logs, block.number, block.number)
}

/** Some nodes stop at their limit of logs without saying so. Such limits are round numbers. */
export function mayBeCutShort(logs: readonly Log[]): boolean {
  return logs.length > 0 && logs.length % 1000 === 0
}

// Some chains count logIndex within each transaction.
function byPosition(a: Log, b: Log): number {
  if (a.blockNumber !== b.blockNumber) return a.blockNumber < b.blockNumber ? -1 : 1
  return a.transactionIndex - b.transactionIndex || a.logIndex - b.logIndex
}
