import { type Address, checksumAddress, toAddress } from '@ethwright/primitives'
import type { Queue } from '@ethwright/sender'
import { type AccountOptions, openSigner } from '../account.js'
import { feePaid } from '../commands/outcome.js'
import { type NodeOptions, withNode } from '../connect.js'
import { Failure } from '../failure.js'
import { readInput } from '../input/file.js'
import { optional, parseAmount } from '../input/numbers.js'
import { readWaiting, type WaitingOptions } from '../input/waiting.js'
import { explain } from '../output/explain.js'
import { note, printResult, table } from '../output/print.js'
import { startProgress } from '../output/progress.js'
import { chainName, inCurrency } from '../output/units.js'
import { confirm } from '../terminal.js'
import { type Database, withDatabase, withQueue } from './database.js'
import { openPayoutSheet, readPayoutFile } from './file/rows.js'
import { countRows, Findings } from './findings.js'
import type { Order } from './order.js'
import { pay } from './pay.js'
import { readAsset, toContent } from './payment.js'
import { planJson, planLines, planPayouts } from './plan.js'
import { withJobs } from './survey.js'

interface CheckOptions extends NodeOptions, AccountOptions {
  readonly token?: string | undefined
  readonly db?: string | undefined
  readonly maxFeePerGas?: string | undefined
  readonly decimalMark?: 'point' | 'comma' | undefined
}

interface RunOptions extends CheckOptions, WaitingOptions {
  readonly yes?: boolean
  readonly final?: boolean
}

/** `ethwright payouts check FILE` */
export function check(path: string, options: CheckOptions): Promise<void> {
  return withGoodFile(path, options, async (unowned) => {
    const from = await payerOf(options)
    if (!from) {
      const { chainId, asset, file } = unowned
      note(
        'warning: no key or --from was given, so the balance, the fees and the database are not checked',
      )
      const lines = table([
        ['Chain', chainName(chainId)],
        ['In the file', countRows(file.count)],
        ['Total', asset.format(file.total)],
      ])
      return printResult(
        options,
        { chainId, token: asset.token, rows: file.count, total: file.total },
        lines,
      )
    }
    const order = { ...unowned, from }
    const { plan, lines } = await (options.db === undefined
      ? review(order, undefined)
      : withDatabase(options.db, (database) => review(order, database)))
    return printResult(options, planJson(order, plan), lines)
  })
}

/** `ethwright payouts run FILE` */
export function run(path: string, options: RunOptions): Promise<void> {
  const waiting = { ...readWaiting(options), final: options.final ?? false }
  return withDatabase(options.db, (database) =>
    withGoodFile(path, options, async (unowned) => {
      const signer = await openSigner(options)
      const order = { ...unowned, from: signer.address }
      const { plan, lines } = await review(order, database)
      note(lines)
      if (plan.gas) await confirm('Pay this?', options)
      await withQueue(database, { account: order.from, chainId: order.chainId }, async (queue) => {
        // All rows are stored before the first is signed.
        await queue.submitAll(submissionsOf(order))
        await pay(order, plan, { signer, store: database.store, ...waiting })
        await reportEnd(order, queue, options)
      })
    }),
  )
}

async function withGoodFile(
  path: string,
  options: CheckOptions,
  work: (order: Omit<Order, 'from'>) => Promise<void>,
): Promise<void> {
  const token = optional(options.token, '--token', toAddress)
  const maxFeePerGas = optional(options.maxFeePerGas, '--max-fee-per-gas', parseAmount)
  const decimalMark =
    options.decimalMark && ({ point: '.', comma: ',' } as const)[options.decimalMark]
  const sheet = openPayoutSheet(await readInput(path))
  await withNode(options, async (client, chainId) => {
    const asset = await readAsset(client, chainId, token)
    const bad = new Findings()
    const settings = { token, symbol: asset.symbol, decimals: asset.decimals, decimalMark }
    const file = await readPayoutFile(sheet, settings, ({ row, problem }) =>
      bad.add(`Row ${row}: ${problem}`),
    )
    if (bad.count) throw new Failure(`Nothing was paid: mend ${bad.describe()} first`)
    await work({ client, chainId, asset, file, maxFeePerGas })
  })
}

