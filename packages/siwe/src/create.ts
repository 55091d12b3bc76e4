import {
  bytesToHex,
  checksumAddress,
  describeValue,
  EthwrightError,
  isAddress,
} from '@ethwright/primitives'
import {
  FIELDS,
  invalidField,
  isRequired,
  MAX_LENGTH,
  missingField,
  RULES,
  tooLong,
} from './grammar.js'
import { joinFields } from './layout.js'
import type { RawFields, SiweField, SiweMessageInput, SiweOptions } from './message.js'
import { timeToText } from './rfc3339.js'

/**
 * The text of a sign-in message (ERC-4361), for `signMessage`. Every field is checked against the
 * grammar, so none can spill into another.
 *
 * @example
 * createSiweMessage({ domain: location.host, uri: location.origin, address, chainId: 1, nonce })
 */
export function createSiweMessage(fields: SiweMessageInput, options?: SiweOptions): string {
  const given = { ...fields }
  given.version ??= '1'
  given.issuedAt ??= new Date()
  refuseMisspeltBounds(given)

  const raw: RawFields = {}
  for (const field of FIELDS) {
    const value: unknown = given[field]
    if (value === undefined || value === null) {
      if (isRequired(field)) throw missingField(field)
      continue
    }
    const text = toText(field, value)
    if (text.length > MAX_LENGTH) throw tooLong()
    const problem = RULES[field](text, options?.lenient)
    if (problem) throw invalidField(field, problem)
    raw[field] = text
  }
  const message = joinFields(raw)
  if (message.length > MAX_LENGTH) throw tooLong()
  return message
}

/** A nonce of 128 bits from the platform's secure generator, as 32 letters and digits. */
export function generateSiweNonce(): string {
  return bytesToHex(crypto.getRandomValues(new Uint8Array(16))).slice(2)
}

function toText(field: SiweField, value: unknown): string {
  if (field === 'chainId') {
    if (typeof value === 'number' || typeof value === 'bigint') return `${value}`
    throw invalidField(field, `expected a number, got ${describeValue(value)}`)
  }
  if (field === 'resources') {
    const isLine = (item: unknown) => typeof item === 'string' && !item.includes('\n')
    if (Array.isArray(value) && [...value].every(isLine)) {
      return value.map((item) => `- ${item}`).join('\n')
    }
    throw invalidField(field, 'expected an array of URIs, none with a line break')
  }
  const isTime = field === 'issuedAt' || field === 'expirationTime' || field === 'notBefore'
  const text = isTime ? timeToText(value) : value
  if (typeof text !== 'string') {
    const expected = isTime ? 'a Date or RFC 3339 text' : 'a string'
    throw invalidField(field, `expected ${expected}, got ${describeValue(value)}`)
  }
  return field === 'address' && isAddress(text) ? checksumAddress(text) : text
}

/** Other keys are harmless, but `expiresAt` would leave a message that never expires. */
function refuseMisspeltBounds(fields: object): void {
  const option = Object.keys(fields).find((key) => /expir|before/i.test(key) && !(key in RULES))
  if (!option) return
  const message = `${describeValue(option)} is not a field; the time bounds are expirationTime and notBefore`
  throw new EthwrightError('siwe.invalid-option', message, { option })
}
