import type { Address } from '@ethwright/primitives'

interface AtField {
  /** The field at fault, such as `accessList[2].address`. */
  readonly path: string
}

/** The error codes of `@ethwright/transaction`, each with its details. */
export interface TransactionErrors {
  /** A field or option holds something that it cannot. */
  'transaction.invalid': AtField
  /** The object has a key that is not one of its fields, such as `gas` for `gasLimit`. */
  'transaction.unknown-field': AtField
  /** Two fields contradict each other, such as `gasPrice` with `maxFeePerGas`. */
  'transaction.conflict': AtField
  /** A field that must be signed is missing, or still holds a policy. */
  'transaction.unresolved': AtField
  /** The transaction has no signature, so no hash or sender. */
  'transaction.unsigned': Record<string, never>
  /** The bytes are RLP, but not a transaction. */
  'transaction.malformed': AtField
  /** The transaction is of another chain's own type, whose encoding is unknown. */
  'transaction.unsupported-type': { readonly type: string }
  /** The transaction's `from` is not the signer's account. */
  'transaction.wrong-signer': { readonly from: Address; readonly signer: Address }
}

declare global {
  interface EthwrightErrors extends TransactionErrors {}
}
