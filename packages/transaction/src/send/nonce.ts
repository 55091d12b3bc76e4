import type { Address, Hex } from '@ethwright/primitives'
import { type Client, getTransactionCount, type RpcErrorKind } from '@ethwright/rpc-core'
import { parseTransaction } from '../envelope/parse.js'
import { afterAnswer, broadcastOnce, isAboutContent, refusalIn } from '../evidence/delivery.js'
import { lookUp } from '../evidence/look-up.js'
import { timeOf } from '../evidence/patience.js'
import type { Entry } from './account.js'
import { forgetIfReset } from './reset.js'
import { askPatiently, pendingCount, rhythmOf, type Turn } from './turn.js'

/** @limit Earlier transactions that one send looks for and sends again, when the node does not count them. */
const MAX_RESENDS = 64
/** How long sends that follow each other go without asking for the count, in milliseconds. */
const BURST = 1000
/** An early count is asked for again after so many milliseconds: another program may have sent since. */
const EARLY_COUNT_LIFE = 1000

const UNAFFORDABLE: readonly RpcErrorKind[] = ['fee-too-low', 'fee-too-high', 'insufficient-funds']

/** The pending count, as read while a send was prepared that had none of the account's before it. */
export interface EarlyCount {
  readonly count: bigint
  /** By `performance.now()`. */
  readonly askedAt: number
}

/** It gives nothing if the node fails, since the count can still be asked for in turn. */
export function countEarly(
  client: Client,
  address: Address,
  signal: AbortSignal | undefined,
): Promise<EarlyCount | undefined> {
  const askedAt = performance.now()
  return client.send(getTransactionCount(address, 'pending'), { signal, retry: false }).then(
    (count) => ({ count, askedAt }),
    () => undefined,
  )
}

/**
 * The nonce for the account's next payment, which has this `effect`. A node that counts fewer
 * transactions than it took may lag, hide its pool, or have lost them. Sending their bytes again is
 * right in every case, so their nonces stay theirs.
 */
export async function chooseNonce(
  turn: Turn,
  effect: Hex,
  early: EarlyCount | undefined,
): Promise<bigint> {
  const { account } = turn
  if (performance.now() < account.trustedUntil) return account.lowestFree(account.next)

  const isFresh = early !== undefined && performance.now() - early.askedAt < EARLY_COUNT_LIFE
  const count = isFresh ? early.count : await pendingCount(turn)
  const uncounted = account.wanting(count)
  const isBehind = count < account.next || uncounted.length > 0
  if (isBehind && !(await forgetIfReset(turn))) {
    // A payment that equals one of unknown fate may be a retry of it, so the two share a nonce.
    const others = uncounted.filter((each) => each.hold === 'firm' || each.effect !== effect)
    await sendAgain(turn, others.slice(0, MAX_RESENDS))
    await releaseIfRefused(turn, count, others[0])
    if (await isForeignGap(turn, count)) return count
  }
  const nonce = account.lowestFree(count)
  // After one free nonce below `next`, there may be another.
  if (nonce >= account.next) account.trustedUntil = performance.now() + BURST
  return nonce
}

/** Broadcasts those that the node does not show. */
async function sendAgain(turn: Turn, entries: readonly Entry[]): Promise<void> {
  const { client, account, signal } = turn
  const rest = timeOf('resend', await rhythmOf(turn))
  const now = performance.now()
  const due = entries.filter(({ checkedAt }) => checkedAt === undefined || now - checkedAt >= rest)
  // Each is looked up first, since Ganache mines an account's first transaction each time it gets it.
  const sightings = await Promise.all(due.map((entry) => find(turn, entry).catch(() => undefined)))

  for (const [index, entry] of due.entries()) {
    if (sightings[index] === undefined && entry.nonce === 0n) continue
    if (!sightings[index] && entry.serialized) {
      const answer = await broadcastOnce(client, entry.serialized, { signal })
      entry.delivery = afterAnswer(entry.delivery, answer, entry.hash)
      if (answer.said === 'accepted') account.noteTaken(entry.nonce)
      if (answer.said === 'lost' || answer.said === 'unreached') break
    }
    const isTaken = sightings[index] || entry.delivery.standing === 'accepted'
    if (isTaken && entry.hold === 'doubtful') entry.hold = 'firm'
    if (entry.hold === 'firm') entry.checkedAt = now
  }
  account.isPoolVisible ||= sightings.some((found) => found?.blockNumber === null)
}

/**
 * Frees the next nonce to be mined if the node keeps refusing the very bytes that hold it, for a
 * reason that is theirs. Every later payment would otherwise wait behind it for ever.
 */
async function releaseIfRefused(
  turn: Turn,
  count: bigint,
  entry: Entry | undefined,
): Promise<void> {
  if (entry?.nonce !== count || entry.hold !== 'firm' || !entry.serialized) return
  const { hash, serialized } = entry
  const isUnfit = () => {
    const kind = refusalIn(entry.delivery)
    return kind !== undefined && (isAboutContent(kind) || UNAFFORDABLE.includes(kind))
  }
  if (!isUnfit()) return
  const tryAgain = async () => {
    if (await find(turn, entry)) return false
    const answer = await broadcastOnce(turn.client, serialized, { signal: turn.signal })
    entry.delivery = afterAnswer(entry.delivery, answer, hash)
    return isUnfit()
  }
  const isStillUnfit = await askPatiently(
    turn,
    () => tryAgain().catch(() => false),
    (unfit) => !unfit,
  )
  if (isStillUnfit) turn.account.release(hash)
}

function find({ client, account, signal }: Turn, { hash, delivery, serialized }: Entry) {
  const { alias } = delivery
  const from = account.address
  const transaction = alias && serialized ? { ...parseTransaction(serialized), from } : undefined
  return lookUp(client, { hash, alias, transaction }, signal)
}

/**
 * Whether we queued behind another program's transaction that is gone. The pool is open to view,
 * and its count stays at a nonce that we never used.
 */
async function isForeignGap(turn: Turn, count: bigint): Promise<boolean> {
  const { account } = turn
  if (!account.isPoolVisible || count >= account.next || account.at(count).length > 0) return false
  const hasRisen = (later: bigint) => later > count
  return !hasRisen(await askPatiently(turn, () => pendingCount(turn), hasRisen))
}
