import type { ReadOperation } from '../operation.js'
import { isReadOnly } from '../target.js'
import type { Call } from './answer.js'

/** How much one aggregated call may hold. */
export interface Sizes {
  readonly maxCalls: number
  readonly maxBytes: number
}

// With the aggregator's own code, this stays under the 49,152 bytes of EIP-3860.
/** @limit Calls in one aggregated request, in bytes. A larger read is sent by itself. */
export const MAX_BYTES = 48_000
export const USUAL_CALLS = 500

/** The target and the length that go with each call's data. */
const HEAD_BYTES = 24

const sizeOf = ({ data }: Call) => HEAD_BYTES + data.length / 2 - 1

/**
 * Whether a read gives the same answer from inside another contract. That contract would stand in
 * for its `from`, ignore its other fields, and let one call's writes reach the next.
 */
export function canAggregate(read: ReadOperation, { maxBytes }: Sizes): boolean {
  const { transaction, callOverrides, item } = read
  // Without outputs, only the read's own request tells success from an account with no code.
  if (callOverrides || !item?.outputs?.length || !isReadOnly(item)) return false
  for (const key in transaction) {
    const isSet = transaction[key as keyof typeof transaction] !== undefined
    if (isSet && key !== 'to' && key !== 'data') return false
  }
  return sizeOf(transaction) <= maxBytes
}

/** `items` in order, in as few groups as the sizes allow. */
export function split<Item extends Call>(items: readonly Item[], sizes: Sizes): Item[][] {
  const groups: Item[][] = []
  let group: Item[] | undefined
  let bytes = 0
  for (const item of items) {
    bytes += sizeOf(item)
    if (!group || group.length >= sizes.maxCalls || bytes > sizes.maxBytes) {
      group = []
      groups.push(group)
      bytes = sizeOf(item)
    }
    group.push(item)
  }
  return groups
}
