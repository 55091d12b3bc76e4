import type { Hex } from '@ethwright/primitives'
import type { Log } from '@ethwright/rpc-core'
import type { Checkpoint } from './history.js'

// Address, topics, data, transaction hash, transaction index, log index, timestamp, other fields.
const PACKED =
  /^([0-9a-f]{40}),([0-9a-f]*),([0-9a-f]*),([0-9a-f]{64}),(\d{1,16}),(\d{1,16}),(\d{0,160}),(\{.*\})?$/s

/** A log as one line of a cursor, without what its block says. */
export function packLog(log: Log): string {
  return [
    log.address.slice(2),
    log.topics.map((topic) => topic.slice(2)).join(''),
    log.data.slice(2),
    log.transactionHash.slice(2),
    log.transactionIndex,
    log.logIndex,
    log.blockTimestamp,
    log.extra && JSON.stringify(log.extra),
  ].join(',')
}

export function isPackedLog(text: string): boolean {
  const [whole, , topics = '', data = '', , , , , extra] = PACKED.exec(text) ?? []
  try {
    if (extra) JSON.parse(extra)
  } catch {
    return false
  }
  return whole !== undefined && topics.length % 64 === 0 && data.length % 2 === 0
}

/** The log as it was delivered, but marked as removed. */
export function unpackLog(text: string, block: Checkpoint): Log {
  const [, address, topics = '', data, hash, transactionIndex, logIndex, timestamp, extra] =
    PACKED.exec(text) ?? []
  return {
    address: `0x${address}`,
    topics: (topics.match(/.{64}/g) ?? []).map((topic): Hex => `0x${topic}`),
    data: `0x${data}`,
    blockHash: block.hash,
    blockNumber: BigInt(block.number),
    transactionHash: `0x${hash}`,
    transactionIndex: Number(transactionIndex),
    logIndex: Number(logIndex),
    removed: true,
    ...(timestamp && { blockTimestamp: BigInt(timestamp) }),
    ...(extra && { extra: JSON.parse(extra) }),
  }
}
