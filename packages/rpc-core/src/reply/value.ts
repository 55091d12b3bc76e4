import {
  type Address,
  describeValue,
  EthwrightError,
  type Hex,
  toHex,
} from '@ethwright/primitives/core'

/** A JSON object from a node, of which nothing is known yet. */
export type Fields = Readonly<Record<string, unknown>>

/** Checks and converts one value of a reply. Errors name it by `field`. */
export type Decoder<Value> = (value: unknown, field?: string) => Value

export function invalidResult(field: string, expected: string, value: unknown) {
  const message = `The node sent a bad ${field}: expected ${expected}, got ${describeValue(value)}`
  return new EthwrightError('rpc.invalid-result', message, { field })
}

/** The value of a quantity of up to 13 digits, which a double holds exactly, or else -1. */
function shortQuantity(value: unknown): number {
  if (typeof value !== 'string' || value.length < 3 || value.length > 15) return -1
  if (value.charCodeAt(0) !== 48 || value.charCodeAt(1) !== 120) return -1
  let total = 0
  for (let i = 2; i < value.length; i++) {
    const code = value.charCodeAt(i)
    if (code > 47 && code < 58) total = total * 16 + code - 48
    else if (code > 96 && code < 103) total = total * 16 + code - 87
    else return -1
  }
  return total
}

/** The integer that `value` can only mean, if there is one. */
export function quantityIn(value: unknown): bigint | undefined {
  // Most quantities are short, and BigInt takes a number several times faster than it parses text.
  const short = shortQuantity(value)
  if (short >= 0) return BigInt(short)
  if (typeof value === 'string') {
    // Without a prefix, more than one digit could be decimal or hex.
    return /^(0x[\da-f]{1,128}|\d)$/i.test(value) ? BigInt(value) : undefined
  }
  // A number of 2^53 or more has been rounded on its way here.
  const isExact = typeof value === 'bigint' || Number.isSafeInteger(value)
  return isExact && (value as number) >= 0 ? BigInt(value as number) : undefined
}

/**
 * The integer in a JSON-RPC quantity, which some nodes and wallets write as a plain number. What
 * could be read in two ways, or may have been rounded, is refused, named by `field`.
 *
 * @example
 * decodeQuantity('0xff') // 255n
 */
export function decodeQuantity(value: unknown, field = 'result'): bigint {
  const quantity = quantityIn(value)
  if (quantity === undefined) throw invalidResult(field, 'a hex quantity', value)
  return quantity
}

export function decodeNumber(value: unknown, field = 'result'): number {
  const short = shortQuantity(value)
  if (short >= 0) return short
  const number = Number(decodeQuantity(value, field))
  if (Number.isSafeInteger(number)) return number
  throw invalidResult(field, 'a quantity below 2^53', value)
}

function lowercaseHex(text: string, field: string): Hex {
  try {
    return toHex(text.startsWith('0X') ? `0x${text.slice(2)}` : (text as Hex))
  } catch {
    throw invalidResult(field, 'hex', text)
  }
}

/** The bytes in a node's reply, as lowercase hex. Anything else is refused, named by `field`. */
export function decodeData(value: unknown, field = 'result'): Hex {
  if (value === '') return '0x'
  if (typeof value === 'string' && value.length % 2 === 0) return lowercaseHex(value, field)
  throw invalidResult(field, 'bytes in hex', value)
}

/** Hex of a known number of digits, which leaves no doubt about text without the prefix. */
function decodeDigits(value: unknown, digits: number, field: string, expected: string): Hex {
  if (typeof value === 'string') {
    if (value.length === digits + 2) return lowercaseHex(value, field)
    if (value.length === digits && !/^0x/i.test(value)) return lowercaseHex(`0x${value}`, field)
  }
  throw invalidResult(field, expected, value)
}

export function decodeHash(value: unknown, field = 'result'): Hex {
  return decodeDigits(value, 64, field, '32 bytes in hex')
}

export function decodeAddress(value: unknown, field = 'result'): Address {
  return decodeDigits(value, 40, field, 'an address')
}

/** An address that may be absent, which nodes also say with empty text or empty hex. */
export function decodeOptionalAddress(value: unknown, field: string): Address | null {
  return isSet(value) && value !== '' && value !== '0x' ? decodeAddress(value, field) : null
}

/** 32 bytes that nodes may write as a quantity, without leading zeros. */
export function decodeWord(value: unknown, field = 'result'): Hex {
  const quantity = value === '0x' ? 0n : quantityIn(value)
  if (quantity === undefined || `${value}`.length >= 66) return decodeHash(value, field)
  return `0x${quantity.toString(16).padStart(64, '0')}`
}

export function decodeString(value: unknown, field = 'result'): string {
  if (typeof value === 'string') return value
  throw invalidResult(field, 'text', value)
}

export function decodeBoolean(value: unknown, field = 'result'): boolean {
  if (typeof value === 'boolean') return value
  if (value === 'true' || value === 'false') return value === 'true'
  const bit = quantityIn(value)
  if (bit === 0n || bit === 1n) return bit === 1n
  throw invalidResult(field, 'true or false', value)
}

export function decodeFields(value: unknown, field = 'result'): Fields {
  if (typeof value === 'object' && value && !Array.isArray(value)) return value as Fields
  throw invalidResult(field, 'an object', value)
}

export function decodeList<Item>(value: unknown, field: string, decode: Decoder<Item>): Item[] {
  // Go writes a list to which nothing was added as null.
  if (value === null) return []
  if (!Array.isArray(value)) throw invalidResult(field, 'an array', value)
  const items: Item[] = []
  for (let i = 0; i < value.length; i++) items.push(decode(value[i], field))
  return items
}

export function listOf<Item>(decode: Decoder<Item>): Decoder<Item[]> {
  return (value, field = 'result') => decodeList(value, field, decode)
}

/** For a method whose `null` may mean something other than an empty list. */
export function presentListOf<Item>(decode: Decoder<Item>): Decoder<Item[]> {
  return (value, field = 'result') => {
    if (value === null) throw invalidResult(field, 'an array', value)
    return decodeList(value, field, decode)
  }
}

export function nullable<Value>(decode: Decoder<Value>): Decoder<Value | null> {
  return (value, field) => (value === null ? null : decode(value, field))
}

/** Nodes say "absent" both by leaving a field out and by `null`. */
export function isSet(value: unknown): boolean {
  return value !== undefined && value !== null
}

/** `Shape` while its decoder fills it in. */
export type Draft<Shape> = { -readonly [Key in keyof Shape]: Shape[Key] }

/** Keeps a field that has no decoder, as the node sent it. */
export function keepExtra(target: { extra?: Fields }, key: string, value: unknown): void {
  target.extra ??= {}
  // Assigning to this key would swap the prototype.
  if (key !== '__proto__') (target.extra as Record<string, unknown>)[key] = value
}
