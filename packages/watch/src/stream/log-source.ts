import { type Block, getLogs, getReceipt, type Log } from '@ethwright/rpc-core'
import { inconsistent, unlessRefused } from '../failure.js'
import { type Filter, fingerprint, matches, toSelection } from '../filter.js'
import { type WholeBlocks, wholeBlocks } from '../read/block.js'
import { readAtOrBefore, unlessAbsent } from '../read/header.js'
import { proveOldEnd } from '../read/old-end.js'
import { readParts } from '../read/parts.js'
import { checkLogIndex, explainMissing } from '../read/probe.js'
import { type Range, readBuriedHash, readRange } from '../read/range.js'
import { readRanges } from '../read/ranges.js'
import type { Reader } from '../read/reader.js'
import { inOrder } from '../read/reply.js'
import { mayHold, withTail } from '../read/tail.js'
import { type Session, send } from '../session.js'
import { isPackedLog, packLog, unpackLog } from './packed-log.js'
import type { OldBlocks, Source } from './source.js'

/** The logs that `reader` selects, as a stream's source. */
export function logSource(
  session: Session,
  reader: Reader,
  maxCursorSize: number,
): Source<Log, Log> {
  return {
    filter: fingerprint(reader.filter),
    maxCursorSize,
    pack: packLog,
    isPacked: isPackedLog,
    unpack: unpackLog,
    old: oldLogs(session, reader),

    async read(blocks) {
      const from = Number(blocks[0].number)
      const limit = Number(blocks.at(-1)?.number)
      const readWhole = wholeBlocks(session)
      const { to, logs } = await readParts(session, reader, from, limit, (part, end) =>
        readRecent(session, reader, part, blocks, end, readWhole),
      )
      const read = blocks.filter((block) => block.number <= to)
      const contents = new Map(read.map((block): [string, Log[]] => [block.hash, []]))
      for (const log of logs) contents.get(log.blockHash)?.push(log)
      return [...contents.values()]
    },

    async reread({ number, hash }) {
      const ask = (selection: object) =>
        unlessAbsent(unlessRefused(send(session, getLogs({ ...selection, blockHash: hash }))))
      // A filter that is too long for the node has not been split yet, after a restart.
      const reply = (await ask(toSelection(reader.filter))) ?? (await ask({})) ?? []
      // Some nodes answer for an orphan with the logs of the block that took its place.
      const own = reply.filter((log) => log.blockHash === hash && matches(reader.filter, log))
      return inOrder(
        own.map((log) => ({ ...log, removed: false })),
        number,
        number,
      )
    },
  }
}

/** The logs of some or all of `blocks`, up to `limit`, confirmed at both ends by their headers. */
async function readRecent(
  session: Session,
  reader: Reader,
  filter: Filter,
  blocks: readonly [Block, ...Block[]],
  limit: number,
  readWhole: WholeBlocks,
): Promise<Range> {
  const { trustEmptyLogs } = reader
  const from = Number(blocks[0].number)
  const blockUpTo = (height: number | bigint) => blocks.findLast(({ number }) => number <= height)
  const range = await readRange(session, reader, filter, from, limit)
  // A block read from its receipts has no logs to show which fork it was on, if none matched.
  if (range.last && range.last.hash !== blockUpTo(range.to)?.hash) throw inconsistent(range.to)
  const confirmation = { session, filter, trustEmptyLogs, readWhole, blockUpTo }
  const logs = await withTail(confirmation, from, range)
  for (const { blockNumber, blockHash } of logs) {
    if (blockHash !== blockUpTo(blockNumber)?.hash) throw inconsistent(blockNumber)
  }

  // The node may have pruned the blocks before the first log. If it has the oldest, it has them all.
  const oldest = blocks.find((block) => mayHold(block, filter))
  if (oldest && oldest.number < (logs[0]?.blockNumber ?? range.to + 1)) {
    const isKept = trustEmptyLogs && (await hasFirstReceipt(session, oldest))
    const isLeftOut = !isKept && (await readWhole(oldest)).some((log) => matches(filter, log))
    if (isLeftOut) throw await explainMissing(session, oldest)
  }
  return { to: range.to, logs }
}

/** A far smaller sign than its whole logs that a block has not been pruned. */
async function hasFirstReceipt(session: Session, { hash, transactions: [first] }: Block) {
  const receipt = first && (await unlessRefused(send(session, getReceipt(first))))
  return receipt?.blockHash === hash
}

function oldLogs(session: Session, reader: Reader): OldBlocks<Log> {
  let indexedTo = -1
  return {
    depth: reader.maxLag,
    hashAt: (height) => readBuriedHash(session, reader, height, height + reader.maxLag),
    blockOf: (log) => ({ number: Number(log.blockNumber), hash: log.blockHash }),
    async *read(from, to) {
      await proveOldEnd(session, reader, from, to)
      if (to > indexedTo && !reader.trustEmptyLogs) await checkLogIndex(session, to)
      indexedTo = to
      const ranges = readRanges(session, reader, from, to, (part, start, limit) =>
        readParts(part, reader, start, limit, (filter, end) =>
          readRange(part, reader, filter, start, end, to + reader.maxLag),
        ),
      )
      for await (const range of ranges) {
        const last = range.last ?? (await readAtOrBefore(session, range.to))
        if (last) yield { last, added: range.logs }
      }
    },
  }
}
