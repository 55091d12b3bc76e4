import { type Hex, isError } from '@ethwright/primitives'
import {
  type Block,
  classifyRpcError,
  getBlock,
  getLogs,
  type Log,
  type RpcRequest,
} from '@ethwright/rpc-core'
import { httpStatusOf, isRefusal, lagging } from '../failure.js'
import { matches, toSelection } from '../filter.js'
import { type Session, within } from '../session.js'
import { readBlock, readReceiptLogs } from './block.js'
import { afterRefusal, afterSuccess } from './range-size.js'
import type { Reader } from './reader.js'
import { inOrder, mayBeCutShort } from './reply.js'

/** The matching logs of the blocks up to `to`. */
export interface Range {
  readonly to: number
  readonly logs: Log[]
  /** Block `to`, if it was fetched on the way. */
  readonly last?: Block | undefined
}

/**
 * The logs from block `from`, as far towards `limit` as the provider allows. Given the `head`,
 * the range's last block is asked for in the same batch, and so most likely from the same node: one
 * that lacks it has not seen the whole range, whatever it says about the logs.
 */
export async function readRange(
  session: Session,
  reader: Reader,
  from: number,
  limit: number,
  head?: number,
): Promise<Range> {
  for (;;) {
    const to = Math.min(limit, from + reader.size.blocks - 1)
    const span = to - from + 1
    const query = settled(getLogs({ ...toSelection(reader.filter), fromBlock: from, toBlock: to }))
    const heights = head === undefined ? [] : [to, ...laterThan(reader, to, head)]
    const [reply, blocks] = await ask(session, reader, query, heights)
    if (blocks.some(({ result }) => result === null)) throw lagging(to)

    if (reply.result) {
      for (const block of blocks) if (!block.result) throw block.error
      const logs = inOrder(reply.result, from, to)
      reader.size = afterSuccess(reader.size, span, logs.length)
      if (!mayBeCutShort(reply.result)) return { to, logs, last: blocks[0]?.result ?? undefined }
      const cut = Number(logs.at(-1)?.blockNumber)
      if (cut > from) return { to: cut - 1, logs: logs.filter((log) => log.blockNumber < cut) }
      return readOverfullBlock(session, reader, from)
    }

    const verdict = classifyRpcError(reply.error, { method: query.method })
    const isTooLarge = verdict.kind === 'log-range-too-large'
    if (span > 1 && (isTooLarge || (verdict.kind === 'unknown' && mayBeForSize(reply.error)))) {
      reader.size = afterRefusal(reader.size, span, verdict)
    }
    if (!isTooLarge) throw reply.error
    if (span === 1) return readOverfullBlock(session, reader, from)
  }
}

/** The hash at `height`, from a node that has gone on past it. */
export async function readBuriedHash(
  session: Session,
  reader: Reader,
  height: number,
  head: number,
): Promise<Hex> {
  const later = laterThan(reader, height, head)
  const [block, others] = await ask(session, reader, settled(getBlock(height)), later)
  for (const { result, error } of [block, ...others]) if (!result) throw error ?? lagging(height)
  return (block.result as Block).hash
}

/**
 * A height that a node lacks if it has stalled on a fork at `height`. It is well short of the head,
 * so that a node which only lags a little has it.
 */
function laterThan({ maxLag }: Reader, height: number, head: number): number[] {
  const distance = Math.floor(Math.min(maxLag, head - height) / 2)
  return distance > 0 ? [height + distance] : []
}

/** One attempt at a query, together with the blocks at `heights`. */
function ask<Result>(
  session: Session,
  reader: Reader,
  query: RpcRequest<Outcome<Result>>,
  heights: readonly number[],
): Promise<[Outcome<Result>, Outcome<Block | null>[]]> {
  const { client } = session
  return within(session, async (signal) => {
    // The client would retry each alone, and would repeat a query that timed out for its size.
    const options = { signal, retry: { attempts: 1 } }
    const requests = heights.map((height) => settled(getBlock(height)))
    if (reader.takesBatches && requests.length) {
      // The blocks go first, so that a node which catches up in the middle does not pass.
      const outcomes = await client.batch([...requests, query], options)
      const errors = outcomes.map(({ error }) => error)
      if (errors.some((error) => classifyRpcError(error).kind === 'batch-too-large')) {
        reader.takesBatches = false
      } else if (!errors.every(mayBeForBatching)) {
        return [outcomes.pop() as Outcome<Result>, outcomes as Outcome<Block | null>[]]
      }
    }
    // Apart, a later block says nothing of the node that gave the rest.
    const blocks = requests[0] ? [await client.send(requests[0], options)] : []
    return [await client.send(query, options), blocks]
  })
}

function mayBeForBatching(error: unknown): boolean {
  if (!error || classifyRpcError(error).kind === 'log-range-too-large') return false
  return isRefusal(error) || isError(error, 'rpc.invalid-reply')
}

async function readOverfullBlock(session: Session, reader: Reader, to: number): Promise<Range> {
  const last = await readBlock(session, to)
  const logs = await readReceiptLogs(session, last)
  return { to, last, logs: logs.filter((log) => matches(reader.filter, log)) }
}

// Too large a query also shows as a timeout, or as an error in words that nobody has seen before.
function mayBeForSize(error: unknown): boolean {
  return (
    isError(error, 'rpc.timeout') || isError(error, 'rpc.node-error') || httpStatusOf(error) === 504
  )
}

interface Outcome<Result> {
  readonly result?: Result
  readonly error?: unknown
}

/** A request whose failure does not hide the answers to the rest of its batch. */
function settled<Result>(request: RpcRequest<Result>): RpcRequest<Outcome<Result>> {
  return {
    ...request,
    decode: (raw) => ({ result: request.decode(raw) }),
    recover: (error) => ({ error }),
  }
}
