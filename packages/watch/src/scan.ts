import type { Integer } from '@ethwright/primitives'
import type { Block, BlockTag, Client, Log } from '@ethwright/rpc-core'
import { decodeAll } from './decode.js'
import {
  countFailures,
  inconsistent,
  invalidOption,
  isAbsence,
  isUnauthorized,
  lagging,
} from './failure.js'
import { checkKeys, LOG_OPTIONS, type LogOptions, toCount, toHeight } from './options.js'
import { wholeBlocks } from './read/block.js'
import { readAtOrBefore, readBlock, readHeight, unlessAbsent } from './read/header.js'
import { proveOldEnd } from './read/old-end.js'
import { readParts } from './read/parts.js'
import { checkLogIndex } from './read/probe.js'
import { type Range, readBuriedHash, readRange } from './read/range.js'
import { readRanges } from './read/ranges.js'
import { createReader, type Reader } from './read/reader.js'
import { withTail } from './read/tail.js'
import { GROUP } from './read/together.js'
import { backOff, iterate, type Session } from './session.js'
import { isChild } from './stream/history.js'

/** Options of {@link scanLogs}. */
export interface ScanOptions<Event = Log> extends LogOptions<Event> {
  /** The first block. The default is 0. */
  readonly fromBlock?: Integer | Exclude<BlockTag, 'pending'> | undefined
  /**
   * The last block. The default is `'latest'`. A tag is looked up once, at the start. One that the
   * node never reaches ends the scan with `watch.lagging`, after the logs that exist.
   */
  readonly toBlock?: Integer | Exclude<BlockTag, 'pending'> | undefined
  /** How often one range is tried before its failure is thrown. The default is 10. */
  readonly attempts?: number | undefined
  /** Called after each range, empty or not, once the loop's body has dealt with its logs. */
  readonly onProgress?: ((progress: ScanProgress) => void) | undefined
}

/** How far a scan has come. */
export interface ScanProgress {
  readonly fromBlock: bigint
  readonly toBlock: bigint
  /** Every log up to and including this block has been delivered. */
  readonly blockNumber: bigint
  /** How many logs have been delivered. */
  readonly count: number
}

/**
 * The logs of any range of blocks, in order, as arrays that are never empty and never split a
 * block. The size of each request adapts to the provider. A scan takes nothing back, so for blocks
 * that a reorg may still replace, use `streamLogs`.
 *
 * @example
 * for await (const logs of scanLogs(client, { address, fromBlock: 0n })) save(logs)
 */
export function scanLogs<Event = Log>(
  client: Client,
  options: ScanOptions<Event> = {},
): AsyncGenerator<Event[], void, undefined> {
  return iterate(client, options, (session) => scan(session, options))
}

async function* scan<Event>(session: Session, options: ScanOptions<Event>) {
  checkKeys(options, [...LOG_OPTIONS, 'fromBlock', 'toBlock', 'attempts', 'onProgress'])
  const first = toHeight(options.fromBlock ?? 0, 'fromBlock')
  const last = toHeight(options.toBlock ?? 'latest', 'toBlock')
  const attempts = toCount(options.attempts ?? 10, 'attempts', 1)
  const reader = createReader(options, attempts)
  if (typeof first === 'number' && typeof last === 'number' && first > last + 1) {
    throw invalidOption('fromBlock', `a block no later than toBlock (${last})`, first)
  }

  async function persist<Result>(work: () => Promise<Result>, part = session): Promise<Result> {
    const judge = countFailures()
    let isHeadStale = false
    for (let attempt = 1; ; attempt++) {
      try {
        // Whether a missing block has been pruned is judged from the head, which has moved on.
        if (isHeadStale) await readBlock(part, 'latest')
        return await work()
      } catch (error) {
        isHeadStale = isAbsence(error)
        if (attempt >= attempts || judge(error) === 'give-up' || isUnauthorized(error)) throw error
        await backOff(part, error, attempt)
      }
    }
  }

  let head = await persist(() => readHeight(session, 'latest'))
  const from = first === 'latest' ? head : await persist(() => readHeight(session, first))
  const to = last === 'latest' ? head : await persist(() => readHeight(session, last))
  const lastOld = Math.min(to, head - reader.maxLag)

  const bounds = { fromBlock: BigInt(from), toBlock: BigInt(to) }
  const read = (part: Session, start: number, end: number) =>
    persist(() => readConfirmed(part, reader, start, end, head), part)
  let count = 0
  for (let next = from; next <= to; ) {
    await persist(async () => {
      if (head < next) head = await readHeight(session, 'latest')
      if (head < next) throw lagging(next)
    })
    await persist(() => proveOldEnd(session, reader, next, Math.min(to, head)))
    if (next <= lastOld && !reader.trustEmptyLogs)
      await persist(() => checkLogIndex(session, lastOld))
    for await (const range of readRanges(session, reader, next, Math.min(to, head), read)) {
      const events = decodeAll(session, options, range.logs)
      count += events.length
      next = range.to + 1
      if (events.length) yield events
      options.onProgress?.({ ...bounds, blockNumber: BigInt(range.to), count })
    }
  }
}

/** A range in which the recent blocks that seem to have no logs are confirmed to have none. */
function readConfirmed(
  session: Session,
  reader: Reader,
  from: number,
  limit: number,
  head: number,
): Promise<Range> {
  const { trustEmptyLogs } = reader
  const firstRecent = Math.max(from, head - reader.maxLag + 1)
  const readWhole = wholeBlocks(session)
  const readHeader = headersDownTo(session, firstRecent)

  return readParts(session, reader, from, limit, async (filter, end) => {
    const range = await readRange(session, reader, filter, from, end, head)
    if (trustEmptyLogs) return range
    // A log shows that the node had its block, but not that it was on the right fork.
    const newest = range.logs.at(-1)
    if (newest && newest.blockNumber >= firstRecent) {
      const height = Number(newest.blockNumber)
      const hash = await readBuriedHash(session, reader, height, head)
      if (hash !== newest.blockHash) throw inconsistent(height)
    }
    let child: Block | undefined
    async function blockUpTo(height: number) {
      const block = (height === range.to && range.last) || (await readHeader(height))
      if (child && block && !isChild(child, block)) throw inconsistent(height)
      child = block
      return block
    }
    const confirmation = { session, filter, trustEmptyLogs, readWhole, blockUpTo }
    return { to: range.to, logs: await withTail(confirmation, firstRecent, range) }
  })
}

/** Gives the last block up to a height, and reads a group ahead on the way down to `lowest`. */
function headersDownTo(session: Session, lowest: number) {
  const known = new Map<number, Block | undefined>()
  return async (height: number): Promise<Block | undefined> => {
    if (!known.has(height)) {
      const group = Array.from(
        { length: Math.min(GROUP, height - lowest + 1) },
        (_, i) => height - i,
      )
      await Promise.all(
        group.map(async (each) => {
          if (!known.has(each)) known.set(each, await unlessAbsent(readBlock(session, each)))
        }),
      )
    }
    return known.get(height) ?? readAtOrBefore(session, height)
  }
}
