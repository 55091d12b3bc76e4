import { type Address, type Hex, keccak256, textToBytes } from '@ethwright/primitives'
import { getLogs, type Log, type LogFilter } from '@ethwright/rpc-core'
import { invalidOption } from './failure.js'

/** Which logs are wanted, whatever their block. */
export type LogSelection = Pick<LogFilter, 'address' | 'topics'>

/** A checked selection, in the one spelling that all equivalent ones share. */
export interface Filter {
  readonly address: readonly Address[] | undefined
  readonly topics: readonly (readonly Hex[] | null)[]
}

export function toFilter({ address, topics }: LogSelection): Filter {
  const checked = getLogs({ address, topics }).params[0] as {
    address?: Address | Address[]
    topics?: (Hex | Hex[] | null)[]
  }
  const positions = (checked.topics ?? []).map((topic) => (topic?.length ? toSet(topic) : null))
  if (positions.length > 4) throw invalidOption('topics', 'at most 4 positions', positions.length)
  return {
    address: checked.address && toSet(checked.address),
    topics: withoutTrailingWildcards(positions),
  }
}

export function matches({ address, topics }: Filter, log: Log): boolean {
  if (address && !address.includes(log.address)) return false
  return topics.every((any, i) => !any || any.includes(log.topics[i] as Hex))
}

/** The values that one position of a filter allows, if it does not allow all. */
export type List = readonly Hex[] | null | undefined

/** A filter's addresses, then the values of each topic. */
export function listsOf({ address, topics }: Filter): List[] {
  return [address, ...topics]
}

export function withLists([address, ...topics]: readonly List[]): Filter {
  return { address: address ?? undefined, topics: topics.map((list) => list ?? null) }
}

/** Filters whose lists are no longer than `sizes`. Each log of `filter` matches exactly one. */
export function splitFilter(filter: Filter, sizes: readonly number[]): Filter[] {
  let parts: List[][] = [[]]
  for (const [at, list] of listsOf(filter).entries()) {
    const size = sizes[at] ?? 1
    const length = Math.ceil((list?.length ?? 1) / size)
    const pieces = Array.from({ length }, (_, i) => list?.slice(i * size, (i + 1) * size))
    parts = parts.flatMap((part) => pieces.map((piece) => [...part, piece]))
  }
  return parts.map(withLists)
}

/** A short name for a filter, by which a cursor is tied to it. */
export function fingerprint({ address, topics }: Filter): string {
  return keccak256(textToBytes(JSON.stringify([address ?? null, topics]))).slice(0, 34)
}

/** The narrowest filter that matches `log` as well as all that `filter` matches. */
export function widen({ address, topics }: Filter, log: Log): Filter {
  const positions = topics.map((any, i) => {
    const topic = log.topics[i]
    return any && topic ? toSet([...any, topic]) : null
  })
  return {
    address: address && toSet([...address, log.address]),
    topics: withoutTrailingWildcards(positions),
  }
}

/** The filter as it is sent. Lists of one are unwrapped, since every node knows that form. */
export function toSelection({ address, topics }: Filter): LogSelection {
  return {
    address: address?.length === 1 ? address[0] : address,
    topics: topics.length ? topics.map((any) => (any?.length === 1 ? any[0] : any)) : undefined,
  }
}

function toSet(values: Hex | Hex[]): Hex[] {
  return [...new Set([values].flat())].sort()
}

// Nodes disagree on whether a final wildcard requires a topic to be there.
function withoutTrailingWildcards(topics: Filter['topics']): Filter['topics'] {
  return topics.slice(0, topics.findLastIndex(Boolean) + 1)
}
