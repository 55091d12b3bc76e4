import { type Hex, isError } from '@ethwright/primitives'
import type { MinedTransaction, Receipt } from '@ethwright/rpc-core'
import { findTransactionByNonce, waitForTransaction } from '@ethwright/transaction'
import { findReceipt, judge, type Likeness, likenessOf } from '@ethwright/transaction/internal'
import { type Copy, type Inclusion, isFiller, type SignedJob, transactionOf } from '../job/job.js'
import { hasMovedNothing } from '../token/reads.js'
import { unloggedTransfer } from '../token/transfer.js'
import type { Context } from './context.js'

/** The hash of the canonical block at a height, or `null` if the node has none. */
export type HashAt = (height: bigint) => Promise<Hex | null>

const REPLAY_TIMEOUT = 10_000

/** A copy of the job, as look-ups take it. */
export function toCandidate({ account }: Context, job: SignedJob, copy: Copy) {
  const transaction = transactionOf(job, { nonce: job.slot.nonce, offer: copy, account })
  return { hash: copy.hash, alias: copy.alias, transaction, copy }
}

/** The copy that has a receipt in a canonical block. The node is asked unless `known` has a success. */
export async function findCopy(
  context: Context,
  job: SignedJob,
  hashAt: HashAt,
  known: ReadonlyMap<Hex, Receipt>,
): Promise<Inclusion | undefined> {
  for (const copy of job.slot.copies) {
    const receipt = known.get(copy.hash)
    // A failure may lead to paying again, so it does not rest on an entry in a long list.
    const isSuccess =
      receipt?.status === 'success' && (copy.cancels || !unloggedTransfer(job.transaction, receipt))
    if (isSuccess && (await isCanonical(receipt, hashAt)))
      return include(context, receipt, 'same', copy)
  }
  let candidates = job.slot.copies.toReversed().map((copy) => toCandidate(context, job, copy))
  for (;;) {
    const found = await findReceipt(context.client, candidates, context.signal)
    if (!found) return undefined
    const { candidate, receipt } = found
    if (await isCanonical(receipt, hashAt)) return include(context, receipt, 'same', candidate.copy)
    candidates = candidates.filter((other) => other !== candidate)
  }
}

/** What a canonical block shows at the job's nonce. It may be a copy under a name not on record. */
export async function findByNonce(
  context: Context,
  job: SignedJob,
  hashAt: HashAt,
): Promise<{ inclusion: Inclusion; transaction: MinedTransaction } | undefined> {
  const { client, signal, account } = context
  const { nonce, copies } = job.slot
  const found = await findTransactionByNonce(client, { from: account, nonce }, { signal })
  if (!found) return undefined
  const receipt = (await findReceipt(client, [{ hash: found.hash, transaction: found }], signal))
    ?.receipt
  if (receipt?.blockHash !== found.blockHash || !(await isCanonical(receipt, hashAt)))
    return undefined

  // The same call with other authorizations moves the same money, so those are not compared.
  const likenessTo = (copy: Copy) =>
    likenessOf(
      { ...found, authorizationList: undefined },
      { ...toCandidate(context, job, copy).transaction, authorizationList: undefined },
    )
  const own = copies.find((copy) => copy.hash === found.hash || likenessTo(copy) === 'same')
  if (own) return { inclusion: await include(context, receipt, 'same', own), transaction: found }
  // Any transaction does for a job that only fills a gap.
  const payment = isFiller(job) ? undefined : copies.find(({ cancels }) => !cancels)
  const likeness = payment ? likenessTo(payment) : 'other'
  return { inclusion: await include(context, receipt, likeness, undefined), transaction: found }
}

/** The inclusion, with the proof that its token transfer paid nothing, if that is needed and to be had. */
export async function withProof(
  context: Context,
  job: SignedJob,
  inclusion: Inclusion,
): Promise<Inclusion> {
  const { of, receipt } = inclusion
  const transfer = of === 'job' && unloggedTransfer(job.transaction, receipt)
  if (!transfer || inclusion.hasMovedNothing || job.transaction.value > 0n) return inclusion
  const isProven = await hasMovedNothing(context, transfer, receipt).catch(context.report)
  return isProven ? { ...inclusion, hasMovedNothing: true } : inclusion
}

/** A receipt may come from a node that is still on an orphaned branch. */
async function isCanonical({ blockNumber, blockHash }: Receipt, hashAt: HashAt): Promise<boolean> {
  return (await hashAt(blockNumber)) === blockHash
}

async function include(
  context: Context,
  receipt: Receipt,
  likeness: Likeness,
  copy: Copy | undefined,
): Promise<Inclusion> {
  // A copy's fee is salted where its cap leaves room, and else the very same bytes count as the
  // job's. Of another program's transaction, the time is not known.
  const { is } = judge({ holder: { likeness, timing: copy ? 'after' : 'unclear' } })
  if (is === 'taken') return { of: 'rival', receipt }
  if (is === 'ambiguous') return { of: 'twin', receipt }
  if (copy?.cancels) return { of: 'cancellation', receipt }
  return { of: 'job', receipt, revert: await findRevertReason(context, receipt) }
}

/** Receipts hold no reason for a revert, but a wait finds one by running the transaction again. */
async function findRevertReason({ client, signal }: Context, { status, transactionHash }: Receipt) {
  if (status !== 'reverted') return undefined
  const options = { signal, timeout: REPLAY_TIMEOUT }
  const error = await waitForTransaction(client, transactionHash, options).catch((error) => error)
  if (!isError(error, 'transaction.reverted')) return undefined
  return { message: error.message, revertData: error.details.revertData }
}
