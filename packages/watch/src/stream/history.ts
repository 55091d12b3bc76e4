import type { Hex } from '@ethwright/primitives'
import type { Block } from '@ethwright/rpc-core'

/** A block that the consumer has been brought up to. */
export interface Checkpoint {
  readonly number: number
  readonly hash: Hex
}

/** A block whose contents were delivered and may have to be taken back. */
export interface Entry extends Checkpoint {
  /**
   * What was delivered from it, packed. Once items have been shed it is only their count, which
   * takes in the blocks since the entry before.
   */
  readonly items: readonly string[] | number
  /** The length of the packed items as JSON. */
  readonly size: number
}

/** All that a stream knows of the chain that its consumer holds. */
export interface History {
  readonly fromBlock: number
  /** The newest block that cannot be taken back, or `null` while everything delivered can. */
  readonly floor: Checkpoint | null
  /** Blocks after the floor, oldest first: the newest all, and of the older those that matter. */
  readonly entries: readonly Entry[]
  /** No block of this history is later than this, in seconds. */
  readonly timestamp: number
}

/** How many of the newest blocks each have an entry, since nearly every reorg ends among them. */
export const CLOSE = 128
/** Further back, a block without items has an entry only if it is the last in a stretch this long. */
export const STRETCH = 256
/** The most characters that an entry takes in a cursor, apart from its items. */
export const ENTRY_SIZE = 128

type Header = Pick<Block, 'number' | 'hash' | 'parentHash' | 'timestamp'>

export function emptyHistory(fromBlock: number): History {
  return { fromBlock, floor: null, entries: [], timestamp: 0 }
}

export function toEntry({ number, hash }: Checkpoint, items: Entry['items']): Entry {
  const size = typeof items === 'number' || !items.length ? 0 : JSON.stringify(items).length
  return { number, hash, items, size }
}

export function tipOf(history: History): Checkpoint | null {
  return history.entries.at(-1) ?? history.floor
}

export function nextHeight(history: History): number {
  return (tipOf(history)?.number ?? history.fromBlock - 1) + 1
}

/** Whether `block` is built on `parent`. Some chains skip heights between the two. */
export function isChild(block: Header, parent: Checkpoint | Header | null): boolean {
  if (!parent || block.parentHash === parent.hash) return true
  // Hardhat gives the blocks that it mines in bulk a parent hash of zeros.
  return /^0x0+$/.test(block.parentHash) && Number(block.number) === Number(parent.number) + 1
}

/**
 * Whether `checkpoint` is on a chain whose last block up to its height has `hash`. Only a node
 * without block 0 has no such block, and no reorg replaces block 0.
 */
export function confirms(hash: Hex | undefined, checkpoint: Checkpoint): boolean {
  return hash === undefined || hash === checkpoint.hash
}

/**
 * Whether a head that is no higher than the tip shows that the tip was orphaned. A head that may be
 * one of the tip's ancestors shows nothing: that is just what a lagging node reports.
 */
export function contradicts(history: History, head: Header): boolean {
  const known = [history.floor, ...history.entries].find(
    (checkpoint) => checkpoint?.number === Number(head.number),
  )
  return known ? known.hash !== head.hash : head.timestamp > history.timestamp
}

/**
 * The history with `added` after its tip, the last of them made at `timestamp`. Blocks up to height
 * `final` can no longer be taken back.
 */
export function extend(
  history: History,
  added: readonly Entry[],
  timestamp: bigint,
  final: number,
): History {
  const entries = [...history.entries, ...added]
  const settled = entries.findLastIndex((entry) => entry.number <= final)
  const floor = entries[settled]
  return {
    fromBlock: history.fromBlock,
    floor: floor ? checkpointOf(floor) : history.floor,
    entries: thin(entries.slice(settled + 1)),
    timestamp: Math.max(history.timestamp, Number(timestamp)),
  }
}

/** The history with the oldest items shed, so that the rest take at most `room` characters. */
export function shed(history: History, room: number): History {
  const lastFar = nextHeight(history) - 1 - CLOSE
  let total = 0
  const newestShed = history.entries.findLastIndex(({ number, size }) => {
    // So far back, an entry is there only for the sake of its items.
    total += size && number <= lastFar ? size + ENTRY_SIZE : size
    return total > room
  })
  if (newestShed < 0) return history
  const entries = history.entries.map((entry, at) =>
    at <= newestShed && entry.size ? toEntry(entry, countOf(entry)) : entry,
  )
  return { ...history, entries: thin(entries) }
}

/** Folds each far entry that holds no items into the next of its stretch, adding up their counts. */
function thin(entries: readonly Entry[]): Entry[] {
  const lastFar = (entries.at(-1)?.number ?? 0) - CLOSE
  const stretchOf = (entry: Entry) => Math.floor(entry.number / STRETCH)
  const thinned: Entry[] = []
  for (const entry of entries) {
    const previous = thinned.at(-1)
    const isFar = previous && previous.number <= lastFar && stretchOf(previous) === stretchOf(entry)
    if (isFar && countOf(previous) === 0) thinned[thinned.length - 1] = entry
    else if (isFar && !previous.size && !entry.size && entry.number <= lastFar) {
      thinned[thinned.length - 1] = toEntry(entry, countOf(previous) + countOf(entry))
    } else thinned.push(entry)
  }
  return thinned
}

function countOf({ items }: Entry): number {
  return typeof items === 'number' ? items : items.length
}

export function checkpointOf(block: Checkpoint | Header): Checkpoint {
  return { number: Number(block.number), hash: block.hash }
}
