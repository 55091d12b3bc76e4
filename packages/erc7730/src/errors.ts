import { describeValue, EthwrightError, escapeText } from '@ethwright/primitives/core'
import { unknownKey } from '@ethwright/primitives/internal'

/** The error codes of `@ethwright/erc7730`, each with its details. */
export interface Erc7730Errors {
  /** An argument or option is misspelt or of the wrong kind. */
  'erc7730.invalid-argument': { readonly argument: string }
  /** The part of a descriptor at `path` does not follow version 2 of ERC-7730's schema. */
  'erc7730.invalid-descriptor': { readonly path: string }
  /** `includes` names a file that was not given, or leads back to itself. */
  'erc7730.invalid-include': { readonly includes: string }
  /** A descriptor, a set of them or a folder is too large or too deep. */
  'erc7730.limit': { readonly limit: number }
  /** A folder, or a file in it, cannot be read, or the folder holds no descriptor. */
  'erc7730.unreadable': { readonly path: string }
}

declare global {
  interface EthwrightErrors extends Erc7730Errors {}
}

export function invalidArgument(argument: string, expected: string, value: unknown) {
  const message = `${argument}: expected ${expected}, got ${describeValue(value)}`
  return new EthwrightError('erc7730.invalid-argument', message, { argument })
}

export function checkOptions(options: unknown, known: readonly string[]): void {
  if (options === undefined) return
  if (typeof options !== 'object' || !options) {
    throw invalidArgument('options', 'an object', options)
  }
  const unknown = unknownKey(options, known)
  if (unknown !== undefined) throw invalidArgument('options', `only ${known.join(', ')}`, unknown)
}

export function invalidDescriptor(path: string, problem: string, cause?: unknown) {
  const message = escapeText(`${path}: ${problem}`)
  return new EthwrightError('erc7730.invalid-descriptor', message, { path }, cause)
}

export function unexpected(path: string, expected: string, value: unknown) {
  return invalidDescriptor(path, `expected ${expected}, got ${describeValue(value)}`)
}

export function pastLimit(what: string, limit: number, unit: string) {
  const message = escapeText(`${what} is past the limit of ${limit} ${unit}`)
  return new EthwrightError('erc7730.limit', message, { limit })
}

/** Thrown where a descriptor proves not to fit the data. It never leaves the package. */
export class Misfit extends Error {}
