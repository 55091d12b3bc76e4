import { checksumAddress, describeValue, EthwrightError, isAddress } from '@ethwright/primitives'
import type { SiweField } from './message.js'
import { parseTime } from './rfc3339.js'
import { isScheme, isSegment, isUri, parseAuthority } from './rfc3986.js'

/** @limit Length of a sign-in message, in characters. */
export const MAX_LENGTH = 65_536

/** Says what is wrong with a field's text, or nothing if it is valid. */
type Rule = (text: string, lenient?: boolean) => string | undefined

const unless = (valid: unknown, expected: string, text: string) =>
  valid ? undefined : `expected ${expected}, got ${describeValue(text)}`

const time: Rule = (text) =>
  unless(!Number.isNaN(parseTime(text)), 'an RFC 3339 time such as 2030-01-31T12:00:00Z', text)

// A URI may hold a secret in its path or query, so it is never quoted.
const NOT_A_URI = 'is not an absolute RFC 3986 URI; percent-encode spaces and other characters'

/** The rule of every field, in the order of a message. */
export const RULES: Readonly<Record<SiweField, Rule>> = {
  scheme: (text) => unless(isScheme(text), 'a scheme such as "https"', text),
  domain: (text) =>
    parseAuthority(text)?.host
      ? undefined
      : 'expected an ASCII host and optional port, such as "example.com:8443", with no scheme or path',
  address(text, lenient) {
    if (!/^0x[\da-fA-F]{40}$/.test(text)) return unless(false, '0x and 40 hex digits', text)
    if (!isAddress(text)) return 'fails its checksum'
    if (lenient || checksumAddress(text) === text) return
    return 'is not in its EIP-55 mixed case; { lenient: true } accepts it'
  },
  statement(text, lenient) {
    if (/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_C}]/u.test(text)) {
      return 'holds a line break or a control character'
    }
    const [other] = /[^\w .~:/?#[\]@!$&'()*+,;=-]/u.exec(text) ?? []
    if (lenient || !other) return
    return `holds ${describeValue(other)}, which ERC-4361 does not allow; { lenient: true } accepts it`
  },
  uri: (text) => (isUri(text) ? undefined : NOT_A_URI),
  version: (text) => unless(text === '1', '"1"', text),
  // A number could not give leading zeros back.
  chainId(text, lenient) {
    const form = lenient ? /^((eip155:)?(0|[1-9]\d*)|0x[\da-fA-F]+)$/ : /^(0|[1-9]\d*)$/
    const isValid = form.test(text) && Number.isSafeInteger(chainIdOf(text))
    return unless(isValid, 'a decimal number below 2^53, with no leading zero', text)
  },
  nonce(text, lenient) {
    const form = lenient ? /^[\w-]{8,}$/ : /^[a-z\d]{8,}$/i
    return form.test(text) ? undefined : 'expected eight or more ASCII letters and digits'
  },
  issuedAt: time,
  expirationTime: time,
  notBefore: time,
  requestId: (text) => unless(isSegment(text), 'characters that a URI path segment allows', text),
  resources(text) {
    const index = resourcesOf(text).findIndex((resource) => !isUri(resource))
    return index < 0 ? undefined : `item ${index + 1} ${NOT_A_URI}`
  },
}

export const FIELDS = /* @__PURE__ */ Object.keys(RULES) as SiweField[]

export function isRequired(field: SiweField): boolean {
  return ['domain', 'address', 'uri', 'version', 'chainId', 'nonce', 'issuedAt'].includes(field)
}

export function chainIdOf(raw: string): number {
  return Number(raw.replace(/^eip155:/, ''))
}

export function resourcesOf(raw: string): string[] {
  return raw ? raw.split('\n').map((line) => line.slice('- '.length)) : []
}

export function invalidField(field: SiweField, problem: string) {
  return new EthwrightError('siwe.invalid-field', `${field}: ${problem}`, { field })
}

export function missingField(field: SiweField) {
  return new EthwrightError('siwe.missing-field', `${field}: is required, but missing`, { field })
}

export function tooLong() {
  const message = `The sign-in message is longer than the limit of ${MAX_LENGTH} characters`
  return new EthwrightError('siwe.limit', message, { limit: MAX_LENGTH })
}
