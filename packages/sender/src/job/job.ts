/*
 * A chain mines at most one transaction at each nonce. The sender's guarantee rests on that and on
 * these invariants:
 *
 * 1. A job holds at most one nonce, and every copy of it is signed at that nonce.
 * 2. A copy is broadcast only after its bytes, its hash and its nonce are in the store, put there by
 *    one commit. Bytes from a commit that failed are dropped, and were never seen by anyone.
 * 3. A commit succeeds only if no other came since its author read the store. So a worker that wakes
 *    up late can only broadcast what is stored already, which is harmless.
 * 4. The queue's next nonce never falls, so no two jobs share a nonce, nor therefore a hash.
 * 5. A job gives up its nonce only when a block that is `reorgDepth` deep holds another transaction
 *    at that nonce. No absence counts: not of a receipt, not from a pool, not a node's refusal.
 *    (A development chain that has stopped is excused the depth, unless one was asked for.)
 * 6. A job that holds a nonce ends only by what is mined at it, and is watched until that is
 *    `reorgDepth` deep. Only then is it final. (One that only fills a gap pays nobody, and may end
 *    as soon as its nonce is used.)
 * 7. A final job is sent again only on request, and only if it is known to have paid nothing.
 */
import type { Address, Hex } from '@ethwright/primitives'
import type { Receipt } from '@ethwright/rpc-core'
import type { FeeFields, NormalizedTransaction, TransactionType } from '@ethwright/transaction'

/**
 * Where a job stands. `queued`: it has no nonce. `pending`: it is signed, or held. `mined`: a block holds it,
 * or its cancellation, but lacks the confirmations. The other three are outcomes.
 */
export type JobState = (typeof STATES)[number]

export const STATES = ['queued', 'pending', 'mined', 'confirmed', 'failed', 'cancelled'] as const

/**
 * Why a job is not moving. Unless it is `held`, it goes on by itself once the cause is gone.
 * - `insufficient-funds`: the account cannot cover its value and fees.
 * - `fee-cap`: being mined would take more than `maxFeePerGas`, or than the node allows.
 * - `nonce-taken`: its nonce is used, but it is not yet certain that another transaction used it.
 * - `earlier-nonce`: it waits behind a transaction that is not one of the queue's.
 * - `refused`: the node turns it away or keeps failing on it, or its check hangs. See `onError`.
 * - `signer`: the signer fails, with an error that goes to `onError`.
 * - `passed-over`: blocks leave it out although it offers twice the going rate.
 * - `stalled`: the node shows no new blocks.
 * - `insufficient-tokens`: its token transfer waits for funds, or for the jobs that have first claim.
 * - `paused`: the queue is paused.
 * - `held`: a transaction that the store has no record of made the same call. It waits for `settle`.
 * - `unknown-nonces`: the store has no record of some nonces, and the node cannot show what used them.
 */
export type Blocker = (typeof BLOCKERS)[number]

export const BLOCKERS = [
  'insufficient-funds',
  'fee-cap',
  'nonce-taken',
  'earlier-nonce',
  'refused',
  'signer',
  'passed-over',
  'stalled',
  'insufficient-tokens',
  'paused',
  'held',
  'unknown-nonces',
] as const

/** Why a job did not do what was asked. Its error's code is `sender.` and the reason. */
export interface Failure {
  readonly reason:
    | 'unsendable'
    | 'reverted'
    | 'rejected'
    | 'duplicated'
    | 'no-transfer'
    | 'cancelled'
  readonly message: string
  /** Set where the reason alone would suggest that nothing was paid, and that is not known. */
  readonly mayHavePaid?: true | undefined
  readonly revertData?: Hex | undefined
}

/** A type of transaction with the fees that it calls for. */
export type Price = FeeFields & { readonly type: TransactionType }

/** What to sign at a nonce: the job itself, or an empty transfer that `cancels` it. */
export interface Offer {
  readonly price: Price
  readonly gasLimit: bigint
  readonly cancels: boolean
  /** What a rollup would take on top of gas, as quoted when the job got its nonce. */
  readonly rollupFee?: bigint | undefined
}

/** A signed offer. */
export interface Copy extends Offer {
  readonly hash: Hex
  /** The node's name for it, where that is not its hash. */
  readonly alias?: Hex | undefined
}