async function payerOf(options: AccountOptions): Promise<Address | undefined> {
  const hasKey = (options.account ?? options.keystore ?? options.keyFile) !== undefined
  return hasKey ? (await openSigner(options)).address : optional(options.from, '--from', toAddress)
}

/** The plan and its summary. Nothing is written: a database is created only by a run that pays. */
async function review(order: Order, database: Database | undefined) {
  const queues = (await database?.queues()) ?? []
  const onChain = queues.filter(({ chainId }) => chainId === order.chainId)
  const owner = onChain.find(({ account }) => account === order.from)
  if (database) {
    for (const other of onChain.filter((each) => each !== owner)) {
      await withQueue(database, other, (queue) => refuseSharedRows(order, queue))
    }
  }
  const plan = await (database && owner
    ? withQueue(database, owner, (queue) => planPayouts(order, { store: database.store, queue }))
    : planPayouts(order))
  const name =
    database && (owner ? database.name : `${database.name}, which knows of no earlier payout`)
  return { plan, lines: planLines(order, plan, name) }
}

/** Each account has ids of its own, so a file that is run again with the wrong key would pay twice. */
async function refuseSharedRows({ file, asset }: Order, other: Queue): Promise<void> {
  for await (const { payout, job } of withJobs(file, other)) {
    if (!job || job.retryable) continue
    const { to, value, data } = toContent({ ...payout, token: asset.token })
    const stored = job.transaction
    if (stored.to !== to || stored.value !== value || stored.data !== data) continue
    throw new Failure(
      `Nothing was paid: row ${payout.row} was run before from another account, ${checksumAddress(other.address)}. Use that key, or take out the rows that it has paid`,
    )
  }
}

async function* submissionsOf({ file, asset }: Order) {
  const report = startProgress()
  let count = 0
  for await (const payout of file.payouts()) {
    report(`Storing the rows: ${++count} of ${file.count}`)
    yield { id: payout.id, transaction: toContent({ ...payout, token: asset.token }) }
  }
}

async function reportEnd({ chainId, asset, file }: Order, queue: Queue, options: RunOptions) {
  const end = { paid: 0, paidTotal: 0n, failed: 0, cancelled: 0, held: 0, fees: 0n }
  const unpaid = new Findings()
  let isFinal = true
  let doubtful = 0
  for await (const { payout, job } of withJobs(file, queue)) {
    end.fees += (job?.receipt && feePaid(job.receipt)) ?? 0n
    if (job?.state === 'confirmed') {
      end.paid++
      end.paidTotal += payout.amount
      continue
    }
    if (job?.blockedBy === 'held') {
      end.held++
      unpaid.add(`Row ${payout.row}: held, as ${job.heldFor?.hash} made the same payment`)
      continue
    }
    if (job?.state === 'failed' || job?.state === 'cancelled') end[job.state]++
    isFinal &&= job?.final === true
    if (job?.final && !job.retryable) doubtful++
    unpaid.add(
      `Row ${payout.row}: ${job?.error ? explain(job.error) : 'a reorg has taken it back'}`,
    )
  }
  const lines = table([
    ['Paid', `${end.paid} of ${countRows(file.count)}, ${asset.format(end.paidTotal)}`],
    ['Failed', end.failed > 0 && countRows(end.failed)],
    ['Cancelled', end.cancelled > 0 && countRows(end.cancelled)],
    ['Held', end.held > 0 && countRows(end.held)],
    ['Gas fees', inCurrency(end.fees, chainId)],
  ])
  await printResult(options, { rows: file.count, ...end }, lines)
  if (!unpaid.count) return
  if (end.held) {
    throw new Failure(
      `Not paid by this database: ${unpaid.describe()}. It may be a restored backup; say whether each held row was paid with ethwright payouts settle`,
    )
  }
  if (doubtful) {
    throw new Failure(
      `Not known to be paid: ${unpaid.describe()}. Of these, ${countRows(doubtful)} may have been paid and cannot be retried: find out from the chain before you pay under a new id`,
    )
  }
  const first = isFinal
    ? ''
    : 'run the file with --final, so that no reorg can undo a failure, then '
  throw new Failure(
    `Not paid: ${unpaid.describe()}. To try again, ${first}use ethwright payouts retry and run the file again`,
  )
}
