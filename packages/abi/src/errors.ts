import type { Hex } from '@ethwright/primitives/core'

/** The error codes of `@ethwright/abi`, each with its details. */
export interface AbiErrors {
  /** The ABI, or an item or type in it, is not well formed. */
  'abi.invalid': { readonly path: string }
  /** A human-readable signature cannot be read. `offset` counts characters from its start. */
  'abi.syntax': { readonly path: string; readonly offset: number }
  /** The file holds no ABI, or none for the contract that was named. */
  'abi.no-abi': { readonly contracts: readonly string[] }
  /** The ABI has no item of that name, or no overload that takes the arguments. */
  'abi.not-found': { readonly candidates: readonly string[] }
  /** Several overloads, or several contracts in a file, fit. Name one of the `candidates`. */
  'abi.ambiguous': { readonly candidates: readonly string[] }
  /** The calldata, revert data or log belongs to no item that it was decoded against. */
  'abi.no-match': { readonly selector: Hex }
  /** A value is of the wrong kind or length, or has a missing or foreign key. */
  'abi.invalid-value': { readonly path: string }
  /** An integer does not fit its type. */
  'abi.out-of-range': { readonly path: string; readonly type: string }
  /** The data is empty or cut short, or one of its offsets or lengths is impossible. */
  'abi.malformed': { readonly path: string }
  /** A word has bits set that its type does not use. `{ lenient: true }` masks them. */
  'abi.dirty-word': { readonly path: string; readonly type: string; readonly word: Hex }
  /** A type, signature or data is past the limit of size or depth, or offsets overlap too much. */
  'abi.limit': { readonly path: string; readonly limit: number }
}

declare global {
  interface EthwrightErrors extends AbiErrors {}
}
