import { isError } from '@ethwright/primitives'
import { classifyRpcError, getBlock, getLogs } from '@ethwright/rpc-core'
import {
  httpStatusOf,
  inconsistent,
  isLasting,
  isRefusal,
  isUnauthorized,
  markLasting,
} from '../failure.js'
import { type Filter, listsOf, splitFilter, toSelection, withLists } from '../filter.js'
import { backOff, openSession, type Session } from '../session.js'
import type { Range } from './range.js'
import type { Reader } from './reader.js'
import { inOrder } from './reply.js'
import { askTogether, inGroups } from './together.js'

/** @limit Queries into which a filter is split for a node that takes few addresses or topics. */
const MAX_PARTS = 4096

/** After so many tries of one part, a stream looks at the head again. */
const PART_ATTEMPTS = 4

/** JSON-RPC's codes for an invalid request and for invalid parameters. */
const INVALID = new Set([-32600, -32602])

/**
 * What `read` gives for the reader's filter, which is split if the node takes fewer addresses or
 * topics. Each part is read and confirmed on its own, since each may be answered by another node.
 */
export async function readParts(
  session: Session,
  reader: Reader,
  from: number,
  limit: number,
  read: (part: Filter, limit: number) => Promise<Range>,
): Promise<Range> {
  for (;;) {
    const { parts, size, isFilterTaken } = reader
    const retries = openSession(session)
    try {
      let to = limit
      const ranges = await inGroups(parts, async (part) => {
        const range = await (parts.length > 1
          ? persist(retries, reader, () => read(part, to))
          : read(part, to))
        to = Math.min(to, range.to)
        return range
      })
      return merge(ranges, from, to)
    } catch (error) {
      // The other parts need not be tried again.
      retries.end()
      const isOneBlock = from === limit || size.blocks === 1
      if (!mayBeForFilter(error) || (isFilterTaken && !isOneBlock)) throw error
      const position = await findLongList(session, reader, parts[0] as Filter, from, error)
      // Another range may have split the filter meanwhile.
      if (reader.parts !== parts) continue
      if (position !== undefined) {
        halve(reader, position, error)
        // The range was shortened for nothing.
        reader.size = size
      } else if (isForSize(error) && !isFilterTaken) reader.isFilterTaken = true
      else throw error
    } finally {
      retries.end()
    }
  }
}

/** Tries one part again after a passing failure, lest the other parts' work be lost with it. */
async function persist(
  session: Session,
  { attempts }: Reader,
  read: () => Promise<Range>,
): Promise<Range> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await read()
    } catch (error) {
      const isPassing = isError(error) && error.code.startsWith('rpc.') && !isRefusal(error)
      if (!isPassing || isLasting(error)) throw error
      if (attempt === attempts) throw markLasting(error)
      if (attempts === undefined && attempt === PART_ATTEMPTS) throw error
      await backOff(session, error, attempt)
    }
  }
}

function merge(ranges: readonly Range[], from: number, to: number): Range {
  if (ranges.length === 1) return ranges[0] as Range
  const logs = ranges.flatMap((range) => range.logs.filter((log) => log.blockNumber <= to))
  const [last, ...others] = ranges.flatMap((range) => (range.to === to && range.last) || [])
  if (others.some((other) => other.hash !== last?.hash)) throw inconsistent(to)
  return { to, logs: inOrder(logs, from, to), last }
}

/** Whether the node finds something too large: the range, the reply or the filter. */
function isForSize(error: unknown): boolean {
  const { kind } = classifyRpcError(error, { method: 'eth_getLogs' })
  return httpStatusOf(error) === 413 || kind === 'log-range-too-large'
}

function mayBeForFilter(error: unknown): boolean {
  if (isForSize(error)) return true
  return classifyRpcError(error).kind === 'unknown' && isRefusal(error) && !isUnauthorized(error)
}

/**
 * Which of a filter's lists is too long for the node, if that is why it gave `refusal`. Nodes word
 * this in many ways, some as plainly as "Invalid params", so it is found by trial on one block.
 */
async function findLongList(
  session: Session,
  reader: Reader,
  filter: Filter,
  from: number,
  refusal: unknown,
): Promise<number | undefined> {
  const lists = listsOf(filter)
  const lengthAt = (position: number) => lists[position]?.length ?? 0
  const long = [...lists.keys()].filter((position) => lengthAt(position) > 1)
  long.sort((a, b) => lengthAt(b) - lengthAt(a))
  if (!long.length && !isInvalid(refusal)) return

  /** Asks for one block with the lists at `positions` whole, and one value of each other list. */
  async function attempt(height: number, positions: readonly number[]) {
    const some = lists.map((list, at) => (positions.includes(at) ? list : list?.slice(0, 1)))
    const query = getLogs({ ...toSelection(withLists(some)), fromBlock: height, toBlock: height })
    const [block, { error }] = await askTogether(session, [getBlock(height), query])
    if (error && !isRefusal(error)) throw error
    return { isRefused: Boolean(error), isInvalid: Boolean(block.result) && isInvalid(error) }
  }

  // Besu says "Invalid params" when it lags too, so an old block is tried first.
  const old = Math.min(from, Math.max(session.node.head - reader.maxLag, 1))
  let isAlwaysInvalid = true
  for (const height of new Set([old, from])) {
    const whole = await attempt(height, long)
    if (!whole.isRefused) return
    const least = long.length ? await attempt(height, []) : whole
    isAlwaysInvalid &&= least.isInvalid
    if (least.isRefused) continue
    for (const position of long) {
      if ((await attempt(height, [position])).isRefused) return position
    }
    // No list is too long alone. They may be together, or the refusal may have passed.
    return long.length > 1 && (await attempt(height, long)).isRefused ? long[0] : undefined
  }
  // A query that the node has answered before is not invalid, whatever it says now.
  if (isAlwaysInvalid && !reader.isFilterTaken) throw markLasting(refusal)
}

function isInvalid(error: unknown): boolean {
  return isError(error, 'rpc.node-error') && INVALID.has(error.details.code ?? 0)
}

function halve(reader: Reader, position: number, refusal: unknown): void {
  const sizes = listsOf(reader.parts[0] as Filter).map((list, at) => {
    const length = list?.length ?? 1
    return at === position ? Math.ceil(length / 2) : length
  })
  const parts = splitFilter(reader.filter, sizes)
  if (parts.length > MAX_PARTS) throw markLasting(refusal)
  reader.parts = parts
  reader.isFilterTaken = false
}
