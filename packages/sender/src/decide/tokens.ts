import type { Failure, Job } from '../job/job.js'
import type { Cover } from '../token/cover.js'
import { totalOf, transferIn } from '../token/transfer.js'
import type { Policy } from './view.js'

/**
 * Whether a token transfer may be signed behind the jobs that are `ahead` of it, signed and unmined.
 * It never fails for what those will take: they may yet be cancelled, or revert. It waits for them.
 */
export function judgeCover(
  job: Job,
  cover: Cover,
  ahead: readonly Job[],
  { waitForTokens }: Policy,
): 'covered' | 'wait' | Failure {
  const { transfer, spendable } = cover
  if (transfer.amount > spendable) {
    // A gas limit is how a job says that it depends on earlier ones, such as an approval.
    const mayBeFunded = typeof job.transaction.gasLimit === 'bigint' && ahead.length > 0
    if (waitForTokens || mayBeFunded) return 'wait'
    const message = `it moves ${transfer.amount} of the token at ${transfer.token}, and only ${spendable} of ${transfer.from} can be spent`
    return { reason: 'unsendable', message }
  }
  return transfer.amount + promised(cover, ahead) > spendable ? 'wait' : 'covered'
}

function promised({ transfer: { token, from }, spender }: Cover, jobs: readonly Job[]): bigint {
  const transfers = jobs.flatMap(({ transaction }) => transferIn(transaction, spender) ?? [])
  return totalOf(transfers.filter((each) => each.token === token && each.from === from))
}
