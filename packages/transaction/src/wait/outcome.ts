import { EthwrightError, type Hex } from '@ethwright/primitives'
import type { Client, Receipt } from '@ethwright/rpc-core'
import { areSeparatePayments } from '../send/queue.js'
import { revertedError } from './replay.js'
import { type Effect, judgeWinner, type Verdict } from './rivalry.js'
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
  original: Effect | undefined,
  { receipt, winner }: Extract<Sighting, { state: 'mined' }>,
  signal: AbortSignal,
): Promise<Receipt> {
  const ours = (original ?? transaction) as Effect
  let verdict: Verdict =
    winner.hash === hash ? 'repriced' : judgeWinner(ours, winner.transaction as Effect)
  if (verdict === 'repriced' && areSeparatePayments(client, receipt.from, hash, winner.hash))
    verdict = 'replaced'
  if (verdict !== 'repriced') {
    const message = `Transaction ${hash} was ${verdict} by ${winner.hash}, and will not be mined`
    throw new EthwrightError(`transaction.${verdict}`, message, { hash, receipt })
  }
  if (receipt.status !== 'reverted') return receipt
  throw await revertedError(client, hash, receipt, explainRevert, signal)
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

const STANDING = {
  mined: 'is mined but lacks its confirmations',
  pooled: 'is still pending',
  used: 'has no receipt, though its nonce is used',
  missing: 'is not known to the node',
}

export function timeoutError(hash: Hex, timeout: number, { sighting, failure }: Progress) {
  const standing = sighting && !failure ? STANDING[sighting.state] : 'could not be looked up'
  const message = `After ${timeout} ms, transaction ${hash} ${standing}. It has not failed: wait again before sending another`
  const details = sighting?.state === 'mined' ? { hash, receipt: sighting.receipt } : { hash }
  return new EthwrightError('transaction.timeout', message, details, failure)
}

export function unknowableError(hash: Hex, cause: unknown) {
  const message = `This node cannot say what became of transaction ${hash}: ${(cause as Error).message}`
  return new EthwrightError('transaction.outcome-unknown', message, { hash }, cause)
}
