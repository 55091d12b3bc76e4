import type { Hex } from '@ethwright/primitives'
import { type Block, classifyRpcError, getBlockReceipts, type Receipt } from '@ethwright/rpc-core'
import { findReceipt, timeOf } from '@ethwright/transaction/internal'
import type { ChainView } from '../decide/view.js'
import type { SignedJob } from '../job/job.js'
import type { Context } from './context.js'

/** A block's receipts can be megabytes, so fewer jobs than this ask for their own. */
const FEWEST_JOBS = 16
/** Unlike `false`, this lets a client that is rate-limited hold the call until its turn. */
const ONCE = { attempts: 1 }

/** A block, with the hashes of its transactions. */
export type Listing = Pick<Block<Hex>, 'hash' | 'transactions'>

/**
 * Reads the receipts of many jobs a block at a time. It only saves requests: a receipt that it does
 * not find is asked for by hash, and one that it finds is checked as any other is.
 */
export class BulkReceipts {
  #restUntil = 0

  constructor(private readonly context: Context) {}

  /** Receipts by hash, among them some or all of those of `jobs`, whose nonces are used. */
  async read(
    jobs: readonly SignedJob[],
    head: Listing,
    { now, rhythm }: ChainView,
  ): Promise<ReadonlyMap<Hex, Receipt>> {
    const receipts = new Map<Hex, Receipt>()
    if (now < this.#restUntil) return receipts
    const { unbatched, signal } = this.context
    try {
      let sought = jobs
      while (sought.length >= FEWEST_JOBS) {
        const block = await this.#likeliestBlock(sought, head)
        if (!block) break
        const all = await unbatched.send(getBlockReceipts(block), { signal, retry: ONCE })
        for (const receipt of all ?? []) receipts.set(receipt.transactionHash, receipt)
        const left = sought.filter((job) => !isAmong(job, receipts))
        if (sought.length - left.length < FEWEST_JOBS) break
        sought = left
      }
    } catch (error) {
      // Under a limit on calls, it is needed most.
      if (classifyRpcError(error).kind === 'rate-limited') return receipts
      // The node may lack the method or limit its replies. If it is down, the look-ups report that.
      this.#restUntil = now + timeOf('silence', rhythm)
    }
    return receipts
  }

  /** The head if it lists enough of the jobs, or else the block of the one in the middle. */
  async #likeliestBlock(jobs: readonly SignedJob[], head: Listing): Promise<Hex | undefined> {
    const listed = new Set(head.transactions)
    if (jobs.filter((job) => isAmong(job, listed)).length >= FEWEST_JOBS) return head.hash
    const { client, signal } = this.context
    const { copies } = (jobs[jobs.length >> 1] as SignedJob).slot
    return (await findReceipt(client, copies.toReversed(), signal))?.receipt.blockHash
  }
}

function isAmong({ slot }: SignedJob, hashes: { has(hash: Hex): boolean }): boolean {
  return slot.copies.some(({ hash }) => hashes.has(hash))
}
