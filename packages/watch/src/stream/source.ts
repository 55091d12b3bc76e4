import type { Hex } from '@ethwright/primitives'
import type { Block } from '@ethwright/rpc-core'
import type { Entry } from './history.js'

/** What a stream delivers from each block, and how it takes that back. */
export interface Source<Added, Removed> {
  /** Ties a cursor to this source. */
  readonly filter: string
  /** The most characters of packed items that a cursor may hold. */
  readonly room: number
  /** The items of each of `blocks`, or of the first few of them. */
  read(blocks: readonly [Block, ...Block[]]): Promise<Added[][]>
  /** A faster way through blocks that are too old for a reorg, and at least `depth` blocks deep. */
  readonly old?: {
    readonly depth: number
    /** The hash of a block that is so deep, from a node that has not stalled there. */
    hashAt(height: number): Promise<Hex>
    read(from: number, to: number): AsyncIterable<{ last: Block; added: Added[] }>
  }
  pack(item: Added): string
  isPacked(text: string): boolean
  /** What was delivered from an orphaned block, or `undefined` if nobody has it any more. */
  recall(entry: Entry): Promise<Removed[] | undefined>
}
