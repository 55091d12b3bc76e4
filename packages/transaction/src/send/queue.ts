import { type Address, abortable, type Hex, keccak256, textToBytes } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import { fingerprint } from '../wait/rivalry.js'
import type { Signed } from './signing.js'

/** What one client remembers of one account's nonces. Only the holder of the turn changes it. */
export interface Account {
  readonly address: Address
  chainId: number | undefined
  /** One past the last nonce that the queue assigned and a node accepted. */
  next: bigint | undefined
  /** Until this time, and while sends follow each other, `next` is used without asking the node. */
  trustedUntil: number
  /** Recent transactions that a node took, or may have. Copies of one payment share `payment`. */
  readonly sent: Map<Hex, { readonly nonce: bigint; readonly effect: Hex; readonly payment: Hex }>
}

interface Queue {
  readonly account: Account
  tail: Promise<unknown>
  length: number
}

/** @limit Idle accounts whose nonces one client remembers. */
const MAX_ACCOUNTS = 10_000
/** @limit Transaction hashes that one client remembers for each account. */
const MAX_SENT = 1024

const queues = /* @__PURE__ */ new WeakMap<Client, Map<Address, Queue>>()

/**
 * Runs `act` once `ready` has resolved and the account's earlier sends are done. The place in the
 * queue is taken at once, so nonces follow the order of the calls.
 */
export async function inTurn<Ready, Result>(
  client: Client,
  address: Address,
  ready: Promise<Ready>,
  act: (account: Account, ready: Ready) => Promise<Result>,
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
    const value = await ready
    await abortable(earlier, signal)
    return await act(queue.account, value)
  } finally {
    if (--queue.length === 0) queue.account.trustedUntil = 0
    leave()
  }
}

/** Whether two sends that met at one nonce were each meant to be mined, however alike they are. */
export function areSeparatePayments(client: Client, from: Address, a: Hex, b: Hex): boolean {
  const sent = queues.get(client)?.get(from)?.account.sent
  const [first, second] = [sent?.get(a), sent?.get(b)]
  return first !== undefined && second !== undefined && first.payment !== second.payment
}

/** The earlier payment with this nonce and effect. Of several equal ones, nobody can say which. */
export function paymentRepeatedBy({ sent }: Account, signed: Signed): Hex | undefined {
  const effect = effectOf(signed)
  const [first, ...others] = [...sent.values()].filter(
    (each) => each.nonce === signed.transaction.nonce && each.effect === effect,
  )
  return others.every(({ payment }) => payment === first?.payment) ? first?.payment : undefined
}

function effectOf({ transaction }: Signed): Hex {
  return keccak256(textToBytes(fingerprint(transaction)))
}

export function remember({ sent }: Account, signed: Signed, copyOf = signed.hash): void {
  const { hash } = signed
  const payment = (sent.get(hash) ?? sent.get(copyOf))?.payment ?? copyOf
  sent.delete(hash)
  sent.set(hash, { nonce: signed.transaction.nonce, effect: effectOf(signed), payment })
  if (sent.size > MAX_SENT) sent.delete(sent.keys().next().value as Hex)
}

function queueOf(client: Client, address: Address): Queue {
  const byAddress = queues.get(client) ?? new Map<Address, Queue>()
  queues.set(client, byAddress)
  const queue = byAddress.get(address) ?? {
    account: { address, chainId: undefined, next: undefined, trustedUntil: 0, sent: new Map() },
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
