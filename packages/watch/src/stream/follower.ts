import type { Session } from '../session.js'
import { overheadOf, windowWithin } from './cursor.js'
import { CLOSE, type History } from './history.js'
import type { Pace } from './pace.js'
import type { Settings } from './settings.js'
import type { Source } from './source.js'

/** A stream between two steps. */
export interface Follower<Added, Removed> {
  readonly session: Session
  readonly source: Source<Added, Removed>
  readonly settings: Settings
  readonly chainId: number
  readonly pace: Pace
  history: History
  /** What has been taken out of the history and not yet delivered as removed. */
  removed: Removed[] | undefined
  /** The height that the stream is making for. */
  target: number
  /** How many blocks to read at once. Fewer after a failure, so that a poor link still gets on. */
  step: number
  /** How many polls in a row have found an older head on another fork, and no sign of the tip. */
  staleHeads: number
}

/** How many of the newest delivered blocks can be taken back. */
export function windowOf({ settings, pace, source }: Follower<unknown, unknown>): number {
  const usual = Math.min(Math.max(pace.finalityDepth, CLOSE), windowWithin(source.maxCursorSize))
  return settings.window ?? usual
}

/** The most characters of packed items that a cursor may hold. */
export function roomOf(follower: Follower<unknown, unknown>): number {
  return follower.source.maxCursorSize - overheadOf(windowOf(follower))
}
