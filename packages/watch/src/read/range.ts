import { type Hex, isError } from '@ethwright/primitives'
import {
  type Block,
  classifyRpcError,
  getBlock,
  getLogs,
  type Log,
  type RpcRequest,
} from '@ethwright/rpc-core'
import { httpStatusOf, inconsistent, isAbsence, lagging } from '../failure.js'
import { type Filter, matches, toSelection } from '../filter.js'
import type { Session } from '../session.js'
import {
  readAtOrBefore,
  readBlock,
  readSurroundings,
  type Surroundings,
  unlessAbsent,
} from './header.js'
import { probeFor, renewProbe } from './old-end.js'
import { explainMissing, passes } from './probe.js'
import { afterRefusal, afterSuccess } from './range-size.js'
import type { Reader } from './reader.js'
import { readReceiptLogs } from './receipts.js'
import { inOrder, mayBeCutShort } from './reply.js'
import { askTogether, type Outcome } from './together.js'

/** The matching logs of the blocks up to `to`. */
export interface Range {
  readonly to: number
  readonly logs: Log[]
  /** The last block up to `to`, if it was fetched on the way. */
  readonly last?: Block | undefined
}

/**
 * The logs from block `from`, as far towards `limit` as the provider allows. Given the `head`, both
 * ends of the range are proved in the same batch, and so most likely by the same node. One that
 * lacks the last block has not seen the whole range, and one that fails the probe has pruned its
 * start, whatever it says about the logs.
 */
export async function readRange(
  session: Session,
  reader: Reader,
  filter: Filter,
  from: number,
  limit: number,
  head?: number,
): Promise<Range> {
  for (;;) {
    const to = Math.min(limit, from + reader.size.blocks - 1)
    const span = to - from + 1
    const query = getLogs({ ...toSelection(filter), fromBlock: from, toBlock: to })
    const { reply, last } =
      head === undefined
        ? { reply: (await askTogether(session, [query]))[0], last: undefined }
        : await askWithProof(session, reader, query, from, to, head)

    if (reply.result) {
      // The first part is the largest.
      if (filter === reader.parts[0]) reader.isFilterTaken = true
      const logs = inOrder(reply.result, from, to)
      reader.size = afterSuccess(reader.size, span, logs.length)
      if (!mayBeCutShort(reply.result)) return { to, logs, last }
      const cut = Number(logs.at(-1)?.blockNumber)
      if (cut > from) return { to: cut - 1, logs: logs.filter((log) => log.blockNumber < cut) }
      return readOverfullBlock(session, filter, from)
    }

    // Block 0 has no logs, so a node that does not have it need not be asked for them.
    if (from === 0 && isAbsence(reply.error) && !(await unlessAbsent(readBlock(session, 0)))) {
      return limit ? readRange(session, reader, filter, 1, limit, head) : { to: 0, logs: [] }
    }
    // It may be the request that is too large, and not the reply.
    if (httpStatusOf(reply.error) === 413 && !reader.isFilterTaken) throw reply.error
    const verdict = classifyRpcError(reply.error, { method: query.method })
    const isTooLarge = verdict.kind === 'log-range-too-large'
    if (span > 1 && (isTooLarge || (verdict.kind === 'unknown' && mayBeForSize(reply.error)))) {
      reader.size = afterRefusal(reader.size, span, verdict)
    }
    if (!isTooLarge) throw reply.error
    if (span > 1) continue
    const range = await readOverfullBlock(session, filter, from)
    // A reply without logs is not too large, so the filter may be.
    if (!range.logs.length && !reader.isFilterTaken) throw reply.error
    return range
  }
}

/** The hash of the last block up to `height`, from a node that has gone on past it. */
export async function readBuriedHash(
  session: Session,
  reader: Reader,
  height: number,
  head: number,
): Promise<Hex | undefined> {
  const { blocks } = await askWithBlocks(session, heightsFor(session, reader, height, head), [])
  return blocks[0]?.hash
}

