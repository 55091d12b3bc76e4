import type { Hex } from '@ethwright/primitives'
import { type BlockHeader, getBlock, type Receipt } from '@ethwright/rpc-core'
import type { Confirmations } from '@ethwright/transaction'
import { missingBlock } from '@ethwright/transaction/internal'
import type { Context } from './context.js'
import { mapInParallel } from './parallel.js'

/** A block's place in a chain. */
export type Link = Pick<BlockHeader, 'number' | 'hash' | 'parentHash'>

/** @limit Blocks through which the sender traces an outcome before it makes that final. */
const MAX_SPAN = 256
/** @limit Block hashes that one sender remembers. */
const MAX_LINKS = 4096

/**
 * Proves that a block is buried. Behind a balancer, one node may give the depth while another, which
 * has stalled on a fork, gives the block at a height. Only parent hashes tie the two together.
 */
export class Lineage {
  /** The last block seen at each height, canonical or not. */
  readonly #links = new Map<bigint, Link>()

  constructor(private readonly context: Context) {}

  remember({ number, hash, parentHash }: Link): void {
    this.#links.delete(number)
    this.#links.set(number, { number, hash, parentHash })
    if (this.#links.size > MAX_LINKS) this.#links.delete(this.#links.keys().next().value as bigint)
  }

  async read(block: bigint | Hex): Promise<Link | null> {
    const { client, signal } = this.context
    const found = await client.send(getBlock(block), { signal })
    if (found) this.remember(found)
    return found
  }

  /**
   * For one poll, the test of whether a receipt's block leads to `anchor`, or to a block that is
   * deep enough by itself.
   */
  tracer(anchor: Link, depth: Confirmations): (receipt: Receipt) => Promise<boolean> {
    const traces = new Map<Hex, Promise<boolean>>()
    let turn: Promise<unknown> = Promise.resolve()
    return (receipt) => {
      // One at a time, so that each finds the blocks that the last one read.
      const trace =
        traces.get(receipt.blockHash) ?? turn.then(() => this.#trace(receipt, anchor, depth))
      traces.set(receipt.blockHash, trace)
      turn = Promise.allSettled([turn, trace])
      return trace
    }
  }

  async #trace({ blockNumber, blockHash }: Receipt, anchor: Link, depth: Confirmations) {
    const span = typeof depth === 'number' ? Math.min(depth, MAX_SPAN) : MAX_SPAN
    const top = blockNumber + BigInt(span - 1)
    // Where the anchor is near, going all the way to it takes only blocks that other traces share.
    let link =
      anchor.number < blockNumber + BigInt(MAX_SPAN) ? anchor : await this.#require(top, top)

    const unseen: bigint[] = []
    for (let height = blockNumber + 1n; height < link.number; height++) {
      if (!this.#links.has(height)) unseen.push(height)
    }
    // By number they can be read together. Whatever is wrong or missing is then asked for by hash.
    await mapInParallel(unseen, (height) => this.read(height).catch(() => undefined))
    while (link.number > blockNumber) link = await this.#parentOf(link)
    return link.hash === blockHash
  }

  #parentOf({ number, parentHash }: Link): Link | Promise<Link> {
    const height = number - 1n
    const known = this.#links.get(height)
    // Hardhat gives the blocks that it mines in bulk a parent hash of zeros.
    if (/^0x0+$/.test(parentHash)) return this.#require(height, height)
    return known?.hash === parentHash ? known : this.#require(parentHash, height)
  }

  async #require(block: bigint | Hex, height: bigint): Promise<Link> {
    const found = await this.read(block)
    if (found?.number === height) return found
    throw missingBlock(height)
  }
}
