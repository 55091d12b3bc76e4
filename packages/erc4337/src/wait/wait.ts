import { isError, type SignalOptions, sleep, throwIfAborted } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import type { Confirmations } from '@ethwright/transaction'
import { readRhythm, resolveChainId } from '@ethwright/transaction/internal'
import { type EntryPoint, toEntryPoint } from '../entry-point/entry-point.js'
import { checkClient, checkKeys, unexpected } from '../input.js'
import { userOperationHash } from '../operation/hash.js'
import { toOperation, type UserOperation } from '../operation/operation.js'
import type { Caller } from '../send/revert.js'
import { type Copy, type Flight, flightOf } from './flight.js'
import { follow, type Progress } from './follow.js'
import { conclude, timeoutError } from './outcome.js'
import type { UserOperationReceipt } from './receipt.js'

/** Options of a pending operation's `wait`. */
export interface UserOperationWaitOptions extends SignalOptions {
  /** The default is 1: being in a block. */
  readonly confirmations?: Confirmations | bigint | undefined
  /** Milliseconds until `erc4337.timeout`. The default is an hour. */
  readonly timeout?: number | undefined
}

/** Options of {@link waitForUserOperation}. */
export interface WaitForUserOperationOptions extends UserOperationWaitOptions {
  readonly entryPoint: EntryPoint
  /** Is offered the operation again until it is mined. Without one, the wait only watches. */
  readonly bundler?: Client | undefined
}

const WAIT_OPTIONS = ['confirmations', 'timeout', 'signal']

/**
 * The receipt, once the operation has succeeded and has its confirmations. Otherwise it throws
 * `erc4337.reverted`, `.replaced`, `.cancelled`, `.outcome-unknown` or `.timeout`. The outcome
 * comes from the EntryPoint's nonce and logs. Reorgs and failed requests only prolong the wait.
 * Unlike a pending operation's `wait`, it knows no ABIs by which to decode a contract's own errors.
 *
 * @example
 * await waitForUserOperation(client, userOperationFromRpc(stored, '0.8'), { entryPoint, bundler })
 */
export async function waitForUserOperation(
  client: Client,
  operation: UserOperation,
  options: WaitForUserOperationOptions,
): Promise<UserOperationReceipt> {
  checkClient(client, 'client')
  checkKeys(options, ['entryPoint', 'bundler', ...WAIT_OPTIONS], 'options')
  const { entryPoint: given, bundler, ...rest } = options
  const entryPoint = toEntryPoint(given)
  const checked = toOperation(operation, entryPoint.version)
  if (bundler !== undefined) {
    checkClient(bundler, 'bundler')
    if (!checked.signature) throw unexpected('operation.signature', 'one to send', undefined)
  }
  checkWaitOptions(rest)

  const chainId = await resolveChainId(client, undefined, rest.signal)
  const rhythm = await readRhythm(client, chainId, rest.signal)
  const hash = userOperationHash(checked, { chainId, entryPoint })
  const copy = { hash, operation: checked, isCancellation: false }
  const route = {
    client,
    bundler,
    rhythm,
    entryPoint,
    sender: checked.sender,
    nonce: checked.nonce,
  }
  const flight = flightOf(route, copy, { kind: 'unique', head: undefined })
  return waitFor(flight, copy, { ...route, calls: [] }, rest)
}

export async function waitFor(
  flight: Flight,
  awaited: Copy,
  caller: Caller,
  options: UserOperationWaitOptions = {},
): Promise<UserOperationReceipt> {
  checkWaitOptions(options)
  const { signal, timeout = 3_600_000, confirmations = 1 } = options
  throwIfAborted(signal)
  const controller = new AbortController()
  const stop = () => controller.abort()
  signal?.addEventListener('abort', stop)
  sleep(timeout, controller.signal).then(stop, stop)
  const progress: Progress = {}
  try {
    const ending = await follow(flight, { confirmations }, progress, controller.signal)
    return await conclude(flight, awaited, caller, ending, controller.signal)
  } catch (error) {
    if (!isError(error, 'signal.aborted')) throw error
    throwIfAborted(signal)
    throw timeoutError(awaited, timeout, progress)
  } finally {
    stop()
    signal?.removeEventListener('abort', stop)
  }
}

function checkWaitOptions(options: UserOperationWaitOptions): void {
  checkKeys(options, WAIT_OPTIONS, 'options')
  const { confirmations = 1, timeout = 1 } = options
  const isWhole = typeof confirmations === 'bigint' || Number.isSafeInteger(confirmations)
  const isDepth = isWhole && Number(confirmations) > 0
  if (!isDepth && confirmations !== 'safe' && confirmations !== 'finalized') {
    throw unexpected('confirmations', "a whole number from 1, 'safe' or 'finalized'", confirmations)
  }
  if (typeof timeout !== 'number' || !(timeout > 0)) {
    throw unexpected('timeout', 'milliseconds above zero', timeout)
  }
}
