import type { Address } from '@ethwright/primitives'
import { max } from '@ethwright/primitives/internal'
import { getBlockNumber } from '@ethwright/rpc-core'
import type { Job } from '../job/job.js'
import type { Context } from '../work/context.js'
import { mapInParallel } from '../work/parallel.js'
import { readSpendable, simulateTransfer } from './reads.js'
import { type TokenTransfer, transferIn } from './transfer.js'

/** A job's transfer, beside what there is to pay it from. */
export interface Cover {
  readonly transfer: TokenTransfer
  /** The account that makes the call. */
  readonly spender: Address
  /** Before the jobs in flight take theirs. */
  readonly spendable: bigint
}

/** A job's cover, that it needs none, or that the node could not say. */
export type Covering = Cover | 'not-counted' | 'unread'

/** The covering of each job, at a block no older than `newest` or than the jobs. */
export function readCovers(
  context: Context,
  jobs: readonly Job[],
  newest: bigint,
): Promise<Covering[]> {
  const { client, signal, account } = context
  let head: Promise<bigint> | undefined
  const amounts = new Map<string, Promise<bigint | undefined>>()

  async function coverOf({ transaction }: Job): Promise<Covering> {
    const transfer = transferIn(transaction, account)
    if (!transfer) return 'not-counted'
    head ??= client.send(getBlockNumber(), { signal })
    const block = max(await head, newest)
    const key = `${transfer.token} ${transfer.from} ${transfer.call}`
    if (!amounts.has(key)) amounts.set(key, readSpendable(context, transfer, block))
    const spendable = await amounts.get(key)
    if (spendable === undefined) return 'not-counted'
    // What goes through although it is more than there is, is no amount: an NFT's id, or "all".
    const isOver = transfer.amount > spendable
    if (isOver && (await simulateTransfer(context, transaction, block)) === 'succeeds') {
      return 'not-counted'
    }
    return { transfer, spender: account, spendable }
  }

  const failures = new Set<unknown>()
  return mapInParallel(jobs, (job) =>
    coverOf(job).catch((error) => {
      // The jobs share their reads, and so their failures.
      if (!failures.has(error)) context.report(error)
      failures.add(error)
      return 'unread' as const
    }),
  )
}
