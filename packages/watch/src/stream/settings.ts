import type { Integer } from '@ethwright/primitives'
import type { BlockTag } from '@ethwright/rpc-core'
import { invalidOption } from '../failure.js'
import { type HeadTag, toCount, toHeight, type WatchOptions } from '../options.js'
import { type Cursor, MAX_WINDOW } from './cursor.js'

/** Options of both kinds of stream. */
export interface StreamOptions extends WatchOptions {
  /** Where to start if there is no `cursor`. By default, after the newest confirmed block. */
  readonly fromBlock?: Integer | Exclude<BlockTag, 'pending'> | undefined
  /** The cursor of the last update that was applied. The stream carries on from there. */
  readonly cursor?: Cursor | null | undefined
  /** How many confirmations a block needs, itself included, or a tag. The default is 1. */
  readonly confirmations?: Integer | 'safe' | 'finalized' | undefined
  /**
   * How many of the newest delivered blocks can be taken back. The default is the chain's finality
   * depth, and at least 128. Where the chain states none, that is 768 s of blocks, by its
   * `blockTime` or else by its headers.
   */
  readonly reorgWindow?: number | undefined
}

/** The names of the options that every stream has. */
export const STREAM_OPTIONS = ['fromBlock', 'cursor', 'confirmations', 'reorgWindow']

export interface Settings {
  readonly fromBlock: number | HeadTag | undefined
  readonly cursor: Cursor | undefined
  /** The stream stays `distance` blocks behind the block with this tag. */
  readonly tag: HeadTag
  readonly distance: number
  /** Absent if it is to follow the chain's finality. */
  readonly window: number | undefined
}

export function toSettings(options: StreamOptions): Settings {
  const { fromBlock, confirmations = 1, reorgWindow } = options
  const isTag = typeof confirmations === 'string'
  if (isTag && confirmations !== 'safe' && confirmations !== 'finalized') {
    throw invalidOption('confirmations', "a number, 'safe' or 'finalized'", confirmations)
  }
  return {
    fromBlock: fromBlock === undefined ? undefined : toHeight(fromBlock, 'fromBlock'),
    cursor: options.cursor ?? undefined,
    tag: isTag ? confirmations : 'latest',
    distance: isTag ? 0 : Math.max(toCount(confirmations, 'confirmations', 0) - 1, 0),
    window:
      reorgWindow === undefined ? undefined : toCount(reorgWindow, 'reorgWindow', 0, MAX_WINDOW),
  }
}
