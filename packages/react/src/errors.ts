import { EthwrightError } from '@ethwright/primitives'

/** The error codes of `@ethwright/react`, each with its details. */
export interface ReactErrors {
  /** A hook was called outside `EthwrightProvider`. */
  'react.no-provider': Record<string, never>
  /** An argument, option or property is missing or not allowed. */
  'react.invalid-argument': { readonly path: string }
  /** No wallet is connected. Nothing was sent. */
  'react.no-wallet': Record<string, never>
  /** An earlier send is under way, or its outcome is unknown, so this one was not made. */
  'react.send-blocked': { readonly status: 'signing' | 'pending' | 'unknown' }
}

declare global {
  interface EthwrightErrors extends ReactErrors {}
}

export function invalidArgument(path: string, problem: string) {
  return new EthwrightError('react.invalid-argument', `${path}: ${problem}`, { path })
}

export function noWallet() {
  return new EthwrightError('react.no-wallet', 'No wallet is connected; connect one first', {})
}

/** What was thrown, as an `Error` that a page can show. A foreign signer may throw anything. */
export function toError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown
  return new Error(`${Object(thrown).message ?? thrown}`, { cause: thrown })
}
