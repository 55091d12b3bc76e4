import { type Hex, throwIfAborted } from '@ethwright/primitives'
import { max } from '@ethwright/primitives/internal'
import { getTransactionCount } from '@ethwright/rpc-core'
import { type Delivery, refusalIn } from '../evidence/delivery.js'
import { blockOf, lookUp } from '../evidence/look-up.js'
import { knownRhythm } from '../evidence/rhythm.js'
import type { Origin } from '../evidence/timing.js'
import { salted } from '../fees/salt.js'
import type { Prepared, Unnumbered } from '../prepared.js'
import { type Account, type Entry, effectOf } from './account.js'
import { broadcast } from './broadcast.js'
import { signDistinct, type Terms } from './distinct.js'
import { rejectedError, unknownError } from './failure.js'
import { type Attempt, type Finding, inquire } from './inquiry.js'
import { chooseNonce, type EarlyCount } from './nonce.js'
import { hasFollowers } from './queue.js'
import { forgetIfReset } from './reset.js'
import { type Signed, sign } from './signing.js'
import { pendingCount, type Turn } from './turn.js'

/** One send, while it holds its account's turn. */
export interface Submission extends Turn, Terms {
  /** The transaction that this one speeds up or cancels. */
  readonly replaces: Hex | undefined
  readonly start: Pick<Origin, 'head' | 'startedAt'>
  readonly earlyCount: EarlyCount | undefined
}

/** What the caller is told. */
type Outcome = 'sent' | 'not-sent' | 'unknown'

/** @limit Nonces that one send tries while another program keeps taking them. */
const MAX_NONCES = 32

/** Gives a transaction its nonce, signs it and broadcasts it. */
export async function submit(submission: Submission, prepared: Prepared): Promise<Signed> {
  const { client, account, signal } = submission
  const { chainId, nonce = 'pending' } = prepared.transaction
  if (chainId !== undefined && account.chainId !== chainId) {
    account.forget()
    account.chainId = chainId
    account.nextBeforeReset = 0n
  }
  if (nonce === 'pending') return sendNext(submission, prepared)
  if (nonce !== 'latest') return sendAt(submission, prepared.transaction, nonce, 'named')
  const count = await client.send(getTransactionCount(account.address, 'latest'), { signal })
  const unique = salted(submission, prepared)
  return sendAt(submission, unique ?? prepared.transaction, count, unique ? 'salted' : 'plain')
}

/** Sends a new payment, at the first nonce that proves to be free. */
async function sendNext(submission: Submission, prepared: Prepared): Promise<Signed> {
  const { account, start } = submission
  const unique = salted(submission, prepared)
  const transaction = unique ?? prepared.transaction
  let nonce = await chooseNonce(submission, effectOf(transaction), submission.earlyCount)

  for (let tried = 1; ; tried++) {
    const signed = await signDistinct(submission, { ...prepared, transaction }, nonce)
    const delivery = await deliver(submission, signed)
    const wasCalledUsed = delivery.standing === 'absent' && refusalIn(delivery) === 'nonce-too-low'
    const kind = unique ? 'salted' : 'plain'
    const origin: Origin = { ...start, kind, chainId: account.chainId, wasCalledUsed }
    const attempt = { signed, delivery, origin }
    const finding = await inquire(submission, attempt)

    const elsewhere = nonceToMoveTo(account, attempt, finding)
    if (elsewhere !== undefined && tried < MAX_NONCES) {
      nonce = account.lowestFree(max(elsewhere, await pendingCount(submission)))
      continue
    }
    const outcome = elsewhere === undefined ? outcomeOf(finding, delivery) : 'not-sent'
    if (outcome === 'sent') account.next = max(account.next, nonce + 1n)
    // An authorization may use up a nonce of this account too.
    if (outcome !== 'sent' || transaction.authorizationList) account.trustedUntil = 0
    return settle(submission, attempt, outcome, { payment: signed.hash })
  }
}

