import { type Client, classifyRpcError, getTransactionCount } from '@ethwright/rpc-core'
import { max } from '../fees/arithmetic.js'
import { findTransactionByNonce } from '../wait/by-nonce.js'
import { askPatiently, isKnown } from './patience.js'
import type { Account } from './queue.js'
import type { Signed } from './signing.js'

/** An account, while one send holds its turn. */
export interface Turn {
  readonly client: Client
  readonly account: Account
  readonly signal: AbortSignal | undefined
}

/**
 * The nonce for the account's next transaction. A node that counts fewer transactions than we sent
 * either lags or has lost them, by eviction or by a reset. If it still knows nothing of them after a
 * while, their nonces are used again, since anything later would wait behind the gap for ever.
 */
export async function chooseNonce(turn: Turn): Promise<bigint> {
  const { client, account, signal } = turn
  const { next = 0n } = account
  // After a gap was filled, the nonces that follow it may be taken by our own transactions.
  const isFree = () => [...account.sent.values()].every(({ nonce }) => nonce < next)
  if (Date.now() < account.trustedUntil && isFree()) return next

  let count = 0n
  const agrees = async () => {
    count = await pendingCount(turn)
    return count >= next || hasOurs(turn, count)
  }
  const isBehind = (await askPatiently(client, agrees, signal)) && count < next
  account.trustedUntil = Date.now() + Math.max(client.pollInterval, 1000)
  return passOurs(turn, isBehind ? next : count)
}

/**
 * Where to sign again after a node called the nonce taken, or `false` if it is not clear by what.
 * A gateway that repeats a broadcast unasked gets that answer because of the first attempt.
 */
export async function nonceAfterConflict(
  turn: Turn,
  { hash, transaction: { nonce } }: Signed,
  isMined: boolean,
): Promise<bigint | 'ours' | false> {
  const { client, account, signal } = turn
  const { address: from, next = 0n } = account
  // A node that never shows what holds a nonce of an earlier send had not lost that, but lags.
  let presumed = nonce < next && next
  const ask = async () => {
    // In this order: only a node that counts the nonce as used can say that the use was not ours.
    const count = await pendingCount(turn)
    if (await isKnown(client, hash, signal)) return 'ours'
    if (!isMined) return count > nonce && count
    // The count and the look-up may have come from different nodes, so only the block is proof.
    const holder = await findTransactionByNonce(client, { from, nonce }, { signal }).catch(
      (error) => {
        // A use so old that its state is gone came before this send.
        if (classifyRpcError(error).kind === 'state-pruned') presumed = max(count, nonce + 1n)
      },
    )
    if (!holder) return false
    return holder.hash === hash ? 'ours' : max(count, nonce + 1n)
  }
  const answer = (await askPatiently(client, ask, signal)) || presumed
  return typeof answer === 'bigint' ? passOurs(turn, answer) : answer
}

function pendingCount({ client, account, signal }: Turn) {
  return client.send(getTransactionCount(account.address, 'pending'), { signal })
}

/** Whether the node has the last transaction that we sent with `nonce`. */
async function hasOurs({ client, account, signal }: Turn, nonce: bigint) {
  const last = [...account.sent].findLast(([, each]) => each.nonce === nonce)
  return last !== undefined && isKnown(client, last[0], signal)
}

/** A count may stop short of transactions that the node holds, and a new one would replace them. */
async function passOurs(turn: Turn, from: bigint) {
  let nonce = from
  while (await hasOurs(turn, nonce).catch(() => false)) nonce++
  return nonce
}
