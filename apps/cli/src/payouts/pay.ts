import { isError, sleep } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import { createSender, type QueueStats, type Sender, type Store } from '@ethwright/sender'
import type { Confirmations, ResolvedTransaction, TransactionSigner } from '@ethwright/transaction'
import { EXIT, Failure } from '../failure.js'
import { warnOnce } from '../output/explain.js'
import { note } from '../output/print.js'
import { progressBar, startProgress } from '../output/progress.js'
import { describeBlockers } from './blockers.js'
import { Budget } from './budget.js'
import { pagesOf } from './database.js'
import type { Order } from './order.js'
import { orphanCheck } from './orphans.js'
import type { Plan } from './plan.js'

/** How a queue that holds the file's rows is worked off. */
export interface Paying {
  readonly signer: TransactionSigner
  readonly store: Store
  readonly confirmations: Confirmations | undefined
  /** In milliseconds. */
  readonly timeout: number | undefined
  /** Whether to wait until no reorg can change an outcome. */
  readonly final: boolean
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const GO_ON =
  'What is signed may still be mined. Run the file again with this database to pay the rest'

/** Resolves once every job has an outcome or is held. It signs no more than the plan showed. */
export async function pay(order: Order, plan: Plan, paying: Paying): Promise<void> {
  const { signer, store, confirmations, timeout = Infinity } = paying
  const budget = new Budget(order.asset.token, { amount: plan.unpaidTotal, gas: plan.gas })
  let passed: 'total' | 'fees' | undefined
  const warn = warnOnce()
  const sender = createSender({
    client: order.client,
    store,
    maxFeePerGas: plan.maxFeePerGas,
    confirmations,
    signer: {
      address: signer.address,
      async signTransaction(transaction) {
        passed ??= budget.take(transaction as ResolvedTransaction)
        if (passed) throw new Error('This was not agreed to')
        return signer.signTransaction(transaction)
      },
    },
    onError(error) {
      // The end of the run names the held rows.
      if (!passed && !isError(error, 'sender.held')) warn(error)
    },
  })
  // Each step is stored before it is taken, so there is nothing to finish first.
  const interrupt = (signal: NodeJS.Signals) => {
    note(`error: The command was interrupted. ${GO_ON}`)
    release()
    process.kill(process.pid, signal)
  }
  const release = () => {
    for (const signal of SIGNALS) process.off(signal, interrupt)
  }
  for (const signal of SIGNALS) process.on(signal, interrupt)

  const report = startProgress()
  const deadline = Date.now() + timeout
  // Counting takes longer in a larger database.
  const interval = 100 + order.file.count / 100
  try {
    for (; ; await sleep(interval)) {
      const stats = await sender.stats()
      const open = countOpen(stats)
      if (!open && (await isSettled(order.client, sender, paying.final))) return
      report(describeProgress(order.file.count, open, stats))
      if (passed) {
        const message = `The run stopped, as the next transaction would pass the ${passed} shown. ${GO_ON}`
        throw new Failure(message, EXIT.unknownOutcome)
      }
      if (Date.now() > deadline) {
        const waitsFor = describeBlockers(stats) ?? 'blocks'
        throw new Failure(
          `The run timed out, waiting for ${waitsFor}. ${GO_ON}`,
          EXIT.unknownOutcome,
        )
      }
    }
  } finally {
    release()
    await sender.close()
  }
}

const countOpen = ({ queued, pending, mined, blockedBy }: QueueStats) =>
  queued + pending + mined - blockedBy.held

/** Whether the outcomes on record can be reported. One that a reorg took back stands until the sender has looked. */
async function isSettled(client: Client, sender: Sender, final: boolean): Promise<boolean> {
  const isOrphaned = orphanCheck(client)
  const state = ['confirmed', 'failed', 'cancelled'] as const
  for await (const page of pagesOf(sender, { state, final: false })) {
    for (const job of page) {
      // If the node fails, the sender reports that.
      if (final || (await isOrphaned(job).catch(() => true))) return false
    }
  }
  // The sender may have reopened a job just before it was listed.
  return countOpen(await sender.stats()) === 0
}

function describeProgress(rows: number, open: number, stats: QueueStats): string {
  const done = Math.max(rows - open, 0)
  const waitsFor = open ? describeBlockers(stats) : 'deeper blocks'
  return `Paying ${progressBar(done / rows)} ${done} of ${rows}${waitsFor ? `, waiting for ${waitsFor}` : ''}`
}
