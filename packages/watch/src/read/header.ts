import type { Hex } from '@ethwright/primitives'
import { type Block, getBlock } from '@ethwright/rpc-core'
import { historyUnavailable, isAbsence, isLasting, lagging } from '../failure.js'
import type { HeadTag } from '../options.js'
import { type Session, send } from '../session.js'
import { askTogether, type Outcome } from './together.js'

/** No node prunes so near its head, so what is missing there is lag. */
const NEVER_PRUNED = 16

/** The blocks on either side of a height. */
export interface Surroundings {
  /** The block at the height or the last one before it. A chain that has no block 0 has none. */
  readonly before: Block | undefined
  /** Its child. */
  readonly after: Block
}

export async function readBlock(session: Session, id: number | HeadTag): Promise<Block> {
  const block = await send(session, getBlock(id))
  if (!block || (typeof id === 'number' && block.number !== BigInt(id))) throw lagging(id)
  const height = Number(block.number)
  if (id === 'latest' || height > session.node.head) session.node.head = height
  return block
}

export async function readHeight(session: Session, id: number | HeadTag): Promise<number> {
  return typeof id === 'number' ? id : Number((await readBlock(session, id)).number)
}

/** The block with this hash, whether or not it is still on the chain, if the node has it. */
export async function readByHash(session: Session, hash: Hex): Promise<Block | undefined> {
  const block = await unlessAbsent(send(session, getBlock(hash)))
  return block?.hash === hash ? block : undefined
}

/** What `reading` gives, or `undefined` if the node says that it has no such block. */
export function unlessAbsent<Result>(reading: Promise<Result>): Promise<Result | undefined> {
  return reading.catch((error) => (isAbsence(error) ? undefined : Promise.reject(error)))
}

/** The block at `height` or, if the chain has skipped that height, the last one before it. */
export function readAtOrBefore(session: Session, height: number): Promise<Block | undefined> {
  return readBlock(session, height).catch(
    async (error) => (await readSurroundings(session, height, error)).before,
  )
}

/** The block at `height` or, if the chain has skipped that height, the first one after it. */
export function readAtOrAfter(session: Session, height: number): Promise<Block> {
  return readBlock(session, height).catch(async (error) => {
    const { before, after } = await readSurroundings(session, height, error)
    return before?.number === BigInt(height) ? before : after
  })
}

/**
 * Looks into a height for which the node gave `failure` and no block. Some chains skip heights, and
 * their nodes say so in many ways, one of them the `null` of a node that lags. So no wording is
 * believed: the proof is a later block whose parent is an earlier one. Without it, this throws.
 */
export async function readSurroundings(
  session: Session,
  height: number,
  failure: unknown,
): Promise<Surroundings> {
  if (!isAbsence(failure) || (isLasting(failure) && height > 0)) throw failure
  let after = await findFirstAfter(session, height)
  while (after) {
    const before = await readByHash(session, after.parentHash)
    if (!before && after.number === 1n) return { before, after }
    if (!before || before.number >= after.number) {
      const isPruned = await hasLostWhatPrecedes(session, after, height)
      throw isPruned ? historyUnavailable(height, 'blocks') : failure
    }
    if (before.number <= height) return { before, after }
    after = before
  }
  throw failure
}

export function mayBePruned(session: Session, height: number | bigint): boolean {
  return session.node.head - Number(height) > NEVER_PRUNED
}

/** The first block after a run of heights without one, which may be millions long. */
async function findFirstAfter(session: Session, height: number): Promise<Block | undefined> {
  const { head } = session.node
  let absent = height
  let found: Block | undefined
  for (let stride = 1; !found && absent < head; stride *= 2) {
    const at = Math.min(absent + stride, head)
    found = await unlessAbsent(readBlock(session, at))
    if (!found) absent = at
  }
  while (found && Number(found.number) - absent > 1) {
    const at = Math.floor((absent + Number(found.number)) / 2)
    const block = await unlessAbsent(readBlock(session, at))
    if (block) found = block
    else absent = at
  }
  return found
}

/** Whether one node has reached `block`, and has neither its parent nor one at the earlier `height`. */
async function hasLostWhatPrecedes(session: Session, block: Block, height: number) {
  if (!mayBePruned(session, height)) return false
  // On a fast chain, `block` itself may have been pruned by now.
  const requests = [getBlock('latest'), getBlock(block.parentHash), getBlock(height)] as const
  const [head, parent, earlier] = await askTogether(session, requests)
  const isLost = ({ result, error }: Outcome<Block | null>) => (error ? isAbsence(error) : !result)
  const isSkipped = earlier.result && earlier.result.number !== BigInt(height)
  const hasReached = (head.result?.number ?? -1n) >= block.number
  return hasReached && isLost(parent) && Boolean(isSkipped || isLost(earlier))
}
