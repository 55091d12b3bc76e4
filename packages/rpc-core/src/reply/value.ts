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

/**
 * The integer in a JSON-RPC quantity. Anything but hex is refused, named by `field`.
 *
 * @example
 * decodeQuantity('0xff') // 255n
 */
export function decodeQuantity(value: unknown, field = 'result'): bigint {
  // Most quantities are short, and BigInt takes a number several times faster than it parses text.
  const short = shortQuantity(value)
  if (short >= 0) return BigInt(short)
  if (typeof value === 'string' && /^0x[0-9a-fA-F]{1,128}$/.test(value)) return BigInt(value)
  throw invalidResult(field, 'a hex quantity', value)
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
    return toHex(text as Hex)
  } catch {
    throw invalidResult(field, 'hex', text)
  }
}

/** The bytes in a node's reply, as lowercase hex. Anything else is refused, named by `field`. */
export function decodeData(value: unknown, field = 'result'): Hex {
  if (typeof value === 'string' && value.length % 2 === 0) return lowercaseHex(value, field)
  throw invalidResult(field, 'bytes in hex', value)
}

export function decodeHash(value: unknown, field = 'result'): Hex {
  if (typeof value === 'string' && value.length === 66) return lowercaseHex(value, field)
  throw invalidResult(field, '32 bytes in hex', value)
}

export function decodeAddress(value: unknown, field = 'result'): Address {
  if (typeof value === 'string' && value.length === 42) return lowercaseHex(value, field)
  throw invalidResult(field, 'an address', value)
}

/** 32 bytes that nodes may write as a quantity, without leading zeros. */
export function decodeWord(value: unknown, field = 'result'): Hex {
  if (typeof value !== 'string' || value.length >= 66) return decodeHash(value, field)
  if (!/^0x[0-9a-fA-F]*$/.test(value)) throw invalidResult(field, 'hex', value)
  return `0x${value.slice(2).toLowerCase().padStart(64, '0')}`
}

export function decodeString(value: unknown, field = 'result'): string {
  if (typeof value === 'string') return value
  throw invalidResult(field, 'text', value)
}

export function decodeBoolean(value: unknown, field = 'result'): boolean {
  if (typeof value === 'boolean') return value
  throw invalidResult(field, 'true or false', value)
}

export function decodeFields(value: unknown, field = 'result'): Fields {
  if (typeof value === 'object' && value && !Array.isArray(value)) return value as Fields
  throw invalidResult(field, 'an object', value)
}

export function decodeList<Item>(value: unknown, field: string, decode: Decoder<Item>): Item[] {
  if (!Array.isArray(value)) throw invalidResult(field, 'an array', value)
  const items: Item[] = []
  for (let i = 0; i < value.length; i++) items.push(decode(value[i], field))
  return items
}

export function listOf<Item>(decode: Decoder<Item>): Decoder<Item[]> {
  return (value, field = 'result') => decodeList(value, field, decode)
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
