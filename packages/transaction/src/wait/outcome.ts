import { EthwrightError, type Hex } from '@ethwright/primitives'
import type { Client, Receipt } from '@ethwright/rpc-core'
import type { Verdict } from '../evidence/judge.js'
import { type Fields, fingerprint, isCancellation } from '../evidence/likeness.js'
import { revertedError } from './replay.js'
import type { Sighting, Subject } from './tracker.js'

/** What a wait has learnt so far, for its timeout to report. */
export interface Progress {
  sighting?: Sighting
  failure?: unknown
}

/** The receipt if what was mined is a success for `subject`; otherwise it throws what happened. */
export async function conclude(
  client: Client,
  { hash, transaction, explainRevert }: Subject,
  verdict: Verdict,
  { candidate, receipt }: NonNullable<Sighting['winner']>,
  signal: AbortSignal,
): Promise<Receipt> {
  const mined = receipt.transactionHash
  if (verdict.is === 'ambiguous') {
    const message = `An equal payment, ${mined}, is in block ${receipt.blockNumber} at the nonce of ${hash}. It may be this one, or an earlier one that a lagging node had not seen. Look at the account's transactions before sending again`
    throw new EthwrightError('transaction.outcome-unknown', message, { hash, receipt })
  }
  if (verdict.is === 'taken' && verdict.by === 'earlier-payment') {
    const message = `This payment was not made: a lagging node gave it the nonce of an equal one, ${mined}, that was mined before it was sent`
    throw new EthwrightError('transaction.replaced', message, { hash, receipt })
  }
  if (verdict.is === 'taken') {
    const how = wasCancelled(transaction, candidate.transaction) ? 'cancelled' : 'replaced'
    const message = `Transaction ${hash} was ${how} by ${mined}, and will not be mined`
    throw new EthwrightError(`transaction.${how}`, message, { hash, receipt })
  }
  if (receipt.status !== 'reverted') return receipt
  throw await revertedError(client, hash, receipt, explainRevert, signal)
}

function wasCancelled(ours: Fields | undefined, winner: Fields | undefined): boolean {
  if (!ours || !winner || fingerprint(ours) === fingerprint(winner)) return false
  return isCancellation(winner, ours.from)
}

export function droppedError(hash: Hex, nonce: bigint | undefined) {
  const advice = `Another node may still have it, so send it again only with ${nonce === undefined ? 'the same nonce' : `nonce ${nonce}`}`
  const message = `The node does not have transaction ${hash}. ${advice}`
  return new EthwrightError(
    'transaction.dropped',
    message,
    nonce === undefined ? { hash } : { hash, nonce },
  )
}

function standingOf({ sighting, failure }: Progress): string {
  if (!sighting || failure) return 'could not be looked up'
  if (sighting.holder) return 'is mined but lacks its confirmations'
  if (sighting.isNonceUsed) return 'has no receipt, though its nonce is used'
  const where = sighting.isPooled ? 'is still pending' : 'is not shown by the node'
  if (sighting.behind === undefined) return where
  return `${where}, and cannot be mined before a transaction with nonce ${sighting.behind}`
}

export function timeoutError(hash: Hex, timeout: number, progress: Progress) {
  const message = `After ${timeout} ms, transaction ${hash} ${standingOf(progress)}. It has not failed: wait again before sending another`
  const receipt = progress.sighting?.winner?.receipt
  const details = receipt ? { hash, receipt } : { hash }
  return new EthwrightError('transaction.timeout', message, details, progress.failure)
}

export function unknowableError(hash: Hex, cause: unknown) {
  const message = `This node cannot say what became of transaction ${hash}: ${(cause as Error).message}`
  return new EthwrightError('transaction.outcome-unknown', message, { hash }, cause)
}
