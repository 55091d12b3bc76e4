import { type Hex, keccak256 } from '@ethwright/primitives'
import type { MinedTransaction } from '@ethwright/rpc-core'
import type { NormalizedTransaction } from '@ethwright/transaction'
import type { Job } from '../job/job.js'

/**
 * A mined transaction of the account that no job in the store accounts for. Another program sent
 * it, or a sender did whose record of it was lost.
 */
export interface Stranger {
  readonly nonce: bigint
  readonly hash: Hex
  /** A digest of its `to`, `value` and `data`. */
  readonly call: string
  /** It cannot have been a job that was submitted after this time. */
  readonly until: number
}

/** @limit Transactions at nonces that the store does not know of, which a queue compares its jobs with. */
export const MAX_STRANGERS = 20_000

export function toStranger(transaction: MinedTransaction, until: number): Stranger {
  return { nonce: transaction.nonce, hash: transaction.hash, call: digestOf(transaction), until }
}

/** Both lists as one, in the order of nonces. There is room for one full search beside another. */
export function mergeStrangers(a: readonly Stranger[], b: readonly Stranger[]): Stranger[] {
  const byNonce = new Map([...a, ...b].map((stranger) => [stranger.nonce, stranger]))
  return [...byNonce.values()].sort((x, y) => Number(x.nonce - y.nonce)).slice(-2 * MAX_STRANGERS)
}

/** What decides whether a stranger may have paid a job. */
export interface Claimant {
  readonly transaction: Pick<NormalizedTransaction, 'to' | 'value' | 'data'>
  readonly submittedAt: number
}

/**
 * A function that gives each job in turn the first stranger that may have paid it, and no stranger
 * twice. Jobs are paid in order, so they must be asked for in order.
 */
export function claimsOn(strangers: readonly Stranger[]) {
  const byCall = new Map<string, Stranger[]>()
  for (const stranger of strangers) {
    const alike = byCall.get(stranger.call) ?? []
    alike.push(stranger)
    byCall.set(stranger.call, alike)
  }
  return ({ transaction, submittedAt }: Claimant): Stranger | undefined => {
    if (!byCall.size) return undefined
    const alike = byCall.get(digestOf(transaction)) ?? []
    const at = alike.findIndex(({ until }) => submittedAt <= until)
    return at < 0 ? undefined : alike.splice(at, 1)[0]
  }
}

/** The jobs that a stranger may have paid. */
export function matchStrangers(jobs: readonly Job[], strangers: readonly Stranger[]) {
  const claim = claimsOn(strangers)
  return jobs.flatMap((job) => {
    const stranger = claim(job)
    return stranger ? [{ job, stranger }] : []
  })
}

/** Twelve bytes of a hash are enough, since a collision would only hold a job. */
function digestOf({ to, value, data }: Claimant['transaction']) {
  return keccak256(new TextEncoder().encode(`${to} ${value} ${data}`)).slice(2, 26)
}
