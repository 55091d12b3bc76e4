import { describeValue, EthwrightError, isError } from '@ethwright/primitives'

/** The error codes of `@ethwright/eip681`, each with its details. */
export interface Eip681Errors {
  /** The text is not an `ethereum:` link, or its percent-encoding or query is broken. */
  'eip681.malformed': Record<string, never>
  /** A key is neither a field nor a supported ABI type, or a field is given two values. */
  'eip681.invalid-key': { readonly path: string }
  /** A value does not fit its field or type. A failed address checksum is given as the `cause`. */
  'eip681.invalid-value': { readonly path: string }
  /** The link is past the limit of length. */
  'eip681.limit': { readonly limit: number }
  /** The request is a token's transfer or approval without its amount. Ask, and use `withAmount`. */
  'eip681.needs-amount': { readonly functionName: string }
  /** The request holds a name, and `paymentTransaction` was given no `resolveName`. */
  'eip681.needs-resolver': { readonly path: string; readonly name: string }
  /** The resolver has no address for a name. */
  'eip681.unknown-name': { readonly path: string; readonly name: string }
}

declare global {
  interface EthwrightErrors extends Eip681Errors {}
}

export function malformed(problem: string) {
  return new EthwrightError('eip681.malformed', `The payment link ${problem}`, {})
}

export function invalidKey(path: string, problem: string, cause?: unknown) {
  return new EthwrightError('eip681.invalid-key', `${path}: ${problem}`, { path }, cause)
}

export function invalidValue(path: string, expected: string, value: unknown, cause?: unknown) {
  const message = isError(cause, 'address.checksum')
    ? cause.message
    : `${path}: expected ${expected}, got ${describeValue(value)}`
  return new EthwrightError('eip681.invalid-value', message, { path }, cause)
}
