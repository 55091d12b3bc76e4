import { checksumAddress, isError } from '@ethwright/primitives'
import type { JobStatus, ListOptions, Queue } from '@ethwright/sender'
import { Failure, usageError } from '../failure.js'
import { explain } from '../output/explain.js'
import { note, printResult, table } from '../output/print.js'
import { chainName } from '../output/units.js'
import { describeBlockers, WAITS_FOR } from './blockers.js'
import { hashOf, isFiller, pagesOf, type QueueChoice, withChosenQueue } from './database.js'
import { countRows, Findings } from './findings.js'

/** Failed rows that `status` lists. `export` has them all. */
const MAX_LISTED = 20

/** `ethwright payouts status [IDS…]` */
export function status(ids: readonly string[], options: QueueChoice): Promise<void> {
  return withChosenQueue(options, async (queue, { account, chainId }) => {
    if (ids.length) {
      const jobs = await jobsOf(queue, ids)
      return printResult(options, jobs, jobs.map(describeJob))
    }
    const stats = await queue.stats()
    const failed = await queue.list({ state: 'failed', limit: MAX_LISTED })
    const unlisted = stats.failed > failed.length ? ['and more, which export lists'] : []
    const states = ['queued', 'pending', 'mined', 'confirmed', 'failed', 'cancelled'] as const
    const lines = table([
      ['Chain', chainName(chainId)],
      ['From', checksumAddress(account)],
      ...states.map((state) => [state, `${stats[state]}`] as const),
      ['Waiting for', describeBlockers(stats)],
      ['Failures', failed.length > 0 && [...failed.map(describeJob), ...unlisted]],
    ])
    return printResult(options, { chainId, from: account, ...stats }, lines)
  })
}

/** `ethwright payouts retry [IDS…]`. Without ids, it takes every row that has failed. */
export function retry(ids: readonly string[], options: QueueChoice): Promise<void> {
  return withChosenQueue(options, async (queue) => {
    const refused = new Findings()
    let retried = 0
    for await (const { id } of chosenJobs(queue, ids, { state: 'failed' })) {
      try {
        await queue.retry(id)
        retried++
      } catch (error) {
        if (!isError(error, 'sender.not-retryable')) throw error
        const advice = error.details.reason === 'not-final' ? ', as payouts run --final does' : ''
        refused.add(`${explain(error)}${advice}`)
      }
    }
    await printResult(options, { retried, refused: refused.count }, [
      `Queued again: ${countRows(retried)}`,
    ])
    if (retried) note('Run the file again to pay')
    if (refused.count) throw new Failure(`Not queued again: ${refused.describe()}`)
  })
}

/** `ethwright payouts cancel [IDS…]` */
export function cancel(ids: readonly string[], options: QueueChoice & { readonly all?: boolean }) {
  if (ids.length > 0 === Boolean(options.all)) throw usageError('Give the ids to cancel, or --all')
  return withChosenQueue(options, async (queue) => {
    const late = new Findings()
    const counts = { cancelled: 0, cancelling: 0 }
    for await (const { id, blockedBy } of chosenJobs(queue, ids, {
      state: ['queued', 'pending'],
    })) {
      // A held row is not going to be sent, and once cancelled it could be neither settled nor retried.
      if (options.all && blockedBy === 'held') continue
      const job = await queue.cancel(id)
      if (job.state === 'cancelled') counts.cancelled++
      else if (job.cancelling) counts.cancelling++
      else late.add(describeJob(job))
    }
    await printResult(options, { ...counts, late: late.count }, [
      `Cancelled: ${countRows(counts.cancelled)}`,
    ])
    if (counts.cancelling) {
      note(
        `warning: already signed, and may still be mined: ${countRows(counts.cancelling)}. Run the file again to race each with an empty transfer`,
      )
    }
    if (late.count) throw new Failure(`Too late to cancel: ${late.describe()}`)
  })
}

/** `ethwright payouts settle [IDS…]` */
export function settle(
  ids: readonly string[],
  options: QueueChoice & {
    readonly all?: boolean
    readonly paid?: boolean
    readonly unpaid?: boolean
  },
) {
  if (ids.length > 0 === Boolean(options.all)) throw usageError('Give the ids to settle, or --all')
  if (options.paid === options.unpaid) throw usageError('Give one of --paid and --unpaid')
  const paid = options.paid === true
  return withChosenQueue(options, async (queue) => {
    const refused = new Findings()
    let settled = 0
    for await (const { id } of chosenJobs(queue, ids, { blockedBy: 'held' })) {
      try {
        await queue.settle(id, { paid })
        settled++
      } catch (error) {
        if (!isError(error, 'sender.not-settled')) throw error
        refused.add(explain(error))
      }
    }
    const line = `${paid ? 'Recorded as paid' : 'Queued for the next run'}: ${countRows(settled)}`
    await printResult(options, { settled, refused: refused.count }, [line])
    if (refused.count) throw new Failure(`Not settled: ${refused.describe()}`)
  })
}

/** `ethwright payouts pause` and `resume` */
export function setPaused(
  paused: boolean,
  options: QueueChoice & { readonly skipUnknownNonces?: boolean },
) {
  return withChosenQueue(options, async (queue) => {
    await (paused ? queue.pause() : queue.resume({ skipUnknownNonces: options.skipUnknownNonces }))
    await printResult(options, { paused }, [paused ? 'Paused' : 'Resumed'])
  })
}

/** The jobs with these ids or, if there are none, all that fit `orElse`. */
async function* chosenJobs(queue: Queue, ids: readonly string[], orElse: ListOptions) {
  if (ids.length) return yield* await jobsOf(queue, ids)
  for await (const page of pagesOf(queue, orElse)) yield* page.filter((job) => !isFiller(job))
}

/** A mistyped id stops the command before it has changed anything. */
async function jobsOf(queue: Queue, given: readonly string[]): Promise<JobStatus[]> {
  const ids = [...new Set(given.map((id) => id.normalize('NFC')))]
  return (await queue.statuses(ids)).map((job, i) => {
    if (job) return job
    throw new Failure(`There is no payout with the id ${JSON.stringify(ids[i])}`)
  })
}

function describeJob(job: JobStatus): string {
  const { id, state, final, blockedBy, error } = job
  const hash = hashOf(job)
  const parts = [
    `${JSON.stringify(id)} ${state}${final ? ', final' : ''}`,
    blockedBy && `waiting for ${WAITS_FOR[blockedBy]}`,
    hash,
    error && explain(error),
  ]
  return parts.filter(Boolean).join('  ')
}
