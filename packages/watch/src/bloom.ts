import {
  type BytesLike,
  bytesToHex,
  type Hex,
  hexToBytes,
  keccak256Bytes,
  toAddress,
  toHex,
} from '@ethwright/primitives'
import { invalidOption } from './failure.js'
import { type Filter, type LogSelection, toFilter } from './filter.js'

const SIZE = 256

/**
 * The 256-byte bloom of some logs, as a block or a receipt carries it.
 *
 * @example
 * createBloom(receipt.logs) === receipt.logsBloom // true
 */
export function createBloom(
  logs: Iterable<{ readonly address: string; readonly topics: readonly BytesLike[] }>,
): Hex {
  const bloom = new Uint8Array(SIZE)
  if (!logs?.[Symbol.iterator]) throw invalidOption('logs', 'a list', logs)
  for (const log of logs) {
    if (!Array.isArray(log?.topics)) throw invalidOption('log.topics', 'a list', log?.topics)
    const topics = log.topics.map((topic) => toHex(topic, 'log.topics', 32))
    for (const entry of [toAddress(log.address, 'log.address'), ...topics]) {
      for (const [at, mask] of bitsOf(entry)) bloom[at] = (bloom[at] as number) | mask
    }
  }
  return bytesToHex(bloom)
}

/** The bloom of all the logs that went into any of `blooms`. */
export function mergeBlooms(blooms: Iterable<BytesLike>): Hex {
  const merged = new Uint8Array(SIZE)
  if (!blooms?.[Symbol.iterator]) throw invalidOption('blooms', 'a list', blooms)
  for (const bloom of blooms) {
    toBloom(bloom).forEach((byte, at) => {
      merged[at] = (merged[at] as number) | byte
    })
  }
  return bytesToHex(merged)
}

/** Whether `address` may have emitted one of a bloom's logs. Only `false` is certain. */
export function bloomHasAddress(bloom: BytesLike, address: string): boolean {
  return has(toBloom(bloom), bitsOf(toAddress(address)))
}

/** Whether one of a bloom's logs may have `topic`, in any position. Only `false` is certain. */
export function bloomHasTopic(bloom: BytesLike, topic: BytesLike): boolean {
  return has(toBloom(bloom), bitsOf(toHex(topic, 'topic', 32)))
}

/** Whether `bytes`, of any length, may have gone into a bloom. Only `false` is certain. */
export function bloomHas(bloom: BytesLike, bytes: BytesLike): boolean {
  return has(toBloom(bloom), bitsOf(toHex(bytes, 'bytes')))
}

/** Whether one of a bloom's logs may match `filter`. Only `false` is certain. */
export function bloomMatchesFilter(bloom: BytesLike, filter: LogSelection): boolean {
  if (!filter) throw invalidOption('filter', '{ address, topics }', filter)
  return admits(bloom, toFilter(filter))
}

export function admits(bloom: BytesLike, { address, topics }: Filter): boolean {
  const bytes = toBloom(bloom)
  return [address, ...topics].every(
    (any) => !any || bitsOfAll(any).some((bits) => has(bytes, bits)),
  )
}

type Bits = [at: number, mask: number][]

// A stream tests each block against its filter, which may have thousands of values to hash.
const bitsByList = /* @__PURE__ */ new WeakMap<readonly Hex[], Bits[]>()

function bitsOfAll(list: readonly Hex[]): Bits[] {
  const bits = bitsByList.get(list) ?? list.map(bitsOf)
  bitsByList.set(list, bits)
  return bits
}

/**
 * Whether a block's bloom shows that it has logs, and can rule some out. Chains that compute no
 * blooms leave the field out, or fill it with zeros or ones.
 */
export function isTelling(bloom: Hex | undefined): bloom is Hex {
  return bloom?.length === SIZE * 2 + 2 && !/^0x(0+|f+)$/.test(bloom)
}

function toBloom(bloom: BytesLike): Uint8Array {
  return hexToBytes(toHex(bloom, 'bloom', SIZE))
}

function has(bloom: Uint8Array, bits: Bits): boolean {
  return bits.every(([at, mask]) => (bloom[at] as number) & mask)
}

/** The low 11 bits of each of the hash's first three byte pairs count from the bloom's last bit. */
function bitsOf(entry: Hex): Bits {
  const hash = keccak256Bytes(entry)
  return [0, 2, 4].map((i) => {
    const bit = (((hash[i] as number) << 8) | (hash[i + 1] as number)) & 2047
    return [SIZE - 1 - (bit >> 3), 1 << (bit & 7)]
  })
}
