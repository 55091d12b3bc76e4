import { isError } from '@ethwright/primitives'
import { type Block, getFeeHistory } from '@ethwright/rpc-core'
import { isTelling } from '../bloom.js'
import { isAbsence, isRefusal } from '../failure.js'
import { type Session, send } from '../session.js'
import { readAtOrAfter, readBlock, unlessAbsent } from './header.js'
import { GROUP } from './together.js'

/** @limit Requests for the first block with a transaction in a range, before the rest is sampled. */
const MAX_THOROUGH = 1024
/** Past that, the distance between the blocks that are read doubles after this many. */
const SAMPLES_PER_STRIDE = 32
/** After so many idle blocks in a row, the fee history is the cheaper way to find the next busy one. */
const IDLE_RUN = 32
/** Blocks of fee history to ask for at once. Some nodes give fewer, so a refusal moves to the next. */
const FEE_HISTORY_LENGTHS = [1024, 256, 64]

/** Whether a block may have logs. One that has not says nothing about what a node keeps. */
export function isBusy({ transactions, logsBloom }: Block): boolean {
  return transactions.length > 0 || isTelling(logsBloom)
}

/** The busy blocks from `from` up to `to`. A height that has no block must be one that was skipped. */
export async function* busyBlocksUp(
  session: Session,
  from: number,
  to: number,
): AsyncGenerator<Block> {
  let requests = 0
  let idle = 0
  const lengths = [...FEE_HISTORY_LENGTHS]
  for (let at = from; at <= to; ) {
    if (lengths[0] && idle >= IDLE_RUN && requests < MAX_THOROUGH) {
      requests++
      const count = Math.min(lengths[0], to - at + 1)
      const skipped = await countIdle(session, at, count)
      if (skipped === undefined) lengths.shift()
      at += skipped ?? 0
      if (skipped === count) continue
    }
    const stride = 2 ** Math.ceil(Math.max(requests - MAX_THOROUGH, 0) / SAMPLES_PER_STRIDE)
    // On most chains the first block is busy, so it is read alone.
    const length = Math.min(requests ? GROUP : 1, Math.floor((to - at) / stride) + 1)
    const heights = Array.from({ length }, (_, i) => at + i * stride)
    const blocks = await Promise.all(heights.map((each) => unlessAbsent(readBlock(session, each))))
    requests += length
    for (const [i, height] of heights.entries()) {
      if (height < at) continue
      const block = blocks[i] ?? (await readAtOrAfter(session, height))
      at = Number(block.number) + stride
      idle = isBusy(block) ? 0 : idle + 1
      if (isBusy(block) && block.number <= to) yield block
    }
  }
}

/** The busy blocks that the node has from `from` down to `to`. */
export async function* busyBlocksDown(
  session: Session,
  from: number,
  to: number,
): AsyncGenerator<Block> {
  for (let at = from; at >= to; ) {
    const length = Math.min(at === from ? 1 : GROUP, at - to + 1)
    const group = Array.from({ length }, (_, i) => unlessAbsent(readBlock(session, at - i)))
    for (const block of await Promise.all(group)) if (block && isBusy(block)) yield block
    at -= length
  }
}

/** How many of `count` blocks from `from` on used no gas, in a row, if the node will say. */
async function countIdle(session: Session, from: number, count: number) {
  const result = await send(session, getFeeHistory(count, from + count - 1)).catch((error) => {
    // Without the fee history a long range is only sampled, so a passing failure must not end its use.
    const isUnserved = isRefusal(error) || isAbsence(error) || isError(error, 'rpc.invalid-result')
    if (!isUnserved) throw error
  })
  if (result?.oldestBlock !== BigInt(from) || result.gasUsedRatio.length !== count) return
  const busy = result.gasUsedRatio.findIndex((ratio) => ratio > 0)
  return busy < 0 ? count : busy
}
