import { EthwrightError, type Hex } from '@ethwright/primitives'
import { classifyRpcError } from '@ethwright/rpc-core'
import type { Delivery } from '../evidence/delivery.js'
import type { Signed } from './signing.js'

function lastFailure({ last }: Delivery) {
  const cause = 'error' in last ? last.error : undefined
  return { cause, why: cause instanceof Error ? cause.message : 'the node gave no reason' }
}

export function rejectedError({ hash }: Signed, delivery: Delivery, repeats: Hex | undefined) {
  const { cause, why } = lastFailure(delivery)
  const warning = repeats
    ? `. It repeats ${repeats}, so wait for that before using a new nonce`
    : ''
  const message = `Transaction ${hash} was not sent: ${why}${warning}`
  const details = { hash, kind: classifyRpcError(cause).kind }
  return new EthwrightError('transaction.rejected', message, details, cause)
}

export function unknownError({ hash, transaction }: Signed, delivery: Delivery) {
  const { cause, why } = lastFailure(delivery)
  // Whoever reads a log could broadcast a signed transaction, and a sidecar would flood one.
  const { signature, sidecar, ...unsigned } = transaction
  const message = `A node may or may not have transaction ${hash}. Wait for that hash, or send it again with nonce ${transaction.nonce}; a new nonce could pay twice. Last failure: ${why}`
  const details = { hash, transaction: unsigned }
  return new EthwrightError('transaction.outcome-unknown', message, details, cause)
}
