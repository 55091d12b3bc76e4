import { describeValue, EthwrightError } from '@ethwright/primitives/core'

interface AtPath {
  /** Where in the typed data the fault is, such as `message.to[2].wallet` or `types.Mail[0].type`. */
  readonly path: string
}

/** The error codes of `@ethwright/eip712`, each with its details. */
export interface Eip712Errors {
  /** A struct's definition is malformed, has a name that is not allowed, or uses an unknown type. */
  'eip712.invalid-type': AtPath
  /** `primaryType` names no struct, or was left out when it cannot be told from `types`. */
  'eip712.primary-type': AtPath
  /** A declared field is missing or `null`. */
  'eip712.missing-field': AtPath
  /** A value is not of its declared type, or an array is not of its declared length. */
  'eip712.invalid-value': AtPath
  /** An integer does not fit its declared type. */
  'eip712.out-of-range': AtPath
  /** A domain being defined has no field, or has one that is neither standard nor declared. */
  'eip712.invalid-domain': AtPath
  /** The typed data is past a limit of size or depth, or a value holds itself. */
  'eip712.limit': AtPath & { readonly limit: number }
}

declare global {
  interface EthwrightErrors extends Eip712Errors {}
}

type Code = Exclude<keyof Eip712Errors, 'eip712.limit'>

export function refusal(code: Code, path: string, problem: string) {
  return new EthwrightError(code, `${path}: ${problem}`, { path })
}

export function unexpected(code: Code, path: string, expected: string, value: unknown) {
  return refusal(code, path, `expected ${expected}, got ${describeValue(value)}`)
}

export function pastLimit(path: string, limit: number, unit: string) {
  const message = `${path.replace(/(.{80}).+/, '$1...')}: past the limit of ${limit} ${unit}`
  return new EthwrightError('eip712.limit', message, { path, limit })
}
