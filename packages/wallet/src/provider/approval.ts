import type {
  TypedData,
  TypedDataNode,
  TypedDataTree,
  TypedDataWarningCode,
} from '@ethwright/eip712'
import type { Description } from '@ethwright/erc7730'
import type { Address, Hex } from '@ethwright/primitives'
import type { SiweMessage } from '@ethwright/siwe'
import type { ResolvedTransaction } from '@ethwright/transaction'

/** Something that a person should know before approving. `message` is safe to show as it is. */
export interface ApprovalWarning {
  readonly code:
    | TypedDataWarningCode
    | 'not-text'
    | 'hidden-characters'
    | 'sign-in-malformed'
    | 'sign-in-origin'
    | 'sign-in-account'
    | 'own-account'
    | 'contract-creation'
    | 'delegation'
    | 'nonce-in-use'
  /** The value that it is about, as the tree names it. */
  readonly path: string
  readonly message: string
}

/** What every request for approval has. */
export interface ApprovalBase {
  /** The chain that the request is for. */
  readonly chainId: number
  readonly warnings: readonly ApprovalWarning[]
}

/** A site asks to see accounts. */
export interface ConnectApproval extends ApprovalBase {
  readonly type: 'connect'
  readonly accounts: readonly Address[]
}

/** A site asks to move to the chain `chainId`. */
export interface SwitchChainApproval extends ApprovalBase {
  readonly type: 'switch-chain'
}

/** A site asks for `personal_sign`. */
export interface MessageApproval extends ApprovalBase {
  readonly type: 'message'
  readonly account: Address
  /** The bytes that are signed. Show these when there is no `text`. */
  readonly data: Hex
  /**
   * The message, if it is valid UTF-8. Line feeds stay; other control and invisible characters
   * become escapes such as `\u{202e}`, and a backslash is doubled.
   */
  readonly text: string | undefined
  /** The fields of a well-formed sign-in (ERC-4361), if the provider has an `origin`. */
  readonly signIn?: SiweMessage
}

/** A site asks for `eth_signTypedData` or `eth_signTypedData_v4`. */
export interface TypedDataApproval extends ApprovalBase {
  readonly type: 'typed-data'
  readonly account: Address
  /** What is signed, with no undeclared key. Its strings are raw: show `tree` instead. */
  readonly typedData: TypedData
  readonly tree: TypedDataTree
  /** It in words, if the provider's `registry` has a descriptor. It has warnings of its own. */
  readonly description?: Description
}

/** A site asks for `eth_sendTransaction`. */
export interface TransactionApproval extends ApprovalBase {
  readonly type: 'transaction'
  readonly account: Address
  /** What is signed. Unless the site gave a nonce, it takes the next one after the approval. */
  readonly transaction: Omit<ResolvedTransaction, 'nonce'> & { readonly nonce?: bigint }
  /** The most that it can pay in fees, in wei. A rollup's L1 fee is on top. */
  readonly maxFee: bigint
  /** `maxFee` and the value together. */
  readonly maxCost: bigint
  /** Every signed field, with amounts in wei. */
  readonly tree: { readonly transaction: TypedDataNode }
  /** It in words, if the provider's `registry` has a descriptor. It has warnings of its own. */
  readonly description?: Description
}

/** What `approve` is asked. It is frozen throughout, and shares nothing with the site's objects. */
export type ApprovalRequest =
  ConnectApproval | SwitchChainApproval | MessageApproval | TypedDataApproval | TransactionApproval

export function warning(
  code: ApprovalWarning['code'],
  path: string,
  text: string,
): ApprovalWarning {
  return { code, path, message: `${path}: ${text}` }
}

export function deepFreeze<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value
  for (const item of Object.values(value)) deepFreeze(item)
  return Object.freeze(value)
}
