import { describeValue } from './display.js'
import { EthwrightError } from './error.js'
import type { PrimitivesErrors } from './errors.js'
import type { Integer } from './integer.js'
import { formatUnits } from './units.js'

/**
 * The decimals of each named unit of ether, for `parseUnits`, `formatUnits` and `formatAmount`.
 * `tether` is 10¹² ether, not the token.
 *
 * @example
 * parseUnits('2.5', unitDecimals.finney) // 2_500_000_000_000_000n
 */
export const unitDecimals = {
  wei: 0,
  kwei: 3,
  mwei: 6,
  gwei: 9,
  szabo: 12,
  microether: 12,
  finney: 15,
  milliether: 15,
  ether: 18,
  kether: 21,
  mether: 24,
  gether: 27,
  tether: 30,
} as const

/** Options of {@link formatAmount}. */
export interface FormatAmountOptions {
  /** Exactly this many decimal places are written. Without it, as many as the amount needs. */
  readonly precision?: number | undefined
  /** What stands between thousands. The default is `','`, or `'.'` beside a decimal comma. */
  readonly groupSeparator?: string | undefined
  /** The default is `'.'`. */
  readonly decimalSeparator?: string | undefined
}

/**
 * A number of smallest units, for people to read. Digits past `precision` are cut off, so it never
 * shows more than there is. For text that a program will read back, use `formatUnits`.
 *
 * @example
 * formatAmount(1_234_567_899n, 6, { precision: 2 }) // '1,234.56'
 */
export function formatAmount(
  value: Integer,
  decimals: Integer,
  options?: FormatAmountOptions,
): string {
  const { precision, groupSeparator, decimalSeparator } = checkOptions(options)
  const exact = formatUnits(value, decimals)
  const [whole = '', allPlaces = ''] = exact.replace('-', '').split('.')
  const fraction =
    precision === undefined ? allPlaces : allPlaces.slice(0, precision).padEnd(precision, '0')
  const groups: string[] = []
  for (let end = whole.length; end > 0; end -= 3)
    groups.push(whole.slice(Math.max(end - 3, 0), end))
  const sign = exact.startsWith('-') && /[1-9]/.test(whole + fraction) ? '-' : ''
  return sign + groups.reverse().join(groupSeparator) + (fraction && decimalSeparator + fraction)
}

function checkOptions(options: FormatAmountOptions = {}) {
  if (typeof options !== 'object' || !options) throw invalid('options', 'an object', options)
  const {
    precision,
    decimalSeparator = '.',
    groupSeparator = decimalSeparator === ',' ? '.' : ',',
    ...others
  } = options
  const [stray] = Object.keys(others)
  if (stray !== undefined) {
    throw invalid('options', 'only precision, groupSeparator and decimalSeparator', stray)
  }
  if (
    precision !== undefined &&
    !(Number.isInteger(precision) && precision >= 0 && precision <= 255)
  ) {
    throw invalid('precision', 'an integer from 0 to 255', precision)
  }
  // Any of these faults would make the text read as another amount.
  if (!isSeparator(decimalSeparator) || !decimalSeparator) {
    throw invalid('decimalSeparator', 'a mark such as "." or ","', decimalSeparator)
  }
  if (!isSeparator(groupSeparator) || groupSeparator === decimalSeparator) {
    throw invalid('groupSeparator', 'a mark other than the decimal one, or ""', groupSeparator)
  }
  return { precision, groupSeparator, decimalSeparator }
}

function isSeparator(mark: unknown): boolean {
  return typeof mark === 'string' && !/\d/.test(mark)
}

function invalid(
  option: PrimitivesErrors['units.invalid-option']['option'],
  expected: string,
  value: unknown,
) {
  const message = `${option}: expected ${expected}, got ${describeValue(value)}`
  return new EthwrightError('units.invalid-option', message, { option })
}
