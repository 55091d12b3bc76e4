import { type Hex, isError } from '@ethwright/primitives'
import type { Receipt } from '@ethwright/rpc-core'
import type { NormalizedTransaction, PendingTransaction } from '@ethwright/transaction'
import { toError } from '../errors.js'
import { isRefusal } from './refusal.js'

interface Facts {
  /** The hash that the wallet or node gave. A repriced copy's is in `receipt`. */
  readonly hash?: Hex | undefined
  readonly pending?: PendingTransaction<NormalizedTransaction> | undefined
  readonly receipt?: Receipt | undefined
  readonly error?: Error | undefined
}

/** How a send has ended, as far as is known. */
export type SendOutcome = Facts &
  (
    | { readonly status: 'confirmed'; readonly hash: Hex; readonly receipt: Receipt }
    | { readonly status: 'not-sent' | 'unknown'; readonly error: Error }
    | {
        readonly status: 'reverted' | 'replaced' | 'cancelled'
        readonly hash: Hex
        /** Of the transaction that was mined, which is another one unless this one reverted. */
        readonly receipt: Receipt
        readonly error: Error
      }
  )

/** Where a send stands. */
export type SendState =
  | SendOutcome
  | (Facts & { readonly status: 'idle' | 'signing' })
  | (Facts & { readonly status: 'pending'; readonly hash: Hex })

/** How far a send has got with a signer that broadcasts by itself, as a wallet does. */
export type Handover = 'not-asked' | 'asked' | 'answered'

/** What a failure of `sendTransaction` means. */
export function afterFailedSend(
  thrown: unknown,
  handover: Handover,
  isConnectedWallet: boolean,
): SendOutcome {
  const error = toError(thrown)
  if (isError(thrown, 'wallet.outcome-unknown') || isError(thrown, 'transaction.outcome-unknown')) {
    const { hash } = thrown.details
    return { status: 'unknown', hash: hash === '0x' ? undefined : hash, error }
  }
  const isUnsent =
    handover === 'not-asked' || (handover === 'asked' && isRefusal(thrown, isConnectedWallet))
  return { status: isUnsent ? 'not-sent' : 'unknown', error }
}

/** What a failure of the wait means. Only a block ends the doubt: a dropped one may yet be mined. */
export function afterFailedWait(thrown: unknown, hash: Hex): SendOutcome {
  const error = toError(thrown)
  for (const status of ['reverted', 'replaced', 'cancelled'] as const) {
    if (!isError(thrown, `transaction.${status}`)) continue
    return { status, hash, receipt: thrown.details.receipt, error }
  }
  return { status: 'unknown', hash, error }
}
