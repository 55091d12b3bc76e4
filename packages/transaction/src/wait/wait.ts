import {
  type BytesLike,
  describeValue,
  isError,
  type SignalOptions,
  sleep,
  throwIfAborted,
  toHex,
} from '@ethwright/primitives'
import type { Client, Receipt } from '@ethwright/rpc-core'
import { normalizeTransaction } from '../normalize.js'
import { checkKeys, invalidField } from '../shape.js'
import type { Transaction } from '../transaction.js'
import type { Confirmations } from './confirmations.js'
import { Follower } from './follow.js'
import { timeoutError } from './outcome.js'
import type { Subject } from './tracker.js'

/** Options of {@link waitForTransaction} and of a pending transaction's `wait`. */
export interface WaitOptions extends SignalOptions {
  /** The default is 1: being in a block. */
  readonly confirmations?: Confirmations | bigint | undefined
  /** Milliseconds until `transaction.timeout`. The default is an hour. */
  readonly timeout?: number | undefined
  /**
   * Milliseconds that the node must go without the transaction before `transaction.dropped`. The
   * default is 12 blocks, or 64 where the node hides its pool. A wallet's send is never dropped.
   */
  readonly droppedAfter?: number | undefined
}

/**
 * The receipt, once the transaction or a repriced copy has succeeded and has its confirmations.
 * Otherwise it throws `transaction.reverted`, `.replaced`, `.cancelled`, `.dropped` or `.timeout`.
 * Reorgs and failed requests only prolong the wait. Pass the `transaction`, with its `from` and
 * `nonce`, if the node may have forgotten it: then what replaced it can still be found. A receipt
 * from before Byzantium cannot show a failure, and is given with the status `'unknown'`.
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
  const { signal, timeout = 3_600_000, confirmations = 1, droppedAfter } = options
  throwIfAborted(signal)
  const controller = new AbortController()
  const stop = () => controller.abort()
  const goal = { confirmations, droppedAfter, timeout }
  const follower = new Follower(client, subject, goal, controller.signal)
  signal?.addEventListener('abort', stop)
  sleep(timeout, controller.signal).then(stop, stop)
  try {
    return await follower.run()
  } catch (error) {
    if (!isError(error, 'signal.aborted')) throw error
    throwIfAborted(signal)
    throw timeoutError(subject.hash, timeout, follower.progress)
  } finally {
    stop()
    signal?.removeEventListener('abort', stop)
  }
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
