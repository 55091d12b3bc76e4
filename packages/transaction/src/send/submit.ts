import { EthwrightError, type Hex, type Integer } from '@ethwright/primitives'
import { classifyRpcError, getTransactionCount } from '@ethwright/rpc-core'
import { checkTotalFee } from '../fees/total.js'
import type { Prepared } from '../resolve.js'
import type { TransactionSigner } from '../signer.js'
import type { NormalizedTransaction } from '../transaction.js'
import { broadcast, type Delivery } from './broadcast.js'
import { chooseNonce, nonceAfterConflict, type Turn } from './nonce.js'
import { paymentRepeatedBy, remember } from './queue.js'
import { type Signed, sign } from './signing.js'

/** One send, while it holds its account's turn. */
export interface Submission extends Turn {
  readonly signer: TransactionSigner
  /** What the caller gave, which tells the values that we chose from those that we may not change. */
  readonly asked: NormalizedTransaction
  readonly replaces: Hex | undefined
  readonly maxTotalFee: Integer | undefined
}

/** @limit Nonces that one send tries while another program keeps taking them. */
const MAX_NONCES = 32

/** Gives a transaction its nonce, signs it and broadcasts it. */
export async function submit(submission: Submission, prepared: Prepared): Promise<Signed> {
  const { client, signer, account, signal } = submission
  if (prepared.chainId !== undefined && account.chainId !== prepared.chainId) {
    Object.assign(account, { chainId: prepared.chainId, next: undefined, trustedUntil: 0 })
    account.sent.clear()
  }
  const { nonce: policy = 'pending' } = prepared
  const isQueued = policy === 'pending'
  let nonce = isQueued
    ? await chooseNonce(submission)
    : policy === 'latest'
      ? await client.send(getTransactionCount(account.address, policy), { signal })
      : policy

  for (let tried = 1; ; tried++) {
    const signed = await (isQueued
      ? signDistinct(submission, prepared, nonce)
      : sign(signer, { ...prepared, nonce }, signal))
    let delivery = await broadcast(client, signed.serialized, signed.hash, signal)
    if (delivery.status === 'refused') {
      const { cause } = delivery
      const { kind } = classifyRpcError(cause)
      const isMined = kind === 'nonce-too-low'
      if (isMined || (isQueued && kind === 'replacement-underpriced')) {
        const next = await nonceAfterConflict(submission, signed, isMined).catch(
          () => false as const,
        )
        if (next === 'ours') delivery = { status: 'accepted' }
        else if (next === false) delivery = { status: 'unknown', cause }
        else if (isQueued && tried < MAX_NONCES) {
          nonce = next
          continue
        }
      }
    }
    const advances = isQueued && delivery.status === 'accepted'
    if (advances) account.next = nonce + 1n
    // An authorization may use up a nonce of this account too.
    if (!advances || prepared.authorizationList) account.trustedUntil = 0
    // To name a nonce that is in use is to send that payment again.
    const copyOf = isQueued
      ? undefined
      : (submission.replaces ?? paymentRepeatedBy(account, signed))
    return settle(submission, signed, delivery, copyOf)
  }
}

/**
 * Two equal payments at one nonce would have one hash, and both callers would take its receipt for
 * their own. One more unit in a field that we chose tells them apart.
 */
async function signDistinct(submission: Submission, prepared: Prepared, nonce: bigint) {
  const { signer, account, asked, maxTotalFee, signal } = submission
  const field = (['gasLimit', 'maxFeePerGas', 'gasPrice'] as const).find(
    (name) => typeof asked[name] !== 'bigint' && prepared[name] !== undefined,
  )
  for (let transaction = { ...prepared, nonce }; ; ) {
    const signed = await sign(signer, transaction, signal)
    if (!account.sent.has(signed.hash)) return signed
    if (!field) {
      const message = `This payment would have the hash of an earlier one that the node does not show, ${signed.hash}. Give nonce ${nonce} to send that again, or another gas limit to send a new one`
      throw new EthwrightError('transaction.conflict', message, { path: 'nonce' })
    }
    transaction = { ...transaction, [field]: (transaction[field] as bigint) + 1n }
    checkTotalFee(transaction, maxTotalFee)
  }
}

function settle({ account }: Turn, signed: Signed, delivery: Delivery, copyOf?: Hex): Signed {
  const { hash, transaction } = signed
  // A refusal does not call back the same bytes from an earlier send.
  const isRefused = delivery.status === 'refused' && !account.sent.has(hash)
  if (!isRefused) remember(account, signed, copyOf)
  if (delivery.status === 'accepted') return signed
  const { cause } = delivery
  const why = cause instanceof Error ? cause.message : 'it was aborted'
  if (isRefused) {
    const details = { hash, kind: classifyRpcError(cause).kind }
    const warning = copyOf
      ? `. It repeats ${copyOf}, so wait for that before using a new nonce`
      : ''
    const message = `Transaction ${hash} was not sent: ${why}${warning}`
    throw new EthwrightError('transaction.rejected', message, details, cause)
  }
  // Whoever reads a log could broadcast a signed transaction, and a sidecar would flood one.
  const { signature, sidecar, ...unsigned } = transaction
  const message = `A node may or may not have transaction ${hash}. Wait for that hash, or send it again with nonce ${transaction.nonce}; a new nonce could pay twice. Last failure: ${why}`
  throw new EthwrightError(
    'transaction.outcome-unknown',
    message,
    { hash, transaction: unsigned },
    cause,
  )
}
