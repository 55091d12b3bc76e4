import { describeValue, EthwrightError } from '@ethwright/primitives/core'

/**
 * `error` with `segment` put before its path. Codecs throw with an empty path that grows on the way
 * out, so that values which are fine never pay for one.
 */
export function within(segment: string, error: unknown): unknown {
  if (!(error instanceof EthwrightError) || !('path' in error.details)) return error
  const details = { ...error.details, path: segment + error.details.path }
  return new EthwrightError(error.code, segment + error.message, details)
}

/** An error of a code whose only detail is its path. */
export function problem(
  code: 'abi.invalid' | 'abi.invalid-value' | 'abi.malformed',
  message: string,
  path = '',
) {
  return new EthwrightError(code, `${path}: ${message}`, { path })
}

export function invalidValue(expected: string, value: unknown, path?: string) {
  return problem('abi.invalid-value', `expected ${expected}, got ${describeValue(value)}`, path)
}

export function invalidAbi(expected: string, value: unknown, path?: string) {
  return problem('abi.invalid', `expected ${expected}, got ${describeValue(value)}`, path)
}

export function pastLimit(limit: number, unit: string, path = '') {
  const message = `${path}: past the limit of ${limit} ${unit}`
  return new EthwrightError('abi.limit', message, { path, limit })
}
