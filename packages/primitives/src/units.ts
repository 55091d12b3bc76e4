import { describeValue } from './display.js'
import { EthwrightError } from './error.js'
import { type Integer, toBigInt } from './integer.js'

/**
 * What to do with digits that the unit cannot hold. `'down'` goes toward zero and `'up'` away from
 * it; `'floor'` and `'ceil'` go toward minus and plus infinity; `'nearest'` sends halves
 * away from zero.
 */
export type Rounding = 'down' | 'up' | 'floor' | 'ceil' | 'nearest'

/** Options of {@link parseUnits}. */
export interface ParseUnitsOptions {
  /** Without it, an amount that the unit cannot hold exactly is refused. */
  readonly rounding?: Rounding | undefined
}

/** @limit Length of an amount given to `parseUnits`, in characters, and size of its exponent. */
const MAX_DIGITS = 1000
const AMOUNT = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i
const ROUNDINGS = ['down', 'up', 'floor', 'ceil', 'nearest']

/**
 * The exact number of smallest units in a decimal amount. Blank space around it and an exponent are
 * accepted; separators such as commas are not, as they mean different things in different places.
 *
 * @example
 * parseUnits('1.5', 6) // 1_500_000n
 * parseUnits('1.9999999', 6, { rounding: 'down' }) // 1_999_999n
 */
export function parseUnits(text: string, decimals: Integer, options?: ParseUnitsOptions): bigint {
  const places = toDecimals(decimals)
  const rounding = options?.rounding
  if (rounding !== undefined && !ROUNDINGS.includes(rounding)) {
    const message = `rounding: expected one of ${ROUNDINGS.join(', ')}, got ${describeValue(rounding)}`
    throw new EthwrightError('units.invalid-option', message, { option: 'rounding' })
  }
  const isShortText = typeof text === 'string' && text.length <= MAX_DIGITS
  const match = isShortText ? AMOUNT.exec(text.trim()) : null
  const [, sign, whole = '', fraction = '', exponent = '0'] = match ?? []
  if (!match || Math.abs(Number(exponent)) > MAX_DIGITS) {
    const message = `Expected an amount as text such as "1234.5", with no separators or unit, got ${describeValue(text)}`
    throw new EthwrightError('units.invalid-amount', message, {})
  }

  const negative = sign === '-'
  const shift = places + Number(exponent) - fraction.length
  const scale = 10n ** BigInt(Math.abs(shift))
  const digits = BigInt(whole + fraction)
  let magnitude = shift < 0 ? digits / scale : digits * scale
  const rest = shift < 0 ? digits % scale : 0n
  if (rest) {
    if (!rounding) {
      const message = `${describeValue(text)} has more than ${places} decimal places; pass { rounding } to round it`
      throw new EthwrightError('units.too-precise', message, { decimals: places })
    }
    if (roundsAwayFromZero(rounding, negative, rest * 2n >= scale)) magnitude++
  }
  return negative ? -magnitude : magnitude
}

function roundsAwayFromZero(rounding: Rounding, negative: boolean, isHalfOrMore: boolean): boolean {
  switch (rounding) {
    case 'down':
      return false
    case 'up':
      return true
    case 'floor':
      return negative
    case 'ceil':
      return !negative
    case 'nearest':
      return isHalfOrMore
  }
}

/**
 * A number of smallest units as an exact decimal, with no trailing zeros.
 *
 * @example
 * formatUnits(1_500_000n, 6) // '1.5'
 */
export function formatUnits(value: Integer, decimals: Integer): string {
  const places = toDecimals(decimals)
  const amount = toBigInt(value)
  const digits = `${amount < 0n ? -amount : amount}`.padStart(places + 1, '0')
  const point = digits.length - places
  const fraction = digits.slice(point).replace(/0+$/, '')
  return `${amount < 0n ? '-' : ''}${digits.slice(0, point)}${fraction && `.${fraction}`}`
}

/** The wei in an amount of ether. See {@link parseUnits}. */
export function parseEther(text: string, options?: ParseUnitsOptions): bigint {
  return parseUnits(text, 18, options)
}

/** An amount of wei, written in ether. */
export function formatEther(wei: Integer): string {
  return formatUnits(wei, 18)
}

/** The wei in an amount of gwei. See {@link parseUnits}. */
export function parseGwei(text: string, options?: ParseUnitsOptions): bigint {
  return parseUnits(text, 9, options)
}

/** An amount of wei, written in gwei. */
export function formatGwei(wei: Integer): string {
  return formatUnits(wei, 9)
}

function toDecimals(decimals: Integer): number {
  const places = typeof decimals === 'bigint' ? Number(decimals) : decimals
  // A token's `decimals()` is a uint8.
  if (Number.isInteger(places) && places >= 0 && places <= 255) return places
  const message = `decimals: expected an integer from 0 to 255, got ${describeValue(decimals)}`
  throw new EthwrightError('units.invalid-option', message, { option: 'decimals' })
}
