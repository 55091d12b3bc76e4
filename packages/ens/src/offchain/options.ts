import type { SignalOptions } from '@ethwright/primitives'
import { invalidArgument } from '../errors.js'
import { isPublicUrl } from './public-url.js'

/** How gateways are asked (ERC-3668). */
export interface OffchainOptions {
  /**
   * Decides whether a URL may be fetched, before each request and each redirect. It replaces the
   * default, `isPublicUrl`, but only HTTP and HTTPS URLs without credentials ever reach it.
   */
  readonly allowUrl?: ((url: URL) => boolean | Promise<boolean>) | undefined
  /** Used in place of the global `fetch`. It must honour `redirect: 'manual'`. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
  /** The time that one gateway has, with its redirects and its whole reply, in milliseconds. */
  readonly timeout?: number | undefined
  /** The largest reply to accept, in bytes. */
  readonly maxReplySize?: number | undefined
}

/** Checked options, with the defaults filled in. */
export type Policy = {
  readonly [Key in keyof OffchainOptions]-?: NonNullable<OffchainOptions[Key]>
} & SignalOptions

/** @limit Time for one off-chain gateway to answer, unless `timeout` is given, in milliseconds. */
const MAX_WAIT = 10_000
/** @limit Size of an off-chain gateway's reply, unless `maxReplySize` is given, in bytes. */
const MAX_REPLY_SIZE = 2_097_152

export function toPolicy(options: OffchainOptions = {}): Policy {
  if (typeof options !== 'object' || !options) {
    throw invalidArgument('offchain', 'an object, such as { allowUrl: () => false }', options)
  }
  const { allowUrl = isPublicUrl, timeout = MAX_WAIT, maxReplySize = MAX_REPLY_SIZE } = options
  const { fetch = (url, init) => globalThis.fetch(url, init) } = options
  for (const [path, value] of Object.entries({ timeout, maxReplySize })) {
    if (typeof value !== 'number' || !(value > 0)) {
      throw invalidArgument(path, 'a positive number', value)
    }
  }
  for (const [path, value] of Object.entries({ allowUrl, fetch })) {
    if (typeof value !== 'function') throw invalidArgument(path, 'a function', value)
  }
  return { allowUrl, fetch, timeout, maxReplySize }
}
