import { describeValue, type Hex, isError, parseUnits } from '@ethwright/primitives'
import { usageError } from '../failure.js'

const DECIMALS = { ether: 18, gwei: 9, wei: 0 }
const WITH_UNIT = /^(.*?) ?(ether|gwei|wei)$/i

/** The wei in an amount such as `1.5ether`. Only zero needs no unit. */
export function parseAmount(text: string, path: string): bigint {
  const expected = 'an amount with its unit, such as 1.5ether, 20gwei or 1wei'
  const hasUnit = text === '0' || WITH_UNIT.test(text.trim())
  const wei = hasUnit ? parseDecimal(text, path, expected) : undefined
  if (wei === undefined || wei < 0n) throw invalid(path, expected, text)
  return wei
}

/** An integer in decimal or hex, with an exponent (`1.5e6`) or with a unit (`1.5ether`). */
export function parseInteger(text: string, path: string): bigint {
  const [, minus, hex] = /^(-?)(0x[0-9a-f]+)$/i.exec(text.trim()) ?? []
  if (hex) return minus ? -BigInt(hex) : BigInt(hex)
  // In some countries 1.000 is a thousand.
  if (/^[^e]*\.[^e]*$/i.test(text)) throw invalid(path, INTEGER, text)
  return parseDecimal(text, path, INTEGER)
}

const INTEGER = 'an integer, such as 1500000, 1.5e6, 0xff or 1.5ether'

/** A fixed-point number, as the integer that the ABI holds for it. */
export function parseFixed(text: string, decimals: number, path: string): bigint {
  try {
    return parseUnits(text.trim(), decimals)
  } catch {
    throw invalid(path, `a number with at most ${decimals} decimal places`, text)
  }
}

/** A count, a nonce or an amount of gas. */
export function parseCount(text: string, path: string, expected = 'a whole number'): bigint {
  if (/^(\d{1,20}|0x[0-9a-f]{1,16})$/i.test(text)) return BigInt(text)
  throw invalid(path, expected, text)
}

/** A block by its number, or by a tag that names a sealed block. */
export function parseHeight(text: string, path: string) {
  const tags = ['earliest', 'latest', 'safe', 'finalized'] as const
  const tag = tags.find((name) => name === text)
  return tag ?? parseCount(text, path, `a block number or one of ${tags.join(', ')}`)
}

/** A block by its number, tag or hash. */
export function parseBlock(text: string, path = '--block') {
  if (text === 'pending') return text
  return /^0x[0-9a-f]{64}$/i.test(text) ? (text as Hex) : parseHeight(text, path)
}

export function parseConfirmations(text: string): number | 'safe' | 'finalized' {
  if (text === 'safe' || text === 'finalized') return text
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text)
  throw invalid('--confirmations', 'a number from 1, safe or finalized', text)
}

/** What `parse` makes of an option, if it was given. */
export function optional<Value>(
  text: string | undefined,
  path: string,
  parse: (text: string, path: string) => Value,
): Value | undefined {
  return text === undefined ? undefined : parse(text, path)
}

function parseDecimal(text: string, path: string, expected: string): bigint {
  const [, number = text, unit = 'wei'] = WITH_UNIT.exec(text.trim()) ?? []
  try {
    return parseUnits(number, DECIMALS[unit.toLowerCase() as keyof typeof DECIMALS])
  } catch (error) {
    if (!isError(error, 'units.too-precise')) throw invalid(path, expected, text)
    throw usageError(`${path}: ${describeValue(text)} leaves a fraction, and is never rounded`)
  }
}

function invalid(path: string, expected: string, text: string) {
  return usageError(`${path}: expected ${expected}, got ${describeValue(text)}`)
}
