import { isError, parseUnits } from '@ethwright/primitives'

export type DecimalMark = '.' | ','

/** What a cell means, or what is wrong with it. */
export type Reading<Value> = { readonly value: Value } | { readonly problem: string }

const MARKS = ['.', ','] as const
const NAME = { '.': 'point', ',': 'comma' }
/** Thousands, or lakhs, set apart by `_`. */
const GROUPED = /^[1-9]\d{0,2}(_\d{3})+$|^[1-9]\d?(_\d{2})+_\d{3}$/
const GROUP_MARKS = /[.,'’ \u00a0\u2009\u202f]/g
/** A spreadsheet's general format cuts a number with an exponent to six digits. */
const MAX_EXACT_DIGITS = 5

/** The decimal marks under which `text` is a number. `1,250` has both, and so has `12`. */
export function marksOf(text: string): DecimalMark[] {
  return MARKS.filter((mark) => withPoint(text, mark) !== undefined)
}

/**
 * The base units in an amount of whole tokens. `marks` are those that the file may be using, and
 * the amount must be the same under each that can read it.
 */
export function readAmount(
  text: string,
  decimals: number,
  marks: readonly DecimalMark[],
): Reading<bigint> {
  const readings = new Set(marks.flatMap((mark) => withPoint(text, mark) ?? []))
  const [number, other] = readings
  if (number === undefined) return { problem: whyNoNumber(text, marks) }
  if (other !== undefined) {
    return { problem: `may be ${number} or ${other}; pass --decimal-mark point or comma` }
  }
  try {
    const value = parseUnits(number, decimals)
    if (value >= 2n ** 256n) return { problem: 'is too large' }
    return value ? { value } : { problem: 'is zero; take the row out' }
  } catch (error) {
    if (!isError(error, 'units.too-precise')) return { problem: 'is out of range' }
    return { problem: `has more than ${decimals} decimal places, and is never rounded` }
  }
}

/** The number with a decimal point and no grouping, if `text` is one that uses `mark`. */
function withPoint(text: string, mark: DecimalMark): string | undefined {
  const [, mantissa = text, exponent] = /^([\d.,]+)(e-\d{1,2})$/i.exec(text) ?? []
  const [whole = '', fraction, extra] = mantissa.replace(/^\+/, '').split(mark)
  if (extra !== undefined || !/^\d*$/.test(fraction ?? '') || !(whole || fraction)) return undefined
  const groupMarks = new Set(whole.match(GROUP_MARKS))
  const isGrouped = groupMarks.size === 1 && GROUPED.test(whole.replace(GROUP_MARKS, '_'))
  if (!/^\d*$/.test(whole) && (!isGrouped || exponent)) return undefined
  const digits = whole.replace(GROUP_MARKS, '') || '0'
  if (exponent && `${digits}${fraction ?? ''}`.length > MAX_EXACT_DIGITS) return undefined
  return `${digits}${fraction ? `.${fraction}` : ''}${exponent?.toLowerCase() ?? ''}`
}

function whyNoNumber(text: string, marks: readonly DecimalMark[]): string {
  if (/^[\d.,]+e[+-]?\d+$/i.test(text)) {
    return 'has an exponent, so a spreadsheet may have rounded it; write out its digits'
  }
  if (/^[-−(][\d.,]/.test(text)) return 'is negative'
  const [only] = marks
  if (only && marksOf(text).length) return `is not written with a decimal ${NAME[only]}`
  return 'is not a number such as 12.5, without a unit'
}
