import type { Address, Hex } from '@ethwright/primitives'
import type { Receipt, RpcErrorKind } from '@ethwright/rpc-core'
import type { RevertDetails } from './revert.js'
import type { ResolvedTransaction } from './transaction.js'

interface OfTransaction {
  /** The hash of the transaction that was sent or waited for. */
  readonly hash: Hex
}

interface Outbid extends OfTransaction {
  /** The receipt of the transaction that was mined in its place. */
  readonly receipt: Receipt
}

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
  /** Fields contradict each other, such as `gasPrice` with `maxFeePerGas`, or repeat a lost payment's. */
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
  /** The signer returned something other than the given transaction with a signature. */
  'transaction.altered': Record<string, never>
  /** `to` is a name that has no address, or the client has no resolver. */
  'transaction.unknown-name': { readonly name: string }
  /** The node gave nothing to price the transaction from, or the chain lacks its type. */
  'transaction.fees-unavailable': Record<string, never>
  /** The transaction could pay more than `maxTotalFee`, so it was not signed. */
  'transaction.fee-cap': { readonly fee: bigint; readonly maxTotalFee: bigint }
  /** The balance does not cover the fees, so there is no whole balance to send. */
  'transaction.insufficient-funds': { readonly balance: bigint; readonly fee: bigint }
  /** The estimate reverted, so nothing was signed. A contract's operation throws `contract.reverted`. */
  'transaction.would-revert': RevertDetails
  /** The node refused the signed transaction or never got it. An earlier one with its nonce may still be mined. */
  'transaction.rejected': OfTransaction & { readonly kind: RpcErrorKind }
  /** The transaction may have been, or may yet be, mined. Sending it with a new nonce could pay twice. With a `receipt`, an equal payment has its nonce, and may or may not be this one. `hash` is `0x` if a signer that broadcasts gave none. */
  'transaction.outcome-unknown': OfTransaction & {
    readonly transaction?: ResolvedTransaction
    readonly receipt?: Receipt
  }
  /** The transaction was mined, paid its fee and failed. */
  'transaction.reverted': OfTransaction & RevertDetails & { readonly receipt: Receipt }
  /** Another transaction was mined at its nonce, and is not this payment. */
  'transaction.replaced': Outbid
  /** An empty transfer from the sender to itself was mined at its nonce. */
  'transaction.cancelled': Outbid
  /** The node has long not shown the transaction, and its nonce is unused. Send it again with that nonce. */
  'transaction.dropped': OfTransaction & { readonly nonce?: bigint }
  /** The wait ran out of time. The transaction may still be mined; `receipt` is there if it was. */
  'transaction.timeout': OfTransaction & { readonly receipt?: Receipt }
}

declare global {
  interface EthwrightErrors extends TransactionErrors {}
}
