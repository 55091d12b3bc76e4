import { checksumAddress, formatUnits, parseUnits } from '@ethwright/primitives'
import { isName } from './account.js'
import { invalidValue } from './errors.js'
import { itemType, mapItems } from './parameter-type.js'
import type { PaymentValue } from './request.js'

const NUMBER = /^[+-]?(?=\.?\d)\d*(\.\d+)?(e\+?\d+)?$/i
const HEX_NUMBER = /^0x[\da-f]{1,64}$/i
// A bracket or comma, a quoted item, or a bare item. The closing quote is optional here, since
// failing without it would scan the rest again from every later quote.
const TOKEN = /[[\],]|"(?:[^"\\]|\\.)*"?|[^[\],"\s][^[\],"]*/gs

/** The exact integer that decimal, scientific or hex notation spells. */
export function readNumber(text: string, path: string): bigint {
  if (HEX_NUMBER.test(text)) return BigInt(text)
  let cause: unknown
  try {
    const integer = NUMBER.test(text) && parseUnits(text, 0)
    // Refused here, a huge number is quoted as it was written and not in a thousand digits.
    if (integer !== false && BigInt.asIntN(257, integer) === integer) return integer
  } catch (error) {
    cause = error
  }
  throw invalidValue(path, 'a whole number of up to 256 bits, such as 1500 or 1.5e3', text, cause)
}

/** The value that a parameter's percent-decoded text spells. Its range is not checked here. */
export function readValue(type: string, text: string, path: string): unknown {
  return mapItems(type, itemType(type) ? splitList(type, text, path) : text, path, readItem)
}

function readItem(type: string, item: unknown, path: string): unknown {
  if (type.includes('int')) return readNumber(item as string, path)
  if (type !== 'bool') return item
  if (item === 'true' || item === '1') return true
  if (item === 'false' || item === '0') return false
  throw invalidValue(path, 'true or false', item)
}

/** Bracketed text as nested arrays of strings. The type, not the text, bounds the depth. */
function splitList(listType: string, text: string, path: string): unknown {
  const tokens = text.match(TOKEN) ?? []
  const broken = () => invalidValue(path, `${listType} as items in brackets, such as [a,b]`, text)
  let at = 0
  const take = (token: string) => {
    if (tokens[at] !== token) return false
    at++
    return true
  }

  function next(type: string): unknown {
    const inner = itemType(type)
    if (!inner) {
      const token = tokens[at++] ?? ']'
      if ('[],'.includes(token)) throw broken()
      try {
        return token[0] === '"' ? JSON.parse(token) : token.trimEnd()
      } catch {
        throw broken()
      }
    }
    if (!take('[')) throw broken()
    const items: unknown[] = []
    while (!take(']')) {
      if (items.length && !take(',')) throw broken()
      items.push(next(inner))
    }
    return items
  }

  const list = next(listType)
  if (at < tokens.length) throw broken()
  return list
}

/** The text of a checked value, before percent-encoding. */
export function writeValue(type: string, value: PaymentValue, inList = false): string {
  const inner = itemType(type)
  if (inner) return `[${(value as PaymentValue[]).map((item) => writeValue(inner, item, true))}]`
  if (type === 'string' && inList) return JSON.stringify(value)
  // Integers are written in full: web3swift reads an argument of 1e18 as hex.
  const text = `${value}`
  return type === 'address' && !isName(text) ? checksumAddress(text) : text
}

/** Wei in scientific notation where that is shorter, counting in ether from one ether up. */
export function writeWei(wei: bigint): string {
  const digits = `${wei}`
  const exponent = Math.min(digits.length - 1, 18)
  const scientific = `${formatUnits(wei, exponent)}e${exponent}`
  return scientific.length < digits.length ? scientific : digits
}
