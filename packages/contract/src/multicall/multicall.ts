import { EthwrightError, isError } from '@ethwright/primitives/core'
import type { BlockId, Client, ResultOf, RpcRequest, SendOptions } from '@ethwright/rpc-core'
import { unexpected } from '../errors.js'
import type { ReadOperation } from '../operation.js'
import { allowFailure, checkRead, type Outcome } from '../outcome.js'
import { type ReadOptions, splitOptions } from '../read-options.js'
import type { Answer, Answers, Call } from './answer.js'
import { deployless } from './deployless.js'
import { multicall3 } from './multicall3.js'
import { atPinnedBlock, isMoving } from './pin.js'
import { canAggregate, MAX_BYTES, type Sizes, split, USUAL_CALLS } from './plan.js'

/** Options of {@link multicall}. */
export interface MulticallOptions<Allow extends boolean = boolean> extends ReadOptions {
  /** Gives an {@link Outcome} for every read, as `allowFailure` does for one. */
  readonly allowFailure?: Allow | undefined
  /** The most reads in one request. The default is 500. */
  readonly maxCalls?: number | undefined
  /** The most calldata in one request, with 24 bytes for each read. The default is the limit. */
  readonly maxBytes?: number | undefined
}

/** What {@link multicall} gives: the result of each read, or with `Allow` its outcome. */
export type MulticallResults<Reads, Allow extends boolean = false> = {
  -readonly [I in keyof Reads]: Allow extends true
    ? Outcome<ResultOf<Reads[I]>>
    : ResultOf<Reads[I]>
}

/** @limit Requests that one multicall has in flight, in requests. */
const MAX_IN_FLIGHT = 8

interface Job extends Call {
  readonly read: ReadOperation
  answer?: Answer | undefined
}

/**
 * The results of many reads, all at one block, in as few requests as their size allows. It works on
 * any chain, with Multicall3 or without. The first read to fail throws its own error.
 *
 * @example
 * const [symbol, supply] = await multicall(client, [token.read('symbol'), token.read('totalSupply')])
 */
export function multicall<
  const Reads extends readonly ReadOperation[],
  Allow extends boolean = false,
>(
  client: Client,
  reads: Reads,
  options?: MulticallOptions<Allow>,
): Promise<MulticallResults<Reads, Allow>>
export async function multicall(
  client: Client,
  given: readonly ReadOperation[],
  options: MulticallOptions = {},
): Promise<unknown> {
  const { block, send } = splitOptions(options, ['allowFailure', 'maxCalls', 'maxBytes'])
  const sizes = toSizes(options)
  if (!Array.isArray(given)) throw unexpected('reads', 'an array', given)
  const reads = Array.from(given, (read: ReadOperation, i) => {
    checkRead(read, `reads[${i}]`)
    return options.allowFailure ? allowFailure(read) : read
  })
  const toJobs = () =>
    reads.map((read): Job => ({ read, to: read.transaction.to, data: read.transaction.data }))
  const shares = (job: Job) => canAggregate(job.read, sizes)

  async function readAt(at: BlockId) {
    const jobs = toJobs()
    await inParallel(split(jobs.filter(shares), sizes), (group) => answer(client, group, at, send))
    return finish(client, jobs, at, send)
  }

  if (!isMoving(block)) return readAt(block)
  // One request is at one block by itself, which saves asking what the block is.
  const jobs = toJobs()
  const shared = jobs.filter(({ read }) => read.transaction.block === undefined)
  if (shared.every(shares) && split(shared, sizes).length < 2) {
    if (shared.length) await ask(client, shared, firstChoice(client, shared, block), send)
    if (shared.every((job) => job.answer)) return finish(client, jobs, block, send)
  }
  return atPinnedBlock(client, block, send, readAt)
}

function toSizes({ maxCalls = USUAL_CALLS, maxBytes = MAX_BYTES }: MulticallOptions): Sizes {
  for (const [name, size] of Object.entries({ maxCalls, maxBytes })) {
    if (!Number.isSafeInteger(size) || size < 1) throw unexpected(name, 'a positive integer', size)
  }
  return { maxCalls, maxBytes: Math.min(maxBytes, MAX_BYTES) }
}

function multicall3At({ chain }: Client, block: BlockId) {
  const { address, fromBlock = 0n } = chain?.multicall3 ?? {}
  const isEarlier = (typeof block === 'bigint' || typeof block === 'number') && block < fromBlock
  return isEarlier ? undefined : address
}

function firstChoice(client: Client, calls: readonly Call[], block: BlockId) {
  const address = multicall3At(client, block)
  return address ? multicall3(address, calls, block) : deployless(calls, block)
}

/** Gets what answers it can for one group. The jobs that are left without one are sent singly. */
async function answer(client: Client, group: Job[], block: BlockId, options: SendOptions) {
  const address = multicall3At(client, block)
  if (address) await ask(client, group, multicall3(address, group, block), options)
  let rest = group.filter((job) => !job.answer)
  while (rest.length) {
    const reached = await ask(client, rest, deployless(rest, block), options)
    rest = reached ? rest.slice(reached) : []
  }
}

/** Records the answers to `request`, and says how many of the jobs it reached. */
async function ask(
  client: Client,
  jobs: readonly Job[],
  request: RpcRequest<Answers>,
  options: SendOptions,
): Promise<number> {
  try {
    const answers = await client.send(request, options)
    for (const [i, each] of answers.entries()) (jobs[i] as Job).answer = each
    return answers.length
  } catch (error) {
    // The node may refuse the aggregate and take its parts. If not, the first part will say why.
    const isTooLarge = isError(error, 'rpc.http-error') && error.details.httpStatus === 413
    if (isTooLarge || isError(error, 'rpc.node-error')) return 0
    throw error
  }
}

async function finish(client: Client, jobs: readonly Job[], block: BlockId, options: SendOptions) {
  const results: unknown[] = jobs.map(() => undefined)
  await inParallel(jobs, async ({ read, answer }, i) => {
    if (answer?.success) {
      results[i] = read.decode(answer.data)
      return
    }
    const pinned = read.transaction.block === undefined ? read.with({ block }) : read
    results[i] = await (answer
      ? pinned.recover(asRevert(answer), client, options)
      : client.send(pinned, options))
  })
  return results
}

/** The error that a node gives for this revert, so that a read recovers as it would by itself. */
function asRevert({ data }: Answer) {
  const message = 'execution reverted'
  const details = { method: 'eth_call', inDoubt: false, code: 3, message, data }
  return new EthwrightError('rpc.node-error', `eth_call failed: ${message}`, details)
}

/** Runs `task` for each item, a few at a time. After a failure it starts no more. */
async function inParallel<Item>(
  items: readonly Item[],
  task: (item: Item, index: number) => Promise<void>,
): Promise<void> {
  let next = 0
  let first: { index: number; error: unknown } | undefined
  async function work() {
    while (!first && next < items.length) {
      const index = next++
      await task(items[index] as Item, index).catch((error) => {
        if (!first || index < first.index) first = { index, error }
      })
    }
  }
  await Promise.all(Array.from({ length: MAX_IN_FLIGHT }, work))
  if (first) throw first.error
}
