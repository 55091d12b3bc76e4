import type { Hex } from '@ethwright/primitives'
import type { Block, Client } from '@ethwright/rpc-core'
import { checkKeys } from '../options.js'
import { iterate } from '../session.js'
import { follow, type StreamUpdate } from './follow.js'
import { STREAM_OPTIONS, type StreamOptions, toSettings } from './settings.js'
import type { Source } from './source.js'

/** What a cursor keeps of a block, and so what is known of it once it is orphaned. */
export type RemovedBlock = Pick<Block, 'number' | 'hash' | 'parentHash' | 'timestamp'>

const blocks: Source<Block, RemovedBlock> = {
  filter: 'blocks',
  room: Infinity,
  read: async (chain) => chain.map((block) => [block]),
  pack: (block) => `${block.parentHash.slice(2)},${block.timestamp}`,
  isPacked: (text) => /^[0-9a-f]{64},\d{1,160}$/.test(text),
  recall: async ({ number, hash, items }) =>
    (items as readonly string[]).map((text) => ({
      number: BigInt(number),
      hash,
      parentHash: `0x${text.slice(0, 64)}` as Hex,
      timestamp: BigInt(text.slice(65)),
    })),
}

/**
 * Every block of the chain, once and in order, with orphaned blocks taken back. It catches up from
 * a block or a cursor and then stays live, until the loop is left or `signal` is aborted.
 *
 * @example
 * for await (const { removed, added, cursor } of streamBlocks(client)) save(removed, added, cursor)
 */
export function streamBlocks(
  client: Client,
  options: StreamOptions = {},
): AsyncGenerator<StreamUpdate<Block, RemovedBlock>, void, undefined> {
  return iterate(client, options, (session) => {
    checkKeys(options, STREAM_OPTIONS)
    return follow(session, blocks, toSettings(options))
  })
}
