import {
  type Block,
  blockAt,
  buildBlock,
  chainOf,
  FIRST_SLOT,
  firstBlock,
  type Inclusion,
} from './block.js'
import { chance, type Hex, nameOf } from './chance.js'
import type { Habit, Journal } from './journal.js'
import { isDuring, type NetworkPlan } from './plan.js'
import { refusalOf } from './pool.js'
import { inventTransaction, type NetworkTransaction, TRANSFER_GAS } from './transaction.js'
import { REFUSALS } from './wordings.js'

/** Bytes that somebody will offer to the pool from slot `due` on. */
interface Straggler {
  readonly transaction: NetworkTransaction
  readonly due: number
  readonly habit?: Habit | undefined
}

/** The one pool that counts, and the maker of blocks. */
export class Sequencer {
  readonly pool = new Map<bigint, NetworkTransaction>()
  /** When the pool last took each transaction, by the hash of its bytes. */
  readonly takenAt = new Map<Hex, number>()
  /** The account's transactions in the blocks of every fork. */
  readonly inclusions: Inclusion[] = []
  head: Block
  slot = FIRST_SLOT
  /** The head as of each slot. */
  readonly #heads: Block[]
  #stragglers: Straggler[] = []

  constructor(
    private readonly plan: NetworkPlan,
    private readonly account: Hex,
    private readonly journal: Journal,
  ) {
    this.head = firstBlock(plan)
    this.#heads = [this.head]
  }

  headIn(slot: number): Block {
    return this.#heads[Math.max(slot - FIRST_SLOT, 0)] ?? this.head
  }

  /** Pools a transaction, or says why not. */
  offer(transaction: NetworkTransaction, time: number): string | undefined {
    const rules = { pool: this.pool, head: this.head, tipFloor: this.plan.market.tipFloor }
    const refusal = refusalOf(transaction, rules, this.journal)
    if (refusal) return refusal
    this.pool.set(transaction.nonce, transaction)
    this.takenAt.set(transaction.hash, time)
    return undefined
  }

  /** Offers a transaction after some slots, and again for as long as a better one is in its way. */
  offerLater(transaction: NetworkTransaction, slots: number, habit?: Habit): void {
    this.#stragglers.push({ transaction, due: this.slot + slots, habit })
  }

  isOnItsWay({ hash }: NetworkTransaction): boolean {
    return this.#stragglers.some(({ transaction }) => transaction.hash === hash)
  }

  /** Does all that is due by `time`. */
  advanceTo(time: number): void {
    const { outage, blockTime, market, congestionShare } = this.plan
    while ((this.slot + 1) * blockTime <= time) {
      this.slot++
      if (outage?.kind !== 'halt' || !isDuring(outage, this.slot)) {
        this.#takeStragglers()
        this.#evict()
        this.#reorg()
        const share = isDuring(market.spike, this.slot) ? 0.9 : congestionShare
        this.#mine(this.slot, this.#strikes(share, 'congestion'))
      }
      this.#heads.push(this.head)
    }
  }

  #takeStragglers(): void {
    this.#stragglers = this.#stragglers.filter(({ transaction, due, habit }) => {
      if (due > this.slot) return true
      const refusal = this.offer(transaction, this.slot * this.plan.blockTime)
      if (!refusal) this.#note(`${transaction.hash} reaches the pool late`, habit)
      return refusal === REFUSALS.underpriced
    })
  }

  #evict(): void {
    for (const [nonce, transaction] of this.pool) {
      if (!this.#strikes(this.plan.evictionShare, `evict ${nonce}`)) continue
      this.pool.delete(nonce)
      this.#note(`${transaction.hash} is evicted`, 'eviction')
      // A peer that still has it may bring it back.
      const delay = 1 + Math.floor(this.#draw(`return ${nonce}`) * 90)
      if (delay <= 30) this.offerLater(transaction, delay, 'return-after-eviction')
    }
  }

  #reorg(): void {
    const { deepestReorg } = this.plan
    if (!deepestReorg || !this.#strikes(0.25, 'reorg')) return
    const depth = 1 + Math.floor(this.#draw('depth') * deepestReorg)
    const orphans = chainOf(this.head).slice(-depth)
    const undone = orphans.flatMap(({ transactions }) => transactions)
    this.head = blockAt(this.plan, this.head, this.head.number - depth) as Block
    if (undone.length > 0 || this.pool.size > 0) {
      if (undone.length) this.#note(`a reorg removes the blocks above ${this.head.number}`, 'reorg')
    }
    for (const transaction of undone) {
      const isKept = transaction.isOurs && this.#draw(`keep ${transaction.nonce}`) < 0.7
      if (isKept) this.pool.set(transaction.nonce, transaction)
    }
    for (const { slot } of orphans) this.#mine(slot, this.#draw(`pass ${slot}`) < 0.6)
  }

  #mine(slot: number, passesBy: boolean): void {
    const baseFee = this.head.nextBaseFee
    const transactions = this.plan.rivalSlots?.includes(slot) ? [this.#rival(slot)] : []
    for (;;) {
      const next = this.pool.get(this.head.nonce + BigInt(transactions.length))
      if (!next) break
      if (passesBy || next.maxFeePerGas < baseFee) {
        this.journal.habits.add(isDuring(this.plan.market.spike, slot) ? 'fee-spike' : 'congestion')
        break
      }
      transactions.push(next)
    }
    const block = buildBlock(this.plan, this.head, slot, transactions, this.slot)
    this.head = block
    for (const transaction of transactions) {
      const { hash, nonce, isOurs } = transaction
      if (!isOurs && this.pool.has(nonce)) this.journal.habits.add('rival')
      this.pool.delete(nonce)
      this.inclusions.push({ transaction, block })
      this.#note(`block ${block.number} holds ${isOurs ? hash : "a rival's"} at nonce ${nonce}`)
    }
  }

  #rival(slot: number): NetworkTransaction {
    const { chainId, market } = this.plan
    const { nonce, nextBaseFee } = this.head
    const fields = { chainId, from: this.account, nonce, gasLimit: TRANSFER_GAS }
    const name = nameOf('rival', slot, Number(nonce))
    return inventTransaction(name, fields, nextBaseFee, market.tip * 2n)
  }

  #strikes(share: number | undefined, fault: string): boolean {
    const isFaulty = this.slot > 0 && this.slot < this.plan.calmFrom
    return isFaulty && share !== undefined && this.#draw(fault) < share
  }

  #draw(purpose: string): number {
    return chance(this.plan.seed, purpose, this.slot)
  }

  #note(text: string, habit?: Habit): void {
    if (habit) this.journal.habits.add(habit)
    this.journal.note(this.slot * this.plan.blockTime, text)
  }
}
