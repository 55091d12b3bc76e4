/**
 * Text that is safe to put on a terminal or beside other text: control, bidirectional and invisible
 * characters become escapes such as `\u{202e}`.
 *
 * @example
 * escapeText('pay\n1') // 'pay\\u{a}1'
 */
export function escapeText(text: string): string {
  return String(text).replace(
    /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{DI}]/gu,
    (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
  )
}

/**
 * A few words that stand for a bad value in an error message. A string that could be a private key
 * or a phrase, passed in the wrong place, is given by its length alone.
 *
 * @example
 * describeValue('1,5') // '"1,5"'
 * describeValue([1, 2]) // 'an array'
 */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') {
    // An address with a slip of the hand is still shown. The shortest phrase has twelve words.
    return value.length > 46 || value.split(/\s/).length > 8
      ? `a string of ${value.length} characters`
      : escapeText(JSON.stringify(value))
  }
  if (Object(value) !== value) return String(value)
  return Array.isArray(value) ? 'an array' : 'an object'
}
