import { getTokenMetadata } from '@ethwright/contract'
import { type Address, checksumAddress, formatUnits } from '@ethwright/primitives'
import type { JobStatus } from '@ethwright/sender'
import { feePaid } from '../commands/outcome.js'
import { type NodeOptions, withNode } from '../connect.js'
import { explain } from '../output/explain.js'
import { note, print, toJson } from '../output/print.js'
import { hashOf, isFiller, pagesOf, type QueueChoice, withChosenQueue } from './database.js'
import { toTextCell } from './file/cells.js'
import { currencyDecimals, toPayment } from './payment.js'

// biome-ignore format: one list
const COLUMNS = ['id', 'to', 'amount', 'token', 'baseUnits', 'state', 'final', 'hash', 'block', 'gasFee', 'reason'] as const

/** `ethwright payouts export` */
export function exportPayouts(options: QueueChoice & NodeOptions): Promise<void> {
  return withChosenQueue(options, async (queue, { chainId }) => {
    const known = new Map<Address | undefined, number | undefined>([
      [undefined, currencyDecimals(chainId)],
    ])
    if (!options.json) await print([COLUMNS.join(',')])
    for await (const page of pagesOf(queue, {})) {
      const lines: string[] = []
      for (const job of page.filter((each) => !isFiller(each))) {
        const token = toPayment(job.transaction)?.token
        if (token && !known.has(token))
          known.set(token, await readDecimals(token, chainId, options))
        const record = toRecord(job, known.get(token), chainId)
        lines.push(options.json ? toJson(record) : toLine(record))
      }
      if (!(await print(lines))) return
    }
  })
}

async function readDecimals(token: Address, chainId: number, { rpcUrl }: NodeOptions) {
  try {
    const metadata = await withNode({ rpcUrl, chain: `${chainId}` }, (client) =>
      getTokenMetadata(client, token),
    )
    return metadata.decimals
  } catch (error) {
    note(`warning: amounts of ${checksumAddress(token)} are only in base units. ${explain(error)}`)
    return undefined
  }
}

function toRecord(job: JobStatus, decimals: number | undefined, chainId: number) {
  const { id, state, final, receipt, error, blockedBy } = job
  const payment = toPayment(job.transaction)
  const fee = receipt && feePaid(receipt)
  return {
    id,
    to: payment?.to,
    amount: payment && decimals !== undefined ? formatUnits(payment.amount, decimals) : undefined,
    token: payment?.token,
    baseUnits: payment?.amount,
    state,
    final,
    hash: hashOf(job),
    block: receipt?.blockNumber,
    gasFee: fee === undefined ? undefined : formatUnits(fee, currencyDecimals(chainId)),
    // A message may quote a contract. The id is the only free text, and as the first cell it stays
    // whole whichever delimiter a spreadsheet splits by.
    reason: error?.code ?? blockedBy,
  }
}

function toLine(record: ReturnType<typeof toRecord>): string {
  const { id, to, token } = record
  const cells = {
    ...record,
    id: toTextCell(id),
    to: to && checksumAddress(to),
    token: token && checksumAddress(token),
  }
  return COLUMNS.map((name) => cells[name] ?? '').join(',')
}