/** The transaction that a block holds at a job's nonce. */
export interface Inclusion {
  /** A `rival` is another program's transaction, and a `twin` is one that makes the job's call. */
  readonly of: 'job' | 'cancellation' | 'rival' | 'twin'
  readonly receipt: Receipt
  /** Why the job reverted, if the node could say. */
  readonly revert?: Omit<Failure, 'reason'> | undefined
  /** For a token transfer that logged no payment: whether balances show that it made none. */
  readonly hasMovedNothing?: true | undefined
}

/** A transaction that makes a job's call, at a nonce of which the store had no record. */
export interface Hold {
  readonly nonce: bigint
  readonly hash: Hex
  /** Absent if the node had none. */
  readonly receipt?: Receipt | undefined
}

/** A nonce, and all that was signed at it. */
export interface Slot {
  readonly nonce: bigint
  /** The nonces from this one to just below `nonce` were left to other programs. */
  readonly skippedFrom?: bigint | undefined
  /** Oldest first, and never empty. Any of them may be mined. */
  readonly copies: readonly Copy[]
  /** The bytes of the last copy, until the job is final. */
  readonly serialized?: Hex | undefined
  readonly inclusion?: Inclusion | undefined
}

export interface Job {
  readonly id: string
  readonly transaction: NormalizedTransaction
  /** Whether it came from an operation with a `check`, which is code and cannot be stored. */
  readonly hadCheck?: true | undefined
  readonly submittedAt: number
  readonly state: JobState
  readonly final?: true | undefined
  readonly blockedBy?: Blocker | undefined
  readonly slot?: Slot | undefined
  /** In the place of a slot, while the job is held and if it ends from there. */
  readonly hold?: Hold | undefined
  /** Set once the job is to be stopped: how it ends, unless a copy of it is mined first. */
  readonly withdrawal?: Failure | undefined
  readonly failure?: Failure | undefined
  /** How often it has been queued again after it had ended. */
  readonly retries?: number | undefined
}

export type SignedJob = Job & { readonly slot: Slot }

/** Starts the ids of the jobs that the sender makes for itself. */
export const RESERVED_PREFIX = 'ethwright:'

export const lastCopy = ({ slot }: SignedJob) => slot.copies.at(-1) as Copy

/** Whether the job has only ever been a cancellation, made to fill a gap. */
export const isFiller = ({ slot }: SignedJob) => slot.copies[0]?.cancels === true

export const hasOutcome = ({ state }: Job) =>
  state === 'confirmed' || state === 'failed' || state === 'cancelled'

/** `job`, or a copy of it if `blockedBy` is news. Whatever is not the same object gets stored. */
export function withBlocker<Kind extends Job>(job: Kind, blockedBy: Blocker | undefined): Kind {
  return job.blockedBy === blockedBy ? job : { ...job, blockedBy }
}

export function withFailure<Kind extends Job>(job: Kind, failure: Failure): Kind {
  const state = failure.reason === 'cancelled' ? 'cancelled' : 'failed'
  return { ...job, state, failure, blockedBy: undefined }
}

/** The transaction that an offer stands for. */
export function transactionOf(
  { transaction }: Job,
  { nonce, offer, account }: { nonce: bigint; offer: Offer; account: Address },
): NormalizedTransaction & Pick<Offer, 'gasLimit'> & Price {
  const { to, value, data, accessList, authorizationList } = transaction
  const call = offer.cancels
    ? ({ to: account, value: 0n, data: '0x' } as const)
    : { to, value, data, accessList, authorizationList }
  return { ...call, ...offer.price, from: account, nonce, gasLimit: offer.gasLimit }
}

/** `job` with one more copy, which is the one to broadcast from now on. */
export function withCopy(
  job: Job,
  { nonce, skippedFrom = job.slot?.skippedFrom }: Pick<Slot, 'nonce' | 'skippedFrom'>,
  copy: Copy,
  serialized: Hex,
): SignedJob {
  const earlier = job.slot?.copies ?? []
  // To go back to an earlier offer is to sign the same bytes again.
  const same = earlier.find(({ hash }) => hash === copy.hash)
  const copies = [...earlier.filter((each) => each !== same), same ?? copy]
  const slot = { nonce, skippedFrom, copies, serialized }
  return { ...job, state: 'pending', blockedBy: undefined, slot }
}
