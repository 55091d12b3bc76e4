import type { Failure, Job } from '../job/job.js'
import type { Cover } from '../token/cover.js'
import { type TokenTransfer, transferIn } from '../token/transfer.js'
import type { Policy } from './view.js'

/** The jobs that are signed, or about to be, and not yet mined. Each one's call is read only once. */
export class JobsAhead {
  readonly #unread: Job[]
  /** What the others will take, by token and payer. */
  readonly #totals = new Map<string, bigint>()
  count: number

  constructor(flying: readonly Job[]) {
    this.#unread = [...flying]
    this.count = flying.length
  }

  add(job: Job): void {
    this.#unread.push(job)
    this.count++
  }

  /** How much they will take of the tokens that `cover` counts on. */
  promised(cover: Cover): bigint {
    const keyOf = ({ token, from }: TokenTransfer) => `${token} ${from}`
    const totalOf = (transfer: TokenTransfer) => this.#totals.get(keyOf(transfer)) ?? 0n
    for (const { transaction } of this.#unread.splice(0)) {
      const transfer = transferIn(transaction, cover.spender)
      if (transfer) this.#totals.set(keyOf(transfer), totalOf(transfer) + transfer.amount)
    }
    return totalOf(cover.transfer)
  }
}

/**
 * Whether a token transfer may be signed behind the jobs that are `ahead` of it, signed and unmined.
 * It never fails for what those will take: they may yet be cancelled, or revert. It waits for them.
 */
export function judgeCover(
  job: Job,
  cover: Cover,
  ahead: JobsAhead,
  { waitForTokens }: Policy,
): 'covered' | 'wait' | Failure {
  const { transfer, spendable } = cover
  if (transfer.amount > spendable) {
    // A gas limit is how a job says that it depends on earlier ones, such as an approval.
    const mayBeFunded = typeof job.transaction.gasLimit === 'bigint' && ahead.count > 0
    if (waitForTokens || mayBeFunded) return 'wait'
    const message = `it moves ${transfer.amount} of the token at ${transfer.token}, and only ${spendable} of ${transfer.from} can be spent`
    return { reason: 'unsendable', message }
  }
  return transfer.amount + ahead.promised(cover) > spendable ? 'wait' : 'covered'
}
