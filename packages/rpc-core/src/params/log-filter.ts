import { type BytesLike, type Integer, toAddress } from '@ethwright/primitives/core'
import { toWord } from './transaction.js'
import { type BlockTag, invalidArgument, mapList, toHeightParam, writeFields } from './value.js'

/** What one topic must be: a value, any of several, or anything (`null` or an empty list). */
export type TopicFilter = BytesLike | readonly BytesLike[] | null | undefined

/** Which logs to get. Give a range or a `blockHash`; with neither, it is the latest block. */
export interface LogFilter {
  /** One contract or any of several. Leave it out for all contracts. */
  readonly address?: string | readonly string[] | undefined
  readonly topics?: readonly TopicFilter[] | undefined
  readonly fromBlock?: Integer | BlockTag | undefined
  readonly toBlock?: Integer | BlockTag | undefined
  readonly blockHash?: BytesLike | undefined
}

export function toRpcLogFilter(filter: LogFilter): Record<string, unknown> {
  const written = writeFields(filter, 'filter', {
    address(address, path) {
      if (!Array.isArray(address)) return toAddress(address as string, path)
      // Nodes read an empty list as every contract, the opposite of what it says.
      if (address.length === 0) throw invalidArgument(path, 'at least one address', address)
      return mapList(address, path, toAddress)
    },
    topics: (topics, path) =>
      mapList(topics, path, (topic, at) => {
        if (topic === null || topic === undefined) return null
        return Array.isArray(topic) ? mapList(topic, at, toWord) : toWord(topic as BytesLike, at)
      }),
    fromBlock: toHeightParam,
    toBlock: toHeightParam,
    blockHash: toWord,
  })
  if (written.blockHash && (written.fromBlock || written.toBlock)) {
    throw invalidArgument('filter', 'a blockHash or a range, not both', filter)
  }
  return written
}
