import { describeValue } from './display.js'
import { EthwrightError } from './error.js'

/** An integer as Ethwright accepts it: a `bigint`, or a `number` that is a safe integer. */
export type Integer = bigint | number

/** `value` as a `bigint`. Fractions, unsafe numbers and strings are refused, named by `path`. */
export function toBigInt(value: Integer, path = 'value'): bigint {
  if (typeof value === 'bigint') return value
  if (Number.isSafeInteger(value)) return BigInt(value)
  const message = `${path}: expected a bigint or a safe integer, got ${describeValue(value)}`
  throw new EthwrightError('integer.invalid', message, { path })
}

/** Like {@link toBigInt}, and also refuses what does not fit an unsigned integer of `bits` bits. */
export function toUint(value: Integer, path = 'value', bits = 256): bigint {
  const integer = toBigInt(value, path)
  if (BigInt.asUintN(bits, integer) === integer) return integer
  const message = `${path}: ${integer} is not between 0 and 2^${bits} - 1`
  throw new EthwrightError('integer.out-of-range', message, { path, bits })
}
