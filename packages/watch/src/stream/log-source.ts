import { type Block, classifyRpcError, getLogs, type Log } from '@ethwright/rpc-core'
import { inconsistent, isRefusal } from '../failure.js'
import { fingerprint, toSelection } from '../filter.js'
import { checkLogIndex, readBlock } from '../read/block.js'
import { readBuriedHash, readRange } from '../read/range.js'
import { readRanges } from '../read/ranges.js'
import type { Reader } from '../read/reader.js'
import { inOrder } from '../read/reply.js'
import { withTail } from '../read/tail.js'
import { type Session, send } from '../session.js'
import { isPackedLog, packLog, unpackLog } from './packed-log.js'
import type { Source } from './source.js'

export function logSource(session: Session, reader: Reader, room: number): Source<Log, Log> {
  let indexedTo = -1
  return {
    filter: fingerprint(reader.filter),
    room,
    pack: packLog,
    isPacked: isPackedLog,

    async read(blocks) {
      const from = Number(blocks[0].number)
      const blockAt = (height: number) => blocks[height - from] as Block
      const range = await readRange(session, reader, from, from + blocks.length - 1)
      const contents = Array.from({ length: range.to - from + 1 }, (): Log[] => [])
      // A block read from its receipts has no logs to show which fork it was on, if none matched.
      if (range.last && range.last.hash !== blockAt(range.to).hash) throw inconsistent(range.to)
      for (const log of await withTail(session, reader, from, range, blockAt)) {
        const height = Number(log.blockNumber)
        if (log.blockHash !== blockAt(height).hash) throw inconsistent(height)
        contents[height - from]?.push(log)
      }
      return contents
    },

    old: {
      depth: reader.maxLag,
      hashAt: (height) => readBuriedHash(session, reader, height, height + reader.maxLag),
      async *read(from, to) {
        if (to > indexedTo && !reader.trustEmptyLogs) await checkLogIndex(session, to)
        indexedTo = to
        const ranges = readRanges(session, reader, from, to, (part, start, end) =>
          readRange(part, reader, start, end, to + reader.maxLag),
        )
        for await (const range of ranges) {
          yield { last: range.last ?? (await readBlock(session, range.to)), added: range.logs }
        }
      },
    },

    async recall(entry) {
      const { number, hash, items } = entry
      if (typeof items !== 'number') return items.map((text) => unpackLog(text, entry))
      const query = getLogs({ ...toSelection(reader.filter), blockHash: hash })
      const reply = await send(session, query).catch((error) => {
        if (isRefusal(error) || classifyRpcError(error).kind === 'block-not-found') return []
        throw error
      })
      // Some nodes answer for an orphan with the logs of the block that took its place.
      const own = reply.filter((log) => log.blockHash === hash)
      const logs = inOrder(own.map(marked(false)), number, number)
      return logs.length === items ? logs.map(marked(true)) : undefined
    },
  }
}

const marked = (removed: boolean) => (log: Log) => ({ ...log, removed })
