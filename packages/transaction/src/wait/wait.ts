import {
  type BytesLike,
  describeValue,
  isError,
  type SignalOptions,
  sleep,
  throwIfAborted,
  toHex,
} from '@ethwright/primitives'
import { type Client, classifyRpcError, getBlockNumber, type Receipt } from '@ethwright/rpc-core'
import { normalizeTransaction } from '../normalize.js'
import { checkKeys, invalidField } from '../shape.js'
import { share } from '../sharing.js'
import type { Transaction } from '../transaction.js'
import { type Confirmations, isConfirmed } from './confirmations.js'
import { conclude, droppedError, type Progress, timeoutError, unknowableError } from './outcome.js'
import { type Sighting, type Subject, Tracker } from './tracker.js'

/** Options of {@link waitForTransaction} and of a pending transaction's `wait`. */
export interface WaitOptions extends SignalOptions {
  /** The default is 1: being in a block. */
  readonly confirmations?: Confirmations | bigint | undefined
  /** Milliseconds until `transaction.timeout`. The default is an hour. */
  readonly timeout?: number | undefined
  /**
   * Milliseconds that the node must go without the transaction before `transaction.dropped`. The
   * default is 30 of the client's polls, and at least 3 seconds.
   */
  readonly droppedAfter?: number | undefined
}

const LOOKS_BEFORE_DROPPED = 4

/**
 * The receipt, once the transaction or a repriced copy has succeeded and has its confirmations.
 * Otherwise it throws `transaction.reverted`, `.replaced`, `.cancelled`, `.dropped` or `.timeout`.
 * Reorgs and failed requests only prolong the wait. Pass the `transaction`, with its `from` and
 * `nonce`, if the node may have forgotten it: then what replaced it can still be found.
 */
export async function waitForTransaction(
  client: Client,
  hash: BytesLike,
  options: WaitOptions & { readonly transaction?: Transaction | undefined } = {},
): Promise<Receipt> {
  const { transaction: given, ...rest } = { ...options }
  const transaction = given && normalizeTransaction(given)
  if (transaction && (!transaction.from || typeof transaction.nonce !== 'bigint')) {
    throw invalidField('options.transaction', 'needs its from and its nonce')
  }
  return waitFor(client, { hash: toHex(hash, 'hash', 32), transaction }, rest)
}

export async function waitFor(
  client: Client,
  subject: Subject,
  options: WaitOptions = {},
): Promise<Receipt> {
  checkOptions(options)
  const { signal, timeout = 3_600_000 } = options
  throwIfAborted(signal)
  const controller = new AbortController()
  const stop = () => controller.abort()
  const progress: Progress = {}
  signal?.addEventListener('abort', stop)
  sleep(timeout, controller.signal).then(stop, stop)
  try {
    return await follow(client, subject, options, progress, controller.signal)
  } catch (error) {
    if (!isError(error, 'signal.aborted')) throw error
    throwIfAborted(signal)
    throw timeoutError(subject.hash, timeout, progress)
  } finally {
    stop()
    signal?.removeEventListener('abort', stop)
  }
}

async function follow(
  client: Client,
  subject: Subject,
  options: WaitOptions,
  progress: Progress,
  signal: AbortSignal,
): Promise<Receipt> {
  const usualPatience = Math.max(client.pollInterval * 30, 3000)
  const { confirmations = 1, droppedAfter = usualPatience } = options
  const longestRest = Math.min(droppedAfter, usualPatience) / LOOKS_BEFORE_DROPPED
  const tracker = new Tracker(client, subject, signal)
  let head: bigint | undefined
  let lookedAt: { head: bigint | undefined; time: number } | undefined
  let missing: { since: number; looks: number } | undefined

  const look = async () => {
    const time = Date.now()
    // Without a new block there is little to learn, unless the pool let go of it or the node lagged.
    if (lookedAt && lookedAt.head === head && time - lookedAt.time < longestRest) return
    lookedAt = undefined
    const sighting = await tracker.look()
    progress.sighting = sighting
    const isFinal =
      sighting.state === 'mined' &&
      (await isConfirmed(client, sighting.receipt, confirmations, head, signal))
    missing =
      sighting.state === 'missing'
        ? { since: missing?.since ?? time, looks: (missing?.looks ?? 0) + 1 }
        : undefined
    if (sighting.state !== 'used') lookedAt = { head, time }
    progress.failure = undefined
    // Counting looks as well keeps an outage from passing for an absence.
    const isDropped =
      missing && missing.looks >= LOOKS_BEFORE_DROPPED && time - missing.since >= droppedAfter
    return isFinal || isDropped ? sighting : undefined
  }
  const endure = (error: unknown) => {
    throwIfAborted(signal)
    if (isHopeless(error, progress.sighting)) throw unknowableError(subject.hash, error)
    progress.failure = error
    return undefined
  }

  for (;;) {
    const final = await look().catch(endure)
    if (final?.state === 'mined') return conclude(client, subject, tracker.original, final, signal)
    if (final) throw droppedError(subject.hash, tracker.original?.nonce as bigint | undefined)
    head = (await nextHead(client, signal).catch(endure)) ?? head
  }
}

/** The height after the next poll, which every wait on this client shares. */
function nextHead(client: Client, signal: AbortSignal): Promise<bigint> {
  const poll = async (signal: AbortSignal) => {
    await sleep(client.pollInterval, signal)
    return client.send(getBlockNumber(), { signal })
  }
  return share(client, 'head', poll, signal)
}

/** Whether asking this node again can never settle the matter. */
function isHopeless(error: unknown, sighting: Sighting | undefined): boolean {
  const { kind } = classifyRpcError(error)
  if (kind === 'state-pruned') return sighting?.state === 'used'
  // A node without finality tags takes them for a bad parameter.
  const lacksTag =
    sighting?.state === 'mined' && isError(error, 'rpc.node-error') && error.details.code === -32602
  return (lacksTag && kind === 'unknown') || isError(error, 'rpc.closed')
}

function checkOptions(options: WaitOptions): void {
  checkKeys(options, ['confirmations', 'timeout', 'droppedAfter', 'signal'], 'options')
  const { confirmations = 1 } = options
  const isWhole = typeof confirmations === 'bigint' || Number.isSafeInteger(confirmations)
  const isDepth = isWhole && (confirmations as number) > 0
  if (!isDepth && confirmations !== 'safe' && confirmations !== 'finalized') {
    const problem = `expected a whole number from 1, 'safe' or 'finalized', got ${describeValue(confirmations)}`
    throw invalidField('options.confirmations', problem)
  }
  for (const name of ['timeout', 'droppedAfter'] as const) {
    const value = options[name]
    if (value === undefined || (typeof value === 'number' && value > 0)) continue
    throw invalidField(
      `options.${name}`,
      `expected milliseconds above zero, got ${describeValue(value)}`,
    )
  }
}
