import { type Address, abortable } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import type { Account } from './account.js'

/** Where a client keeps what it knows of an account. The account's first send fills it. */
export interface Memory {
  account?: Account
}

interface Queue extends Memory {
  tail: Promise<unknown>
  length: number
}

/** @limit Idle accounts whose nonces one client remembers. */
const MAX_ACCOUNTS = 10_000

const queues = /* @__PURE__ */ new WeakMap<Client, Map<Address, Queue>>()

/**
 * Runs the action that `ready` resolves to, once the account's earlier sends are done. The place in
 * the queue is taken at once, so nonces follow the order of the calls.
 */
export async function inTurn<Result>(
  client: Client,
  address: Address,
  ready: Promise<(memory: Memory) => Promise<Result>>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  const queue = queueOf(client, address)
  const earlier = queue.tail
  let leave!: () => void
  const left = new Promise<void>((resolve) => {
    leave = resolve
  })
  queue.tail = earlier.then(() => left)
  queue.length++
  try {
    const act = await ready
    await abortable(earlier, signal)
    return await act(queue)
  } finally {
    queue.length--
    if (queue.length === 0 && queue.account) queue.account.trustedUntil = 0
    leave()
  }
}

/** What the client remembers of an account, if it has sent from it. */
export function accountOf(client: Client, address: Address | undefined): Account | undefined {
  return address && queues.get(client)?.get(address)?.account
}

/** Whether the client has no send from the account under way. */
export function isIdle(client: Client, address: Address): boolean {
  return (queues.get(client)?.get(address)?.length ?? 0) === 0
}

/** Whether other sends wait behind the one that holds the account's turn. */
export function hasFollowers(client: Client, address: Address): boolean {
  return (queues.get(client)?.get(address)?.length ?? 0) > 1
}

function queueOf(client: Client, address: Address): Queue {
  const byAddress = queues.get(client) ?? new Map<Address, Queue>()
  queues.set(client, byAddress)
  const queue = byAddress.get(address) ?? {
    tail: Promise.resolve(),
    length: 0,
  }
  // A map keeps the order of insertion, so the least recently used come first.
  byAddress.delete(address)
  for (const [other, { length }] of byAddress) {
    if (byAddress.size < MAX_ACCOUNTS) break
    if (!length) byAddress.delete(other)
  }
  byAddress.set(address, queue)
  return queue
}
