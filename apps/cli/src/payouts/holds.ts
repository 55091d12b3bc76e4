import type { JobStatus, Store } from '@ethwright/sender'
import { forecastHolds } from '@ethwright/sender/internal'
import { explain } from '../output/explain.js'
import { note } from '../output/print.js'
import { startProgress } from '../output/progress.js'
import type { Payout } from './file/rows.js'
import type { Order } from './order.js'
import { toContent } from './payment.js'

/**
 * A function that tells, of each unsigned row in turn, whether the sender is going to hold it. Such a
 * row needs no funds: after a restored backup, the account may have only enough for the others.
 */
export function holdCheck(
  { client, chainId, from, asset }: Order,
  store: Store,
  at: { readonly head: bigint; readonly count: bigint },
): (payout: Payout, job: JobStatus | undefined) => Promise<boolean> {
  const report = startProgress()
  const onProgress = () => report('Looking up transactions that the database has no record of')
  const onError = (error: unknown) =>
    note(
      `warning: the account has sent transactions that the database has no record of, and the node cannot show them all, so rows that they paid may count as unpaid: ${explain(error)}`,
    )
  // It can take many requests, so it waits for the first row that needs it.
  let forecast: ReturnType<typeof forecastHolds> | undefined
  return async (payout, job) => {
    forecast ??= forecastHolds({
      client,
      store,
      chainId,
      account: from,
      ...at,
      onProgress,
      onError,
    })
    const transaction = toContent({ ...payout, token: asset.token })
    return (await forecast)({ transaction, submittedAt: job?.submittedAt ?? Date.now() })
  }
}
