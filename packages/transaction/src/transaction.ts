import type {
  Address,
  BytesLike,
  Hex,
  Integer,
  SignalOptions,
  Signature,
} from '@ethwright/primitives'
import type { BlockId, Client, TransactionType } from '@ethwright/rpc-core'
import type { Authorization, SignedAuthorization } from './authorization.js'
import type { Sidecar } from './blob/sidecar.js'

export type { TransactionType }

/** A fee policy: how soon the transaction should be mined. */
export type FeeSpeed = 'slow' | 'standard' | 'fast'

/** A nonce policy: whether to queue behind the account's pending transactions, or compete with them. */
export type NoncePolicy = 'pending' | 'latest'

/**
 * A gas limit policy: the node's estimate, with the default margin or with a chosen one. The
 * default is 20%, and none for a plain transfer. A margin stops at the block's gas limit, and at
 * the chain's cap for one transaction.
 */
export type GasLimitPolicy = 'auto' | { readonly marginPercent: number }

/** The accounts and storage slots that a transaction pays to warm up (EIP-2930). */
export type AccessList = readonly {
  readonly address: Address
  readonly storageKeys: readonly Hex[]
}[]

/**
 * A transaction of any type, at any stage. `nonce`, `gasLimit` and the fees hold a value or a
 * policy, which `resolveTransaction` and `sendTransaction` turn into a value.
 */
export interface Transaction {
  /** Inferred from the other fields and the chain when absent. */
  readonly type?: TransactionType | undefined
  readonly chainId?: Integer | undefined
  readonly from?: string | undefined
  /** An address, or a name if the client has a resolver. Absent or `null` creates a contract. */
  readonly to?: string | null | undefined
  readonly value?: Integer | undefined
  readonly data?: BytesLike | undefined
  /** `'pending'` by default. */
  readonly nonce?: Integer | NoncePolicy | undefined
  /** `'auto'` by default. */
  readonly gasLimit?: Integer | GasLimitPolicy | undefined
  /** The fee of `legacy` and `eip2930` transactions; `'standard'` by default. */
  readonly gasPrice?: Integer | FeeSpeed | undefined
  /** `'standard'` by default. */
  readonly maxFeePerGas?: Integer | FeeSpeed | undefined
  /** `'standard'` by default. */
  readonly maxPriorityFeePerGas?: Integer | FeeSpeed | undefined
  readonly accessList?:
    | readonly { readonly address: string; readonly storageKeys: readonly BytesLike[] }[]
    | undefined
  readonly authorizationList?:
    | readonly (Authorization & Pick<SignedAuthorization, 'signature'>)[]
    | undefined
  /** Priced from the chain when absent. */
  readonly maxFeePerBlobGas?: Integer | undefined
  /** Derived from `sidecar` when absent. */
  readonly blobVersionedHashes?: readonly BytesLike[] | undefined
  readonly sidecar?: Sidecar<BytesLike> | undefined
  /** The block that a call or an estimate runs on. It is not signed. */
  readonly block?: BlockId | undefined
  readonly signature?: Signature | undefined
}

/** A checked copy of a {@link Transaction}, with every value in its output form. Policies remain. */
export interface NormalizedTransaction extends Transaction {
  readonly chainId?: number | undefined
  readonly from?: Address | undefined
  readonly to: Address | null
  readonly value: bigint
  readonly data: Hex
  readonly nonce?: bigint | NoncePolicy | undefined
  readonly gasLimit?: bigint | GasLimitPolicy | undefined
  readonly gasPrice?: bigint | FeeSpeed | undefined
  readonly maxFeePerGas?: bigint | FeeSpeed | undefined
  readonly maxPriorityFeePerGas?: bigint | FeeSpeed | undefined
  readonly accessList?: AccessList | undefined
  readonly authorizationList?: readonly SignedAuthorization[] | undefined
  readonly maxFeePerBlobGas?: bigint | undefined
  readonly blobVersionedHashes?: readonly Hex[] | undefined
  readonly sidecar?: Sidecar | undefined
}

/** A {@link Transaction} with no policy left: it has every value that its `type` calls for. */
export interface ResolvedTransaction extends NormalizedTransaction {
  readonly type: TransactionType
  readonly nonce: bigint
  readonly gasLimit: bigint
  readonly gasPrice?: bigint | undefined
  readonly maxFeePerGas?: bigint | undefined
  readonly maxPriorityFeePerGas?: bigint | undefined
}

/** A {@link ResolvedTransaction} with its signature. */
export interface SignedTransaction extends ResolvedTransaction {
  readonly signature: Signature
}

/** A transaction, or something that holds one, such as a contract's write operation. */
export type TransactionSource = Transaction | Operation

/** Anything that describes a transaction, such as a contract's write operation. */
export interface Operation {
  readonly transaction: Transaction
  /** Gives revert data a meaning. An error that it returns is thrown for a failed estimate. */
  readonly explainRevert?: ((data: Hex, cause: unknown) => Error) | undefined
  /** Runs beside the estimate, before anything is signed. It throws to stop the transaction. */
  readonly check?:
    | ((client: Client, transaction: Transaction, options?: SignalOptions) => Promise<void>)
    | undefined
}
