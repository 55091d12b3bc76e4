import { describeValue, EthwrightError, type Integer } from '@ethwright/primitives'
import { checkOptions, invalidOption } from '../options.js'

/**
 * How a wallet turns an account's index into its path, or a function that does so.
 *
 * - `'bip44'`: `m/44'/60'/0'/0/index`, as MetaMask, Trezor and anvil do.
 * - `'ledger-live'`: `m/44'/60'/index'/0/0`.
 * - `'ledger-legacy'`: `m/44'/60'/0'/index`.
 */
export type PathScheme = 'bip44' | 'ledger-live' | 'ledger-legacy' | ((index: number) => string)

/** Which account of an HD wallet is meant: the one at `path`, or else number `index` of `scheme`. */
export interface AccountSelector {
  /** Counted from 0, which is the default. */
  readonly index?: Integer | undefined
  /** `'bip44'` by default. */
  readonly scheme?: PathScheme | undefined
  /** A whole path, such as `m/44'/60'/0'/0/7`. */
  readonly path?: string | undefined
}

/** The child numbers from the master key down. */
export type Path = readonly number[]

export const HARDENED = 0x80000000

/** @limit Depth of a derivation path, as BIP-32 sets it, in levels. */
export const MAX_DEPTH = 255

export function invalidPath(message: string) {
  return new EthwrightError('keystore.invalid-path', message, {})
}

/** Reads `m/44'/60'/0'/0/0`. `h` may stand for the apostrophe, as may the curly one of editors. */
export function parsePath(text: string): Path {
  const [head, ...steps] = typeof text === 'string' ? text.trim().split('/', MAX_DEPTH + 2) : []
  if (head !== 'm') {
    throw invalidPath(`Expected a path such as "m/44'/60'/0'/0/0", got ${describeValue(text)}`)
  }
  if (steps.length > MAX_DEPTH) throw invalidPath(`A path has at most ${MAX_DEPTH} levels`)
  return steps.map((step, i) => {
    const [, digits, mark] = /^(\d{1,10})(['’hH]?)$/.exec(step) ?? []
    if (Number(digits) < HARDENED) return Number(digits) + (mark ? HARDENED : 0)
    const problem = `is ${describeValue(step)}; expected a number below 2^31, with ' if hardened`
    throw invalidPath(`Level ${i + 1} of the path ${problem}`)
  })
}

export function formatPath(path: Path): string {
  const steps = path.map((step) => (step < HARDENED ? step : `${step - HARDENED}'`))
  return ['m', ...steps].join('/')
}

/** Whether `path` is `ancestor` or lies below it. */
export function isWithin(path: Path, ancestor: Path): boolean {
  return ancestor.every((step, i) => path[i] === step)
}

export function toIndex(index: Integer): number {
  const number = typeof index === 'bigint' ? Number(index) : index
  if (Number.isInteger(number) && number >= 0 && number < HARDENED) return number
  throw invalidPath(`index: expected an integer from 0 to 2^31 - 1, got ${describeValue(index)}`)
}

/** A selector as an object, checked. A bare integer is its `index`. */
export function toSelector(account: Integer | AccountSelector = {}): AccountSelector {
  if (typeof account === 'number' || typeof account === 'bigint') return { index: account }
  checkOptions(account, ['index', 'scheme', 'path'], 'account')
  if (account.path !== undefined && (account.index !== undefined || account.scheme !== undefined)) {
    throw invalidOption('path', 'cannot be given with index or scheme')
  }
  return account
}

export function selectPath(account?: Integer | AccountSelector): Path {
  const { path, index = 0, scheme = 'bip44' } = toSelector(account)
  return parsePath(path === undefined ? schemePath(scheme, toIndex(index)) : path)
}

/** An account's path from an extended key that stands `depth` levels below its master key. */
export function selectBelow(depth: number, account?: Integer | AccountSelector): Path {
  const selector = toSelector(account)
  const { path, index = 0, scheme = 'bip44' } = selector
  if (path !== undefined || typeof scheme === 'function') return selectPath(selector)
  if (scheme === 'bip44' && depth === 3) return [0, toIndex(index)]
  if (scheme === 'bip44' && depth === 4) return [toIndex(index)]
  if (scheme === 'ledger-legacy' && depth === 3) return [toIndex(index)]
  const problem = `its accounts do not lie below an extended key of depth ${depth}; give a path from that key, such as { path: 'm/0/7' }`
  throw invalidOption('scheme', problem)
}

export function isNamedScheme(value: unknown): value is Extract<PathScheme, string> {
  return value === 'bip44' || value === 'ledger-live' || value === 'ledger-legacy'
}

function schemePath(scheme: PathScheme, index: number): string {
  if (scheme === 'bip44') return `m/44'/60'/0'/0/${index}`
  if (scheme === 'ledger-live') return `m/44'/60'/${index}'/0/0`
  if (scheme === 'ledger-legacy') return `m/44'/60'/0'/${index}`
  if (typeof scheme === 'function') return scheme(index)
  const choices = "'bip44', 'ledger-live', 'ledger-legacy' or a function"
  throw invalidOption('scheme', `expected ${choices}, got ${describeValue(scheme)}`)
}
