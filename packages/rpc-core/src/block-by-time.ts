import { EthwrightError, type Hex, type Integer, isError, toUint } from '@ethwright/primitives/core'
import { invalidArgument } from './params/value.js'
import type { Block } from './reply/block.js'
import type { Client } from './request.js'
import { getBlock } from './requests/block.js'
import { transientWait } from './retry.js'
import type { SendOptions } from './rpc-call.js'

/**
 * The last block at or before `time` (a `Date`, or seconds since 1970), or `null` if the chain is
 * younger. It takes a handful of requests, and at worst twice the logarithm of the chain's height
 * where every height has a block. The node need not keep the blocks before the one that is found. A
 * time before those that it keeps gives `rpc.block-missing`.
 */
export async function findBlockByTime(
  client: Client,
  time: Date | Integer,
  options?: SendOptions,
): Promise<Block | null> {
  if (!client?.send) throw invalidArgument('client', 'one from createClient', client)
  const target = toUint(time instanceof Date ? Math.floor(time.getTime() / 1000) : time, 'time')
  // As seconds this is past the year 5000, so it can only be a slip such as `Date.now()`.
  if (target > 100_000_000_000n) throw invalidArgument('time', 'seconds, not milliseconds', time)

  let refusal: unknown
  /** The block, or `null` in whatever way the node says that it has none. */
  async function read(id: bigint | Hex): Promise<Block | null> {
    try {
      const block = await client.send(getBlock(id), options)
      return (typeof id === 'bigint' ? block?.number : block?.hash) === id ? block : null
    } catch (error) {
      const isVerdict = isError(error, 'rpc.node-error') && transientWait(error) === undefined
      if (!isVerdict && !isError(error, 'rpc.lagging')) throw error
      refusal = error
      return null
    }
  }

  let high = await client.send(getBlock(), options)
  if (!high) throw missing('latest', 'The node has no latest block')
  if (high.timestamp <= target) return high
  let low = await read(0n)
  if (low && low.timestamp > target) return null

  // A height without a block is first taken for pruned, with all before it, and the search goes on
  // above it. It may also be one that the chain skipped, which the next block's parent then shows.
  for (;;) {
    let bottom = low?.number ?? 0n
    let firstMissing = low ? undefined : 0n
    for (let step = 0; high.number - bottom > 1n; step++) {
      // Interpolating is quick where blocks are regular; halving in turn bounds it elsewhere.
      const height: bigint =
        low?.number === bottom && step % 2 === 0
          ? interpolate(low, high, target)
          : (bottom + high.number) / 2n
      const probe = await read(height)
      if (probe && probe.timestamp > target) high = probe
      else {
        bottom = height
        low = probe ?? low
        firstMissing = probe ? undefined : (firstMissing ?? height)
      }
    }
    if (firstMissing === undefined) return low

    const parent: Block | null = await read(high.parentHash)
    if (!parent || parent.number >= high.number) {
      // Some chains begin at block 1.
      if (high.number <= 1n) return null
      const message = `The node keeps no block just before block ${high.number}, which is later than the time asked for; use one that keeps more history`
      throw missing(firstMissing, message, refusal)
    }
    if (parent.timestamp <= target) return parent
    high = parent
  }
}

/** The height between two blocks at which `target` would fall if blocks came at an even pace. */
function interpolate(low: Block, high: Block, target: bigint): bigint {
  const span = high.number - low.number
  const offset = (span * (target - low.timestamp)) / (high.timestamp - low.timestamp)
  return low.number + (offset || 1n)
}

function missing(block: bigint | 'latest', message: string, cause?: unknown) {
  return new EthwrightError('rpc.block-missing', message, { block }, cause)
}
