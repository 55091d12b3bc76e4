import type { Block, Log } from '@ethwright/rpc-core'
import { inconsistent } from '../failure.js'

/** A reply's logs in the chain's order, once each. It must hold one version of each block. */
export function inOrder(logs: Log[], from: number | bigint, to: number | bigint): Log[] {
  let last: Log | undefined
  const twins = new Set<string>()
  return logs.sort(byPosition).filter((log) => {
    const { blockNumber } = log
    const isForked = last?.blockNumber === blockNumber && last.blockHash !== log.blockHash
    if (isForked || log.removed || blockNumber < from || blockNumber > to) {
      throw inconsistent(blockNumber)
    }
    const previous = last
    last = log
    if (!previous || byPosition(previous, log) !== 0) return true
    // Some nodes give different logs one position. Only an exact copy is a repeat.
    twins.add(identityOf(previous))
    return !twins.has(identityOf(log))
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

/** The log whose address and topic are least common in its block, so likely in others too. */
export function rarest(logs: readonly Log[]): Log {
  const counts = new Map<string | undefined, number>()
  for (const log of logs) {
    for (const key of [log.address, log.topics[0]]) counts.set(key, (counts.get(key) ?? 0) + 1)
  }
  const weight = (log: Log) => (counts.get(log.address) ?? 0) + (counts.get(log.topics[0]) ?? 0)
  return logs.reduce((best, log) => (weight(log) < weight(best) ? log : best))
}

function identityOf(log: Log): string {
  const position = [log.blockNumber, log.transactionHash, log.transactionIndex, log.logIndex]
  return [...position, log.address, log.data, ...log.topics].join()
}

// Some chains count logIndex within each transaction.
function byPosition(a: Log, b: Log): number {
  if (a.blockNumber !== b.blockNumber) return a.blockNumber < b.blockNumber ? -1 : 1
  return a.transactionIndex - b.transactionIndex || a.logIndex - b.logIndex
}
