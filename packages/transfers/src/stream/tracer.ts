import { describeValue, EthwrightError, type Hex, isError } from '@ethwright/primitives'
import { type Block, classifyRpcError } from '@ethwright/rpc-core'
import { type CallFrame, getBlockTraces, traceBlock } from '@ethwright/rpc-core/trace'
import {
  historyUnavailable,
  inconsistent,
  isRefusal,
  markLastingIfRepeated,
  type Session,
  send,
} from '@ethwright/watch/internal'
import { isTraceOf } from './ether.js'
import { toTrees } from './flat-traces.js'
import type { Outcome } from './outcomes.js'

/** Milliseconds that the node is given for each transaction, once one has failed within its default. */
const LONGER_TIMEOUT = 60_000

/**
 * The trace of each transaction of a block that did not revert. It throws rather than lack one.
 * Nodes do leave some out, as Polygon's did with state-sync transactions.
 */
export type Tracer = (block: Block, outcomes: readonly Outcome[]) => Promise<Map<Hex, CallFrame>>

/** For each transaction, its trace, or the node's reason for giving none. */
type Method = (block: Block) => Promise<ReadonlyMap<Hex, CallFrame | string>>

/**
 * Both methods are tied to the block's hash, one by its request and the other by its reply.
 * `debug_traceBlockByNumber` is not used, since nothing in it shows which fork it is of.
 */
export function createTracer(session: Session, withLog: boolean): Tracer {
  let timeout: number | undefined
  let hasTraced = false

  const byHash: Method = async (block) => {
    const entries = await send(session, traceBlock(block.hash, { withLog, timeout }))
    const areNamed = entries.every(({ transactionHash }) => transactionHash)
    if (!areNamed && entries.length !== block.transactions.length) throw inconsistent(block.number)
    if (entries.some(({ error }) => error && /time/i.test(error))) timeout = LONGER_TIMEOUT
    return new Map(
      entries.map((entry, at) => [
        entry.transactionHash ?? (block.transactions[at] as Hex),
        entry.result ?? entry.error,
      ]),
    )
  }
  const flat: Method = async (block) =>
    toTrees(block, (await send(session, getBlockTraces(block.number))) ?? [])
  let methods = [byHash, flat]

  return async (block, outcomes) => {
    const failures: unknown[] = []
    for (const method of methods) {
      try {
        const traces = checked(block, outcomes, await method(block))
        // A method that the node lacks is not asked for first again.
        if (failures.some((error) => isLacking(error, hasTraced))) {
          methods = method === flat ? [flat, byHash] : [byHash, flat]
        }
        hasTraced = true
        return traces
      } catch (error) {
        if (!mayOtherMethodWork(error)) throw error
        failures.push(error)
      }
    }
    throw explain(block, failures, hasTraced)
  }
}

function checked(
  block: Block,
  outcomes: readonly Outcome[],
  reply: ReadonlyMap<Hex, CallFrame | string>,
): Map<Hex, CallFrame> {
  const own = new Set(block.transactions)
  if ([...reply.keys()].some((hash) => !own.has(hash))) throw inconsistent(block.number)
  const traces = new Map<Hex, CallFrame>()
  for (const outcome of outcomes) {
    // Its receipt is evidence enough. Rollups trace their own failed transactions as successes.
    if (outcome.receipt.status === 'reverted') continue
    const transactionHash = outcome.transaction.hash
    const trace = reply.get(transactionHash) ?? 'left out'
    if (typeof trace === 'string') {
      const message = `The node gave no trace of ${transactionHash} in block ${block.number}: ${describeValue(trace)}`
      const details = { block: block.number, transactionHash }
      throw new EthwrightError('transfers.trace-failed', message, details)
    }
    if (!isTraceOf(outcome, trace)) throw inconsistent(block.number)
    traces.set(transactionHash, trace)
  }
  return traces
}

/** Whether the node is up, and turned the method down or answered it with something else. */
function isUnserved(error: unknown): boolean {
  return isRefusal(error) || isError(error, 'rpc.invalid-result')
}

/** Providers refuse a method in words of their own, so any count until a trace has been served. */
function isLacking(error: unknown, hasTraced: boolean): boolean {
  return hasTraced ? classifyRpcError(error).kind === 'method-unsupported' : isUnserved(error)
}

function mayOtherMethodWork(error: unknown): boolean {
  const isTooMuch = isError(error, 'rpc.timeout') || isError(error, 'rpc.reply-too-large')
  return isTooMuch || isUnserved(error) || isError(error, 'transfers.trace-failed')
}

/** The one error that stands for the failures of both methods. */
function explain(block: Block, failures: readonly unknown[], hasTraced: boolean): unknown {
  if (failures.some((error) => classifyRpcError(error).kind === 'state-pruned')) {
    return historyUnavailable(Number(block.number), 'states')
  }
  const passing = failures.find((error) => !isLacking(error, hasTraced))
  if (passing) return passing
  const reasons = failures.map((error) => (error as Error).message).join('; ')
  const message = `ether: 'traced' needs a node that serves debug_traceBlockByHash or trace_block. Use one, or ether: 'direct', which misses what contracts send. ${reasons}`
  const error = new EthwrightError('transfers.tracing-unsupported', message, {}, failures[0])
  return markLastingIfRepeated(error)
}
