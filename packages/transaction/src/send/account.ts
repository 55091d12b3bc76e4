import { type Address, type Hex, keccak256, textToBytes } from '@ethwright/primitives'
import { max } from '@ethwright/primitives/internal'
import { parseTransaction } from '../envelope/parse.js'
import type { Delivery } from '../evidence/delivery.js'
import { type Effect, type Fields, fingerprint, likenessOf } from '../evidence/likeness.js'
import type { Moment } from '../evidence/patience.js'
import type { Landmark, Origin } from '../evidence/timing.js'

/** What waits have seen of a transaction. It outlives one that times out, so the next goes on from it. */
export interface Trail {
  absentSince?: Moment | undefined
  /** Since when its nonce is used and no receipt is found, by `performance.now()`. */
  usedSince?: number | undefined
}

/** A transaction that a node took, or may have. */
export interface Entry {
  readonly hash: Hex
  readonly nonce: bigint
  /** Equal payments have the same `effect`. */
  readonly effect: Hex
  /** Only the copies of one payment share this. It is absent if that could be any of several. */
  readonly payment: Hex | undefined
  readonly origin: Origin
  delivery: Delivery
  /** When a node took it as new, by `performance.now()`. */
  readonly acceptedAt: number | undefined
  /**
   * Its hold on its nonce. Only `firm` keeps other payments off it: a node took it. It is `released`
   * once its caller has been told that it was dropped, or the node keeps refusing its bytes.
   */
  hold: 'firm' | 'doubtful' | 'released'
  /** For sending it again. The oldest are let go first. */
  serialized: Hex | undefined
  /** When a later send last made sure that the node has it, by `performance.now()`. */
  checkedAt?: number
  trail: Trail
}

/** @limit Transactions that one client remembers for each account. */
const MAX_ENTRIES = 1024
/** @limit Signed bytes that one client keeps for each account, to send them again. */
const MAX_BYTES = 2_097_152

export const effectOf = (transaction: Effect) => keccak256(textToBytes(fingerprint(transaction)))

const sizeOf = (bytes: Hex | undefined) => (bytes?.length ?? 0) / 2

/** What one client remembers of one account's nonces. */
export class Account {
  chainId: number | undefined
  /** One past the highest nonce that the queue assigned and a node took. */
  next = 0n
  /** What `next` was when the chain last seemed to have been reset. */
  nextBeforeReset = 0n
  /** Until this time, and while sends follow each other, `next` is used without asking the node. */
  trustedUntil = 0
  /** A block that the chain had at or after the last send. A reset removes it. */
  landmark: Landmark | undefined
  /** One past the highest nonce that was seen in a block. */
  minedCount = 0n
  /** Whether the node has ever shown one of these transactions in its pool. */
  isPoolVisible = false
  /** A node may call these bytes "already known" when they come again. */
  lastRefused: Pick<Entry, 'hash' | 'delivery'> | undefined

  /** Oldest first. */
  readonly #entries = new Map<Hex, Entry>()
  #bytes = 0

  constructor(readonly address: Address) {}

  get(hash: Hex): Entry | undefined {
    return this.#entries.get(hash)
  }

  add(entry: Entry): void {
    this.#remove(entry.hash)
    this.#entries.set(entry.hash, entry)
    this.#bytes += sizeOf(entry.serialized)
    for (const oldest of this.#entries.values()) {
      if (this.#entries.size > MAX_ENTRIES) this.#remove(oldest.hash)
      else if (this.#bytes <= MAX_BYTES || oldest === entry) break
      else {
        this.#bytes -= sizeOf(oldest.serialized)
        oldest.serialized = undefined
      }
    }
  }

  /** Starts afresh, as on another chain. */
  forget(): void {
    this.#entries.clear()
    this.#bytes = 0
    this.next = 0n
    this.trustedUntil = 0
    this.landmark = undefined
    this.minedCount = 0n
  }

  /** Everything at a nonce, oldest first. */
  at(nonce: bigint): Entry[] {
    return [...this.#entries.values()].filter((entry) => entry.nonce === nonce)
  }

  /** For each nonce from `first` on, the newest transaction that still wants it, by nonce. */
  wanting(first: bigint): Entry[] {
    const byNonce = new Map<bigint, Entry>()
    for (const entry of this.#entries.values()) {
      if (entry.nonce >= first && entry.hold !== 'released') byNonce.set(entry.nonce, entry)
    }
    return [...byNonce.values()].sort((a, b) => Number(a.nonce - b.nonce))
  }

  /**
   * The lowest nonce from `first` on that a new payment may have. Below `next`, one that is not
   * remembered is not free: it is old, or another program's.
   */
  lowestFree(first: bigint): bigint {
    const later = [...this.#entries.values()].filter(({ nonce }) => nonce >= first)
    const held = new Set(later.filter(({ hold }) => hold === 'firm').map(({ nonce }) => nonce))
    let free = max(first, this.next)
    while (held.has(free)) free++
    for (const { nonce } of later) if (nonce < free && !held.has(nonce)) free = nonce
    return free
  }

  withEffect(nonce: bigint, effect: Hex): Entry[] {
    return this.at(nonce).filter((entry) => entry.effect === effect)
  }

  /** The transaction at a nonce that was signed with these very fields, whatever its hash. */
  signedAs(nonce: bigint, fields: Fields): Entry | undefined {
    return this.at(nonce).find(({ serialized }) => {
      if (!serialized) return false
      return likenessOf(fields, { ...parseTransaction(serialized), from: this.address }) === 'same'
    })
  }

  /** Frees the nonce of a payment that is dropped, or that the node no longer takes. */
  release(hash: Hex): void {
    const dropped = this.get(hash)
    if (!dropped) return
    for (const entry of this.at(dropped.nonce)) {
      if (entry.payment === dropped.payment) entry.hold = 'released'
    }
    this.trustedUntil = 0
  }

  /** Notes that a node has just taken a transaction at this nonce, which ends any absence there. */
  noteTaken(nonce: bigint): void {
    for (const entry of this.at(nonce)) entry.trail = {}
  }

  noteMined(block: Landmark, nonce: bigint): void {
    if (nonce >= this.minedCount) this.minedCount = nonce + 1n
    if (!this.landmark || block.number >= this.landmark.number) this.landmark = block
  }

  #remove(hash: Hex): void {
    this.#bytes -= sizeOf(this.#entries.get(hash)?.serialized)
    this.#entries.delete(hash)
  }
}
