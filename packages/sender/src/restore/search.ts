import { max } from '@ethwright/primitives/internal'
import {
  type Block,
  getBlock,
  getTransactionCount,
  type MinedTransaction,
} from '@ethwright/rpc-core'
import { findTransactionByNonce } from '@ethwright/transaction'
import { missingBlock } from '@ethwright/transaction/internal'
import type { Context } from '../work/context.js'
import { MAX_STRANGERS, type Stranger, toStranger } from './strangers.js'

/** @limit Blocks that are read one by one for unknown nonces, where a node has no old state to find them by. */
const MAX_STEPS = 4096

/** After so many blocks, the jobs in flight get their turn. */
const BLOCKS_PER_ROUND = 32

/** What to look for. */
export interface Scope {
  /** The nonces from `from` to just below `to`, all of which are used at block `head`. */
  readonly from: bigint
  readonly to: bigint
  readonly head: bigint
  /** Blocks before this time are of no interest. */
  readonly since: number
  /** In milliseconds. It only guides a guess. */
  readonly blockTime: number
  /** A stranger's `until`, from the time of its block. */
  untilOf(minedAt: number): number
}

type FullBlock = Block<MinedTransaction>

/** Finds what the account mined at a range of nonces, newest first. It goes on where it failed. */
export class Search {
  readonly found: Stranger[] = []
  /** Whether a new search would do better than going on with this one. */
  isStale = false
  /** The highest nonce that is still sought. */
  #nonce: bigint
  /** The lowest nonce that is sought, once those from before `since` are ruled out. */
  #lowest: bigint | undefined
  /** The oldest block so far. */
  #last: Pick<FullBlock, 'number' | 'parentHash'> | undefined
  #steps = 0
  #isDone = false

  constructor(
    private readonly context: Pick<Context, 'client' | 'signal' | 'account'>,
    readonly scope: Scope,
  ) {
    this.#nonce = scope.to - 1n
  }

  /** Reads some more blocks, and tells whether that was all. */
  async advance(): Promise<boolean> {
    this.#lowest ??= max(this.scope.from, await this.#usedBeforeSince().catch(() => 0n))
    this.#isDone ||= this.#nonce < this.#lowest
    let canJump = true
    for (let count = 0; count < BLOCKS_PER_ROUND && !this.#isDone; count++) {
      if (this.found.length >= MAX_STRANGERS) throw new Error('there are too many to compare')
      const block: FullBlock | undefined = canJump ? await this.#jump() : undefined
      canJump = block !== undefined
      this.#take(block ?? (await this.#step()))
    }
    return this.#isDone
  }

  /** How many nonces were used by some block before `since`. It only saves requests. */
  async #usedBeforeSince(): Promise<bigint> {
    const { client, signal, account } = this.context
    const { head, since, blockTime } = this.scope
    const guess = Math.max(Math.ceil((Date.now() - since) / blockTime), 0)
    for (let back = BigInt(guess) + 1n; since > 0 && back <= head; back *= 2n) {
      const block = await client.send(getBlock(head - back), { signal })
      if (!block || Number(block.timestamp) * 1000 >= since) continue
      return client.send(getTransactionCount(account, block.number), { signal })
    }
    return 0n
  }

  /** The block of the nonce that is sought, if the node still has the state to find it by. */
  async #jump(): Promise<FullBlock | undefined> {
    const { client, signal, account } = this.context
    const target = { from: account, nonce: this.#nonce }
    // Whatever is wrong, stepping meets it too unless it is only the state.
    const found = await findTransactionByNonce(client, target, { signal }).catch(() => null)
    if (!found?.blockHash) return undefined
    const block = await client.send(getBlock(found.blockHash, { full: true }), { signal })
    if (!block) return undefined
    this.#nonce--
    return block
  }

  /** The block before the last one. By hash, so that a reorg cannot move a transaction past us. */
  async #step(): Promise<FullBlock> {
    if (this.#steps >= MAX_STEPS) throw new Error(`they are over ${MAX_STEPS} blocks back`)
    const { client, signal } = this.context
    const last = this.#last
    const height = last ? last.number - 1n : this.scope.head
    // Hardhat gives the blocks that it mines in bulk a parent hash of zeros.
    const id = last && BigInt(last.parentHash) ? last.parentHash : height
    const block = await client.send(getBlock(id, { full: true }), { signal })
    if (!block) {
      // So near the head, the likely cause is a reorg, after which this block never comes back.
      this.isStale = this.#steps < BLOCKS_PER_ROUND
      throw missingBlock(height)
    }
    this.#steps++
    return block
  }

  #take({ number, parentHash, timestamp, transactions }: FullBlock): void {
    const { from, to, since, untilOf } = this.scope
    const minedAt = Number(timestamp) * 1000
    for (const each of minedAt < since ? [] : transactions) {
      if (each.from !== this.context.account) continue
      if (each.nonce >= from && each.nonce < to) this.found.push(toStranger(each, untilOf(minedAt)))
      if (each.nonce <= this.#nonce) this.#nonce = each.nonce - 1n
    }
    this.#last = { number, parentHash }
    this.#isDone = this.#nonce < (this.#lowest ?? from) || minedAt < since || number === 0n
  }
}
