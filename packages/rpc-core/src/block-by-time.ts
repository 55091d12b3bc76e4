import { EthwrightError, type Integer, toUint } from '@ethwright/primitives/core'
import type { Client } from './client.js'
import { invalidArgument } from './params/value.js'
import type { Block } from './reply/block.js'
import type { SendOptions } from './request.js'
import { getBlock } from './requests/block.js'

/**
 * The last block at or before `time` (a `Date`, or seconds since 1970), or `null` if the chain is
 * younger. It takes a handful of requests, and at worst twice the logarithm of the chain's height.
 */
export async function findBlockByTime(
  client: Client,
  time: Date | Integer,
  options?: SendOptions,
): Promise<Block | null> {
  const target = toUint(time instanceof Date ? Math.floor(time.getTime() / 1000) : time, 'time')
  // As seconds this is past the year 5000, so it can only be a slip such as `Date.now()`.
  if (target > 100_000_000_000n) throw invalidArgument('time', 'seconds, not milliseconds', time)
  async function read(block: bigint | 'latest'): Promise<Block> {
    const found = await client.send(getBlock(block), options)
    if (found && (block === 'latest' || found.number === block)) return found
    const message = `The node lacks block ${block}; use one that keeps the whole chain`
    throw new EthwrightError('rpc.block-missing', message, { block })
  }

  let high = await read('latest')
  if (high.timestamp <= target) return high
  let low = await read(0n)
  if (low.timestamp > target) return null
  // Interpolating is quick where blocks are regular; halving in turn bounds it where they are not.
  for (let step = 0; high.number - low.number > 1n; step++) {
    const span = high.number - low.number
    const offset =
      step % 2 ? span / 2n : (span * (target - low.timestamp)) / (high.timestamp - low.timestamp)
    const probe = await read(low.number + (offset || 1n))
    if (probe.timestamp <= target) low = probe
    else high = probe
  }
  return low
}
