import { type Client, getTransactionCount } from '@ethwright/rpc-core'
import { askPatiently, isKnown } from './patience.js'
import type { Account } from './queue.js'

export function pendingCount(client: Client, account: Account, signal: AbortSignal | undefined) {
  return client.send(getTransactionCount(account.address, 'pending'), { signal })
}

/**
 * The nonce for the account's next transaction. A node that counts fewer transactions than we sent
 * either lags or has lost them, by eviction or by a reset. If it still knows nothing of them after a
 * while, their nonces are used again, since anything later would wait behind the gap for ever.
 */
export async function chooseNonce(
  client: Client,
  account: Account,
  signal: AbortSignal | undefined,
): Promise<bigint> {
  const { next = 0n } = account
  // After a gap was filled, the nonces that follow it may be taken by our own transactions.
  const isFree = () => [...account.sent.values()].every(({ nonce }) => nonce < next)
  if (Date.now() < account.trustedUntil && isFree()) return next

  let count = 0n
  const agrees = async () => {
    count = await pendingCount(client, account, signal)
    if (count >= next) return true
    for (const [hash, { nonce }] of account.sent) {
      if (nonce === count && (await isKnown(client, hash, signal))) return true
    }
    return false
  }
  const isBehind = (await askPatiently(client, agrees, signal)) && count < next
  account.trustedUntil = Date.now() + Math.max(client.pollInterval, 1000)
  return isBehind ? next : count
}
