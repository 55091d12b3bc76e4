import type { Hex } from '@ethwright/primitives'
import type { Block, Client } from '@ethwright/rpc-core'
import { checkKeys } from '../options.js'
import { readByHash } from '../read/header.js'
import { iterate, type Session } from '../session.js'
import { follow, type StreamUpdate } from './follow.js'
import { STREAM_OPTIONS, type StreamOptions, toSettings } from './settings.js'
import type { Source } from './source.js'

/** What a cursor keeps of a block, and so what is known of it once it is orphaned. */
export type RemovedBlock = Pick<Block, 'number' | 'hash' | 'parentHash' | 'timestamp'>

/** @limit Cursor of a stream of blocks that is given no `reorgWindow`, in characters. */
const MAX_CURSOR_SIZE = 98_304

function blockSource(session: Session, maxCursorSize: number): Source<Block, RemovedBlock> {
  return {
    filter: 'blocks',
    maxCursorSize,
    read: async (chain) => chain.map((block) => [block]),
    pack: (block) => `${block.parentHash.slice(2)},${block.timestamp}`,
    isPacked: (text) => /^[0-9a-f]{64},\d{1,160}$/.test(text),
    unpack: (text, { number, hash }) => ({
      number: BigInt(number),
      hash,
      parentHash: `0x${text.slice(0, 64)}` as Hex,
      timestamp: BigInt(text.slice(65)),
    }),
    async reread({ hash }) {
      const block = await readByHash(session, hash)
      return block ? [block] : []
    },
  }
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
    const settings = toSettings(options)
    const maxCursorSize = settings.window === undefined ? MAX_CURSOR_SIZE : Infinity
    return follow(session, blockSource(session, maxCursorSize), settings)
  })
}
