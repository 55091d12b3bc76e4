import { randomBytes, randomInt } from 'node:crypto'
import type { Hex } from '@ethwright/primitives'

let pool = randomBytes(0)
let used = 0

/** `size` random bytes, as one flat string like those that `JSON.parse` gives. */
export function randomHex(size: number): Hex {
  if (used + size > pool.length) [pool, used] = [randomBytes(Math.max(size, 65_536)), 0]
  used += size
  return flat<Hex>(`0x${pool.toString('hex', used - size, used)}`)
}

export const randomAddress = () => randomHex(20)

/** A token amount of up to 80 bits: about a million tokens of 18 decimals. */
export const randomAmount = () => BigInt(randomHex(10))

export const randomBelow = (limit: number) => randomInt(limit)

export function toWord(value: Hex | bigint | number): Hex {
  const digits = typeof value === 'string' ? value.slice(2) : value.toString(16)
  return flat<Hex>(`0x${digits.padStart(64, '0')}`)
}

/** A copy as it would arrive over the wire. Joined strings would be flattened on the clock. */
export function flat<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value))
}

export function times<Item>(length: number, make: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => make(index))
}
