import type { Hex } from '@ethwright/primitives'
import type { Block } from '@ethwright/rpc-core'

/** A block that the consumer has been brought up to. */
export interface Checkpoint {
  readonly number: number
  readonly hash: Hex
}

/** A block whose contents were delivered and may have to be taken back. */
export interface Entry extends Checkpoint {
  /** What was delivered, packed; or only how many items, once they have been shed. */
  readonly items: readonly string[] | number
  /** The length of the packed items as JSON. */
  readonly size: number
}

/** All that a stream knows of the chain that its consumer holds. */
export interface History {
  readonly fromBlock: number
  /** The newest block that cannot be taken back, or `null` while everything delivered can. */
  readonly floor: Checkpoint | null
  /** The blocks after the floor, oldest first, with no gaps. */
  readonly entries: readonly Entry[]
  /** No block of this history is later than this, in seconds. */
  readonly timestamp: number
}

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

/** Whether `block`, which is one higher than `parent`, is built on it. */
export function isChild(block: Header, parent: Pick<Checkpoint, 'hash'> | null): boolean {
  // Hardhat gives the blocks that it mines in bulk a parent hash of zeros.
  return !parent || block.parentHash === parent.hash || /^0x0+$/.test(block.parentHash)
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

/** The history with `blocks` added, of which the newest `window` can be taken back. */
export function extend(
  history: History,
  blocks: readonly { readonly header: Header; readonly items: readonly string[] }[],
  window: number,
): History {
  const added = blocks.map(({ header, items }) => toEntry(checkpointOf(header), items))
  const entries = [...history.entries, ...added]
  const excess = Math.max(entries.length - window, 0)
  const dropped = entries[excess - 1]
  return {
    fromBlock: history.fromBlock,
    floor: dropped ? checkpointOf(dropped) : history.floor,
    entries: entries.slice(excess),
    timestamp: Math.max(history.timestamp, ...blocks.map(({ header }) => Number(header.timestamp))),
  }
}

/** The history after a leap to `block`, which is too old for a reorg. */
export function leapTo({ fromBlock }: History, block: Header): History {
  return { fromBlock, floor: checkpointOf(block), entries: [], timestamp: Number(block.timestamp) }
}

/** The history with the oldest items shed, so that the rest take at most `room` characters. */
export function shed(history: History, room: number): History {
  let total = 0
  const newestShed = history.entries.findLastIndex((entry) => {
    total += entry.size
    return total > room
  })
  if (newestShed < 0) return history
  const entries = history.entries.map((entry, at) =>
    at <= newestShed && entry.size ? toEntry(entry, (entry.items as string[]).length) : entry,
  )
  return { ...history, entries }
}

function checkpointOf(block: Checkpoint | Header): Checkpoint {
  return { number: Number(block.number), hash: block.hash }
}
