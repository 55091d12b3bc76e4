import { type Block, isOnChain } from './block.js'
import type { Hex } from './chance.js'
import type { Journal } from './journal.js'
import { isDuring, type NetworkPlan, type NodePlan } from './plan.js'
import type { Pool } from './pool.js'
import type { Sequencer } from './sequencer.js'
import type { NetworkTransaction } from './transaction.js'

/** What every part of a network works with. */
export interface World {
  readonly plan: NetworkPlan
  readonly account: Hex
  readonly sequencer: Sequencer
  readonly journal: Journal
  now(): number
}

/** One node behind the URL, and what it sees of the chain and the pool. */
export class Node {
  /** The hashes of the transactions that it took from a client. */
  readonly taken = new Set<Hex>()
  /** What it took and the sequencer would not, by nonce. */
  readonly stranded = new Map<bigint, NetworkTransaction>()
  /** The bytes that it has judged, each with its head at the time. */
  readonly judged = new Map<Hex, { readonly head: Block; readonly wasRefused: boolean }>()

  constructor(
    readonly world: World,
    readonly index: number,
    private readonly plan: NodePlan,
  ) {}

  /** Its habits as of now. */
  get habits(): NodePlan {
    if (this.world.sequencer.slot < this.world.plan.calmFrom) return this.plan
    return { hidesPool: this.plan.hidesPool, remembersRefused: this.plan.remembersRefused }
  }

  get head(): Block {
    const { sequencer, journal } = this.world
    const { lag = 0, stall } = this.habits
    const slot = stall && isDuring(stall, sequencer.slot) ? stall.from : sequencer.slot
    const head = sequencer.headIn(slot - lag)
    if (head.nonce !== sequencer.head.nonce) journal.habits.add('lag')
    return head
  }

  get tipFloor(): bigint | undefined {
    return this.habits.tipFloor ?? this.world.plan.market.tipFloor
  }

  /** What it shows as pending. To a node that lags, that includes what is mined further on. */
  get pool(): Pool {
    const { sequencer, journal } = this.world
    const pool = new Map<bigint, NetworkTransaction>()
    if (this.habits.hidesPool) {
      if (sequencer.pool.size) journal.habits.add('hidden-pool')
      return pool
    }
    const { head } = this
    const show = (transaction: NetworkTransaction) => {
      if (transaction.nonce >= head.nonce) pool.set(transaction.nonce, transaction)
    }
    for (const { transaction, block } of sequencer.inclusions) {
      if (isOnChain(sequencer.head, block) && this.#hasHeardOf(transaction)) show(transaction)
    }
    for (const transaction of sequencer.pool.values()) {
      if (this.#hasHeardOf(transaction)) show(transaction)
    }
    for (const transaction of this.stranded.values()) {
      const isUsed = transaction.nonce < sequencer.head.nonce
      if (isUsed || sequencer.isOnItsWay(transaction)) show(transaction)
    }
    return pool
  }

  #hasHeardOf({ hash }: NetworkTransaction): boolean {
    if (this.taken.has(hash)) return true
    const takenAt = this.world.sequencer.takenAt.get(hash)
    return takenAt !== undefined && takenAt + (this.habits.hearsAfter ?? 0) <= this.world.now()
  }
}
