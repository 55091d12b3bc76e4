import { EthwrightError } from '../error.js'

const NUMBER = /(-?(?:0|[1-9]\d*))(?:\.(\d+))?(?:[eE]([+-]?\d+))?/y
const LITERAL = /true|false|null/y
const QUOTE_OR_ESCAPE = /["\\]/g

/** @limit Length of a number in a JSON file, in characters, and size of a negative exponent. */
const MAX_DIGITS = 1000
/** @limit Exponent of a number in a JSON file, which is the most that a double has. */
const MAX_EXPONENT = 308
/** @limit Size of a JSON file, in values. */
const MAX_VALUES = 1_048_576

/**
 * Parses RFC 8259 JSON. `JSON.parse` will not do for files that are signed or hold keys: it rounds
 * large integers, keeps the last of two values for a key, and quotes the text in its errors.
 */
export function parseJson(
  text: string,
  name: string,
  maxDepth: number,
  omit: readonly string[] = [],
): unknown {
  let values = 0
  let isOmitted = false
  // Around the value, any blank space will do: pasted text brings no-break spaces along.
  let at = text.length - text.trimStart().length
  const result = readValue(0)
  if (peek() && text.slice(at).trim()) throw invalid('expected the end of the file')
  return result

  function readValue(depth: number): unknown {
    if (!isOmitted && ++values > MAX_VALUES) {
      const message = `${name} holds more than the limit of ${MAX_VALUES} values`
      throw new EthwrightError('file.limit', message, { limit: MAX_VALUES })
    }
    const next = peek()
    if (next === '"') return readString()
    if (next !== '[' && next !== '{') {
      const literal = match(LITERAL)
      return literal ? JSON.parse(literal[0]) : readNumber()
    }
    if (depth >= maxDepth) {
      const message = `${name} nests deeper than the limit of ${maxDepth} levels`
      throw new EthwrightError('file.limit', message, { limit: maxDepth })
    }
    at++
    return next === '[' ? readArray(depth + 1) : readObject(depth + 1)
  }

  function readArray(depth: number): unknown[] {
    const items: unknown[] = []
    if (take(']')) return items
    do {
      const item = readValue(depth)
      if (!isOmitted) items.push(item)
    } while (take(','))
    if (!take(']')) throw invalid('expected a comma or ]')
    // A short list that has grown holds room for many more items; its copy does not.
    return items.slice()
  }

  function readObject(depth: number): object {
    const entries = new Map<string, unknown>()
    if (take('}')) return {}
    do {
      if (peek() !== '"') throw invalid('expected a key in straight double quotes')
      const start = at
      const key = readString()
      if (!take(':')) throw invalid('expected a colon')
      if (isOmitted || omit.includes(key)) {
        skipValue(depth)
        continue
      }
      const value = readValue(depth)
      if (entries.has(key) && !isSame(entries.get(key), value)) {
        const { line, column } = locate(text, start)
        const message = `${name} gives the key at line ${line}, column ${column} a second, different value`
        throw new EthwrightError('file.duplicate-key', message, { line, column })
      }
      entries.set(key, value)
    } while (take(','))
    if (!take('}')) throw invalid('expected a comma or }')
    // Defines own properties, so that `__proto__` is a key like any other.
    return Object.fromEntries(entries)
  }

  function skipValue(depth: number): void {
    const before = isOmitted
    isOmitted = true
    readValue(depth)
    isOmitted = before
  }

  function readString(): string {
    const start = at++
    let stop = match(QUOTE_OR_ESCAPE)
    while (stop?.[0] === '\\') {
      at++
      stop = match(QUOTE_OR_ESCAPE)
    }
    try {
      return JSON.parse(text.slice(start, at))
    } catch {
      at = start
      throw invalid('this string is not closed, or holds a line break or a bad escape')
    }
  }

  function readNumber(): number | bigint {
    const start = at
    const parts = match(NUMBER)
    if (!parts) throw invalid('expected a value')
    const value = exactNumber(parts)
    if (value !== undefined) return value
    at = start
    throw invalid('this number cannot be read exactly')
  }

  function match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at
    const found = pattern.exec(text)
    if (found) at = pattern.lastIndex
    return found
  }

  function peek(): string | undefined {
    let next = text[at]
    while (next === ' ' || next === '\n' || next === '\r' || next === '\t') next = text[++at]
    return next
  }

  function take(character: string): boolean {
    const found = peek() === character
    if (found) at++
    return found
  }

  function invalid(problem: string) {
    const { line, column } = locate(text, at)
    const cause = at < text.length ? problem : 'it ends too soon'
    const message = `${name} is not valid JSON at line ${line}, column ${column}: ${cause}`
    return new EthwrightError('file.invalid-json', message, { line, column })
  }
}

/** Integers are exact. A fraction is the nearest `number`, unless that would pass for an integer. */
function exactNumber(parts: RegExpExecArray): number | bigint | undefined {
  const [literal, whole = '', fraction = '', exponent = '0'] = parts
  if (
    literal.length > MAX_DIGITS ||
    -Number(exponent) > MAX_DIGITS ||
    Number(exponent) > MAX_EXPONENT
  )
    return undefined
  const nearest = Number(literal)
  if (literal === whole && Number.isSafeInteger(nearest)) return nearest
  const shift = Number(exponent) - fraction.length
  const scale = 10n ** BigInt(Math.abs(shift))
  const digits = BigInt(whole + fraction)
  if (shift < 0 && digits % scale) return nearest % 1 ? nearest : undefined
  if (Number.isSafeInteger(nearest)) return nearest
  return shift < 0 ? digits / scale : digits * scale
}

function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b
  const entries = Object.entries(b)
  return (
    Array.isArray(a) === Array.isArray(b) &&
    entries.length === Object.keys(a).length &&
    entries.every(([key, value]) => Object.hasOwn(a, key) && isSame(Reflect.get(a, key), value))
  )
}

function locate(text: string, at: number): { line: number; column: number } {
  let line = 1
  let lineStart = 0
  for (let i = 0; i < at; i++) {
    if (text[i] !== '\n' && (text[i] !== '\r' || text[i + 1] === '\n')) continue
    line++
    lineStart = i + 1
  }
  return { line, column: at - lineStart + 1 }
}
