import {
  type Address,
  checksumAddress,
  keccak256,
  textToBytes,
  toAddress,
} from '@ethwright/primitives'
import type { LogOptions, StreamOptions } from '@ethwright/watch'
import {
  checkKeys,
  invalidOption,
  markLasting,
  READER_OPTIONS,
  STREAM_OPTIONS,
} from '@ethwright/watch/internal'
import type { Movement } from '../effects.js'
import { PACKING } from './transfer.js'

/** The accounts to follow, such as a `Set`. It may hold them in lowercase or with checksums. */
export interface Accounts {
  has(address: Address): boolean
}

/** Options of {@link streamTransfers}. */
export interface StreamTransfersOptions
  extends StreamOptions,
    Pick<LogOptions, 'maxRange' | 'concurrency' | 'maxLag' | 'trustEmptyLogs'> {
  /** It is asked as each block is delivered, so it may change. It is no part of the cursor. */
  readonly accounts: Accounts
  /** The addresses of the ERC-20s to follow. The default is none. */
  readonly tokens?: readonly string[] | undefined
  /**
   * `'direct'` follows the ether that transactions themselves carry, and `'traced'` also what
   * contracts send. The default is `false`.
   */
  readonly ether?: false | 'direct' | 'traced' | undefined
  /**
   * Whether to give the transfers to the accounts, from them, or both. The default is `'in'`. With
   * `'both'`, one between two of the accounts comes once.
   */
  readonly direction?: 'in' | 'out' | 'both' | undefined
  /** The most characters that a cursor may take as JSON. The default is 4,194,304. */
  readonly maxCursorSize?: number | undefined
}

/** Which transfers a stream gives. */
export interface Selection {
  readonly accounts: Accounts
  /** Sorted, and once each. */
  readonly tokens: readonly Address[]
  readonly ether: false | 'direct' | 'traced'
  readonly direction: 'in' | 'out' | 'both'
}

export function toSelection(options: StreamTransfersOptions): Selection {
  const own = ['accounts', 'tokens', 'ether', 'direction', 'maxCursorSize']
  checkKeys(options, [...own, ...STREAM_OPTIONS, ...READER_OPTIONS])
  const { accounts, tokens = [], ether = false, direction = 'in' } = options
  if (typeof accounts?.has !== 'function') {
    throw invalidOption('accounts', 'something with has(address), such as a Set', accounts)
  }
  if (!Array.isArray(tokens)) throw invalidOption('tokens', 'a list of addresses', tokens)
  if (![false, 'direct', 'traced'].includes(ether)) {
    throw invalidOption('ether', "false, 'direct' or 'traced'", ether)
  }
  if (!['in', 'out', 'both'].includes(direction)) {
    throw invalidOption('direction', "'in', 'out' or 'both'", direction)
  }
  if (!ether && !tokens.length) {
    throw invalidOption('ether', "'direct' or 'traced', since there are no tokens", ether)
  }
  const addresses = Array.from(tokens, (token, at) => toAddress(token, `tokens[${at}]`))
  return { accounts, tokens: [...new Set(addresses)].sort(), ether, direction }
}

/** What ties a cursor to a selection: all of it but the accounts. */
export function fingerprintOf({ tokens, ether, direction }: Selection): string {
  const digest = keccak256(textToBytes(JSON.stringify([tokens, ether, direction])))
  return `${PACKING}:${digest.slice(2, 34)}`
}

export function isSelected({ accounts, direction }: Selection, { from, to }: Movement): boolean {
  if (direction !== 'out' && holds(accounts, to)) return true
  return direction !== 'in' && holds(accounts, from)
}

/** Other libraries give addresses with checksums, and a set of those must not match nothing. */
function holds(accounts: Accounts, address: Address): boolean {
  return ask(accounts, address) || ask(accounts, checksumAddress(address))
}

function ask(accounts: Accounts, address: Address): boolean {
  const answer: unknown = accounts.has(address)
  if (typeof answer === 'boolean') return answer
  // A promise would count as a yes for every address.
  throw markLasting(invalidOption('accounts', 'has(address) to return true or false', answer))
}