async function askWithProof(
  session: Session,
  reader: Reader,
  query: RpcRequest<Log[]>,
  from: number,
  to: number,
  head: number,
): Promise<{ reply: Outcome<Log[]>; last: Block | undefined }> {
  const { node } = session
  let probe = probeFor(reader, from, to)
  let isRenewed = false
  for (;;) {
    const { maxBatch } = node
    const heights = heightsFor(session, reader, to, head)
    // The probe goes last, so that a node which prunes in the middle does not pass.
    const requests = probe ? [query, probe.request] : [query]
    const { blocks, outcomes } = await askWithinCap(session, heights, requests)
    // The provider's cap came to light on the way, and has parted what must go together.
    if (node.maxBatch < maxBatch && node.maxBatch > 1) continue
    const [reply, ofProbe] = outcomes as [Outcome<Log[]>, Outcome<unknown>?]
    if (!reply.result || !probe || passes(ofProbe ?? {})) return { reply, last: blocks[0] }
    if (isRenewed) throw lagging(probe.height)
    isRenewed = true
    probe = await renewProbe(session, reader, from, to)
  }
}

/**
 * Like {@link askWithBlocks}. If two heights and the requests are too many for one batch, there are
 * two batches. Both ask for the later block, whose hash shows that they were answered for one chain.
 */
async function askWithinCap(
  session: Session,
  heights: readonly number[],
  requests: readonly RpcRequest[],
): ReturnType<typeof askWithBlocks> {
  const later = heights[1]
  if (later === undefined || heights.length + requests.length <= session.node.maxBatch) {
    return askWithBlocks(session, heights, requests)
  }
  const answered = await askWithBlocks(session, [later], requests)
  if (answered.outcomes[0]?.error) return answered
  const { blocks } = await askWithBlocks(session, heights, [])
  if (blocks[1]?.hash !== answered.blocks[0]?.hash) throw inconsistent(later)
  return { blocks, outcomes: answered.outcomes }
}

/**
 * `height`, and one that a node lacks if it has stalled on a fork there. That is well short of the
 * head, so that a node which only lags a little has it.
 */
function heightsFor(session: Session, { maxLag }: Reader, height: number, head: number): number[] {
  const distance = Math.floor(Math.min(maxLag, head - height) / 2)
  // Apart from the query, a later block says nothing of the node that answered that.
  return distance > 0 && session.node.maxBatch > 2 ? [height, height + distance] : [height]
}

/**
 * Sends `requests` to a node that shows, in the same batch, that it has reached each of `heights`.
 * It gives the last block up to each height, unless the first request has failed.
 */
async function askWithBlocks(
  session: Session,
  heights: readonly number[],
  requests: readonly RpcRequest[],
): Promise<{ blocks: (Block | undefined)[]; outcomes: Outcome<unknown>[] }> {
  // For a height that the chain has skipped, the next block stands in.
  const gaps = new Map<number, Surroundings>()
  for (;;) {
    const asked = heights.map((height) => Number(gaps.get(height)?.after.number ?? height))
    // The blocks go first, so that a node which catches up in the middle does not pass.
    const all = await askTogether(session, [...asked.map((each) => getBlock(each)), ...requests])
    const answers = all.slice(0, heights.length) as Outcome<Block | null>[]
    const outcomes = all.slice(heights.length)
    const missing = answers.findIndex(({ result }, i) => Number(result?.number) !== asked[i])
    if (missing < 0) {
      const blocks = heights.map((height, i) =>
        blockUpTo(answers[i]?.result as Block, gaps.get(height)),
      )
      return { blocks, outcomes }
    }
    const height = heights[missing] as number
    const { error } = answers[missing] as Outcome<unknown>
    if (error && outcomes[0]?.error) return { blocks: [], outcomes }
    const failure = error ?? lagging(heights[0] as number)
    if (gaps.has(height) || !isAbsence(failure)) throw failure
    const gap = await readSurroundings(session, height, failure)
    if (Number(gap.before?.number) === height) throw failure
    gaps.set(height, gap)
  }
}

function blockUpTo(answer: Block, gap: Surroundings | undefined): Block | undefined {
  if (gap && gap.after.hash !== answer.hash) throw inconsistent(answer.number)
  return gap ? gap.before : answer
}

async function readOverfullBlock(session: Session, filter: Filter, to: number): Promise<Range> {
  const last = await readAtOrBefore(session, to)
  if (last?.number !== BigInt(to)) return { to, last, logs: [] }
  const logs = await readReceiptLogs(session, last)
  if (!logs) throw last.transactions.length ? await explainMissing(session, last) : lagging(to)
  return { to, last, logs: logs.filter((log) => matches(filter, log)) }
}

// Too large a query also shows as a timeout, or as an error in words that nobody has seen before.
function mayBeForSize(error: unknown): boolean {
  return (
    isError(error, 'rpc.timeout') || isError(error, 'rpc.node-error') || httpStatusOf(error) === 504
  )
}
