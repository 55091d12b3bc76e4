const DATE_TIME =
  /^(\d{4}-\d\d-\d\d)T((?:[01]\d|2[0-3]):[0-5]\d):([0-5]\d|60)(?:\.(\d+))?(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/

/**
 * The first whole millisecond since 1970 that is not before an RFC 3339 time, or `NaN` if `text` is
 * not one. Rounding up keeps comparisons with a `Date` exact.
 */
export function parseTime(text: string): number {
  const match = DATE_TIME.exec(text.toUpperCase())
  if (!match) return Number.NaN
  const [, day = '', minute, second, fraction = '', zone] = match
  // Date.parse would take 31 February as a day in March, and refuse a leap second.
  if (new Date(day).getUTCDate() !== Number(day.slice(-2))) return Number.NaN
  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, '0'))
  const rest = /[1-9]/.test(fraction.slice(3)) ? 1 : 0
  return Date.parse(`${day}T${minute}:00${zone}`) + Number(second) * 1000 + milliseconds + rest
}

/** RFC 3339 text for a valid `Date`, from any realm. Other values are returned as they are. */
export function timeToText(time: unknown): unknown {
  const isDate = Object.prototype.toString.call(time) === '[object Date]'
  return isDate ? ((time as Date).toJSON() ?? 'Invalid Date') : time
}
