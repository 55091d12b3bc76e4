import { type Address, EthwrightError } from '@ethwright/primitives'

/** The error codes of `@ethwright/interop`, each with its details. */
export interface InteropErrors {
  /** The argument is not what the adapter takes. The message says which function does take it. */
  'interop.invalid-argument': { readonly path: string }
  /** The other library's signer cannot sign this. */
  'interop.unsupported': Record<string, never>
  /** The other library signed something else than it was given, or with another account's key. */
  'interop.wrong-signature': { readonly address: Address }
}

declare global {
  interface EthwrightErrors extends InteropErrors {}
}

export function invalidArgument(path: string, problem: string) {
  return new EthwrightError('interop.invalid-argument', `${path}: ${problem}`, { path })
}

export function unsupported(message: string) {
  return new EthwrightError('interop.unsupported', message, {})
}
