import { isError } from '@ethwright/primitives'
import { classifyRpcError, type RpcErrorKind } from '@ethwright/rpc-core'

/** The codes that say by themselves that nothing left. */
const NOT_SENT: ReadonlySet<string> = new Set([
  'wallet.user-rejected',
  'wallet.unauthorized',
  'wallet.unsupported',
  'wallet.unknown-chain',
  'wallet.invalid-argument',
  'rpc.chain-mismatch',
  'transaction.wrong-signer',
  'transaction.would-revert',
  'transaction.fee-cap',
  'transaction.rejected',
  'erc4337.would-revert',
  'erc4337.fee-cap',
  'erc4337.rejected',
  'erc4337.passkey-declined',
])

/** What a node says only of a transaction that it does not have. */
const VERDICTS: ReadonlySet<RpcErrorKind> = new Set([
  'user-rejected',
  'invalid-transaction',
  'insufficient-funds',
  'gas-too-low',
  'gas-too-high',
  'fee-too-low',
  'fee-too-high',
])

/**
 * Whether what a signer that broadcasts threw shows that nothing left. The connected wallet's signer
 * throws `wallet.outcome-unknown` in any doubt. A program's own may fail at any step, such as in a
 * wait after its broadcast, so of that only a recognised refusal counts.
 */
export function isRefusal(thrown: unknown, isConnectedWallet: boolean): boolean {
  if (!isError(thrown) || thrown.code === 'signal.aborted') return false
  if (Object(thrown.details).inDoubt === true) return false
  if (isConnectedWallet || NOT_SENT.has(thrown.code)) return true
  return thrown.code === 'rpc.node-error' && VERDICTS.has(classifyRpcError(thrown).kind)
}