/** Sends at a nonce that the caller chose. To name one that is in use is to send that payment again. */
async function sendAt(
  submission: Submission,
  transaction: Unnumbered,
  nonce: bigint,
  kind: Origin['kind'],
) {
  const { account, signer, replaces, start, signal } = submission
  if (!replaces && account.at(nonce).length > 0) await forgetIfReset(submission)
  const signed = await sign(signer, { ...transaction, nonce }, signal)
  const known = account.get(signed.hash) ?? (replaces && account.get(replaces))
  const alike = known ? [known] : account.withEffect(nonce, effectOf(transaction))
  const [earlier] = alike
  // Of several equal payments at this nonce, nobody can say which is repeated.
  const isClear = alike.every(({ payment }) => payment === earlier?.payment)
  const payment = earlier ? (isClear ? earlier.payment : undefined) : signed.hash

  const delivery = await deliver(submission, signed)
  const origin = earlier?.origin ?? { ...start, kind, chainId: account.chainId }
  const attempt = { signed, delivery, origin }
  const finding = await inquire(submission, attempt)
  account.trustedUntil = 0
  const repeats = earlier ? (earlier.payment ?? earlier.hash) : replaces
  return settle(submission, attempt, outcomeOf(finding, delivery), { payment, repeats })
}

function deliver(turn: Turn, signed: Signed): Promise<Delivery> {
  const { account, signal } = turn
  throwIfAborted(signal)
  const earlier = account.get(signed.hash)?.delivery
  // That a node took these bytes once does not say that it has them now, nor that none has.
  if (earlier) return broadcast(turn, signed, { ...earlier, standing: 'in-doubt' })
  const { lastRefused } = account
  return broadcast(
    turn,
    signed,
    lastRefused?.hash === signed.hash ? lastRefused.delivery : undefined,
  )
}

/** The lowest nonce at which to sign again, if there is evidence that this one is another's. */
function nonceToMoveTo(
  account: Account,
  { signed, delivery }: Attempt,
  { verdict, isHistoryLost }: Finding,
): bigint | undefined {
  const { nonce } = signed.transaction
  if (verdict.is === 'taken' && verdict.by === 'earlier-payment') return nonce + 1n
  // Bytes that a node may hold could still get the nonce, by a reorg or a replacement.
  if (delivery.standing !== 'absent') return undefined
  if (verdict.is === 'taken') return nonce + 1n
  if (verdict.is === 'refused' && refusalIn(delivery) === 'replacement-underpriced')
    return nonce + 1n
  if (verdict.is !== 'used') return undefined
  // What looked like a reset was a lagging node, and the nonce is one of our own earlier ones.
  if (nonce < account.nextBeforeReset) return account.nextBeforeReset
  // A use so old that its state is gone came before this send.
  return isHistoryLost ? nonce + 1n : undefined
}

function outcomeOf({ verdict }: Finding, delivery: Delivery): Outcome {
  switch (verdict.is) {
    case 'mined':
    case 'pending':
      return 'sent'
    case 'refused':
      return 'not-sent'
    case 'taken':
      return delivery.standing === 'absent' ? 'not-sent' : 'unknown'
    default:
      return 'unknown'
  }
}

/** Remembers the attempt, and gives or throws its outcome. */
async function settle(
  submission: Submission,
  { signed, delivery, origin }: Attempt,
  outcome: Outcome,
  { payment, repeats }: Pick<Entry, 'payment'> & { readonly repeats?: Hex | undefined },
): Promise<Signed> {
  const { account, start } = submission
  const { hash, transaction, serialized } = signed
  if (outcome === 'not-sent') {
    account.lastRefused = { hash, delivery }
    throw rejectedError(signed, delivery, repeats)
  }
  const isFirm = outcome === 'sent' || account.get(hash)?.hold === 'firm'
  account.add({
    hash,
    nonce: transaction.nonce,
    effect: effectOf(transaction),
    payment,
    origin,
    delivery,
    acceptedAt: delivery.last.said === 'accepted' ? performance.now() : undefined,
    hold: isFirm ? 'firm' : 'doubtful',
    serialized,
    trail: {},
  })
  account.landmark = start.head ?? account.landmark
  if (outcome === 'unknown') throw unknownError(signed, delivery)
  account.noteTaken(transaction.nonce)
  await noteWhereItWent(submission, signed)
  return signed
}

/**
 * On a development chain, whatever comes next may be a reset or an eviction. One look, which costs
 * nothing there, lets the next send or a wait tell them from a hidden pool.
 */
async function noteWhereItWent({ client, account, signal }: Turn, signed: Signed): Promise<void> {
  const isOnDemand = knownRhythm(client, account.chainId)?.isOnDemand
  if (!isOnDemand || hasFollowers(client, account.address)) return
  const found = await lookUp(client, signed, signal).catch(() => null)
  if (!found) return
  const block = blockOf(found)
  if (block) account.noteMined(block, found.nonce)
  else account.isPoolVisible = true
}
