import type { Hex } from '@ethwright/primitives'
import type { Block } from '@ethwright/rpc-core'
import type { Checkpoint } from './history.js'

/** What a stream delivers from each block, and how it takes that back. */
export interface Source<Added, Removed> {
  /** Ties a cursor to this source. */
  readonly filter: string
  /** The most characters that a cursor may take as JSON. */
  readonly maxCursorSize: number
  /** The items of each of `blocks`, or of the first few of them. Each block is the last one's child. */
  read(blocks: readonly [Block, ...Block[]]): Promise<Added[][]>
  readonly old?: OldBlocks<Added>
  pack(item: Added): string
  isPacked(text: string): boolean
  /** What `pack` was given, as it is taken back. */
  unpack(text: string, block: Checkpoint): Removed
  /**
   * The items that the node still has of a block that may be an orphan. Absent where they may
   * differ from those that were delivered.
   */
  reread?(block: Checkpoint): Promise<Added[]>
}

/** A faster way through blocks that are at least `depth` deep, which does not read each header. */
export interface OldBlocks<Added> {
  readonly depth: number
  /** The hash of the last block up to a height so deep, from a node that has not stalled there. */
  hashAt(height: number): Promise<Hex | undefined>
  read(from: number, to: number): AsyncIterable<{ last: Block; added: Added[] }>
  blockOf(item: Added): Checkpoint
}
