import { EthwrightError } from '@ethwright/primitives'
import type { Block } from '@ethwright/rpc-core'
import { countFailures, isLasting, isUnauthorized } from '../failure.js'
import { readBlock, readHeight } from '../read/header.js'
import { backOff, type Session } from '../session.js'
import { MAX_STEP } from './advance.js'
import { followBeat } from './beat.js'
import { type Cursor, fromCursor, toCursor } from './cursor.js'
import { type Follower, roomOf } from './follower.js'
import { emptyHistory, type History, nextHeight, shed } from './history.js'
import { createPace } from './pace.js'
import { checkChain, poll } from './poll.js'
import type { Settings } from './settings.js'
import type { Source } from './source.js'
import { watchHead } from './stall.js'
import { createWait } from './wake.js'

/** One step of a stream. Undo `removed`, apply `added` and store `cursor`, all or none. */
export interface StreamUpdate<Added, Removed = Added> {
  /** What earlier updates added and a reorg has orphaned, newest first. */
  readonly removed: Removed[]
  /** What is new, oldest first. */
  readonly added: Added[]
  readonly cursor: Cursor
  /** With this update applied, the consumer holds everything up to and including this block. */
  readonly blockNumber: bigint
  /** Whether that was the newest confirmed block when the node was last asked. */
  readonly caughtUp: boolean
}

/** The updates of a stream. It reads on only when asked for the next, and outlives failures. */
export async function* follow<Added, Removed>(
  session: Session,
  source: Source<Added, Removed>,
  settings: Settings,
): AsyncGenerator<StreamUpdate<Added, Removed>> {
  const follower = await start(session, source, settings)
  const wait = createWait(session)
  const restAfter = followBeat(session.client)
  const noteHead = watchHead(session, follower.pace, settings.tag)
  let isCaughtUp = false

  function update(added: Added[]): StreamUpdate<Added, Removed> {
    const { history, removed = [], chainId, target } = follower
    follower.removed = undefined
    const cursor = toCursor(shed(history, roomOf(follower)), chainId, source.filter)
    const reached = nextHeight(history) - 1
    isCaughtUp = reached >= target
    return { removed, added, cursor, blockNumber: BigInt(reached), caughtUp: isCaughtUp }
  }

  // Without this cursor, a restart before the first block would start later, and leave a hole.
  if (!settings.cursor && settings.fromBlock === undefined) yield update([])

  let failures = 0
  let judge = countFailures()
  function noteProgress() {
    failures = 0
    judge = countFailures()
  }

  for (;;) {
    const askedAt = performance.now()
    let head: Block
    try {
      head = await readBlock(session, settings.tag)
      for await (const added of poll(follower, head)) {
        noteProgress()
        yield update(added)
      }
    } catch (error) {
      if (follower.removed) yield update([])
      if (judge(error) === 'give-up') throw error
      follower.step = 1
      await backOff(session, error, ++failures)
      continue
    }
    noteProgress()
    noteHead(head)
    if (follower.removed || !isCaughtUp) yield update([])
    await wait(restAfter({ head, askedAt }))
  }
}

async function start<Added, Removed>(
  session: Session,
  source: Source<Added, Removed>,
  settings: Settings,
): Promise<Follower<Added, Removed>> {
  const { cursor } = settings
  const stored =
    cursor === undefined ? undefined : fromCursor(cursor, source.filter, source.isPacked)
  for (let failures = 1; ; failures++) {
    try {
      const chainId = await checkChain(session, session.client.chain?.id)
      if (cursor && cursor.chainId !== chainId) {
        const message = `The cursor is for chain ${cursor.chainId}, but the node is on chain ${chainId}`
        throw new EthwrightError('watch.cursor-mismatch', message, { field: 'chainId' })
      }
      const history = stored ?? (await firstHistory(session, settings))
      const progress = { history, removed: undefined, target: -1, step: MAX_STEP, staleHeads: 0 }
      return { session, source, settings, chainId, pace: createPace(session), ...progress }
    } catch (error) {
      // A key that has never worked is a mistake. One that stops working may be an outage.
      if (isLasting(error) || isUnauthorized(error)) throw error
      await backOff(session, error, failures)
    }
  }
}

async function firstHistory(session: Session, settings: Settings): Promise<History> {
  const { fromBlock, tag, distance } = settings
  if (fromBlock !== undefined) return emptyHistory(await readHeight(session, fromBlock))
  return emptyHistory(Math.max((await readHeight(session, tag)) - distance + 1, 0))
}
