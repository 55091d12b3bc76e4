import {
  type Address,
  describeValue,
  EthwrightError,
  type Integer,
  type SignalOptions,
  toAddress,
  toUint,
} from '@ethwright/primitives'
import { unknownKey } from '@ethwright/primitives/internal'
import type { Client } from '@ethwright/rpc-core'
import type { Confirmations, TransactionSigner } from '@ethwright/transaction'
import { adapterAdvice } from '@ethwright/transaction/internal'
import type { Policy } from './decide/view.js'
import { invalidArgument } from './errors.js'
import { BLOCKERS, type Blocker, type JobState, STATES } from './job/job.js'
import type { JobStatus } from './job/status.js'
import { DEFAULT_TIMEOUT } from './store/bounded.js'
import type { Store } from './store/store.js'

/** Options of `createSender`. Senders that share a queue should be given the same ones. */
export interface SenderOptions {
  readonly client: Client
  /** It must hand back the signed bytes, since they are stored before they are broadcast. */
  readonly signer: TransactionSigner
  readonly store: Store
  /**
   * The most that is ever offered for a unit of gas, in wei. It caps `gasPrice` too. A rollup's
   * fees are on top, and count against the balance.
   */
  readonly maxFeePerGas: Integer
  /** How deep a job must be for its outcome to be reported. The default is 1: being in a block. */
  readonly confirmations?: Confirmations | undefined
  /**
   * How deep a block must be for no reorg to remove it, counting itself. A job is watched until
   * then, and one whose nonce was taken waits that long for a new one. The default is the chain's
   * `finalityDepth`.
   */
  readonly reorgDepth?: Confirmations | undefined
  /**
   * The most jobs that are signed and not yet mined. By default that starts at 64, and grows to
   * 1,024 while the node's pool takes them all.
   */
  readonly maxInFlight?: number | undefined
  /** How many blocks may pass a job by before its fees are raised. The default is 3. */
  readonly bumpAfter?: number | undefined
  /** Whether a token transfer that the balance or allowance cannot cover waits for funds. By default it fails. */
  readonly waitForTokens?: boolean | undefined
  /** Milliseconds that the signer or an operation's `check` may take for one job. The default is 60,000. */
  readonly callbackTimeout?: number | undefined
  /**
   * Milliseconds that one call to the store may take before it counts as failed. The default is
   * 30,000. `prune` has no limit.
   */
  readonly storeTimeout?: number | undefined
  /** Called after each change to a job that this sender stores. */
  readonly onStatus?: ((status: JobStatus) => void) | undefined
  /** Called with each failure of the node, the store or the signer. The sender tries again. */
  readonly onError?: ((error: unknown) => void) | undefined
}

/** Options of `openQueue`. */
export interface QueueOptions extends Pick<SenderOptions, 'store' | 'storeTimeout'> {
  /** The address whose jobs these are. */
  readonly account: string
  readonly chainId: number
  /** Milliseconds between looks at the store while a `wait` is under way. The default is 500. */
  readonly pollInterval?: number | undefined
  /** Called with each failure of the store during a `wait`, which goes on. */
  readonly onError?: ((error: unknown) => void) | undefined
}

/** Options of a job's `wait`. */
export interface JobWaitOptions extends SignalOptions {
  /** Wait until the outcome is `reorgDepth` deep, and not only for the confirmations. */
  readonly final?: boolean | undefined
  /** Milliseconds until `sender.timeout`. By default there is no limit. */
  readonly timeout?: number | undefined
}

/** Options of `list`. A job must fit all that are given, and any one member of an array. */
export interface ListOptions {
  readonly state?: JobState | readonly JobState[] | undefined
  readonly blockedBy?: Blocker | readonly Blocker[] | undefined
  readonly final?: boolean | undefined
  /** The id of the last job of the page before. */
  readonly after?: string | undefined
  /** The default is 100. */
  readonly limit?: number | undefined
}

/** Checked `ListOptions`. */
export interface Filter extends Pick<ListOptions, 'final' | 'after'> {
  readonly states: readonly JobState[] | undefined
  readonly blockers: readonly Blocker[] | undefined
  readonly limit: number
}

export interface Settings
  extends Policy,
    Pick<SenderOptions, 'client' | 'signer' | 'store' | 'onError'> {
  readonly account: Address
  readonly confirmations: Confirmations
  /** Absent if it is left to the chain. */
  readonly reorgDepth: Confirmations | undefined
  readonly pollInterval: number
  readonly callbackTimeout: number
  readonly storeTimeout: number
}

/** By default, the jobs in flight before a pool has shown that it takes more. geth queues as many. */
const FIRST_WINDOW = 64
/** @limit Jobs that a sender has signed and not yet seen mined, unless `maxInFlight` is given. */
const LARGEST_WINDOW = 1024
/** @limit Length of a job's id, in characters. */
const MAX_ID_LENGTH = 256

// biome-ignore format: one list
const OPTIONS = ['client', 'signer', 'store', 'maxFeePerGas', 'confirmations', 'reorgDepth', 'maxInFlight', 'bumpAfter', 'waitForTokens', 'callbackTimeout', 'storeTimeout', 'onStatus', 'onError']

export function toSettings(options: SenderOptions): Settings {
  checkOptions(options, OPTIONS)
  const { client, signer, confirmations = 1, reorgDepth } = options
  if (!client?.send) throw invalidArgument('client', 'one from createClient', client)
  const advice = adapterAdvice(signer)
  if (advice) {
    throw new EthwrightError('sender.invalid-argument', `signer: ${advice}`, { path: 'signer' })
  }
  if (typeof signer?.signTransaction !== 'function') {
    throw invalidArgument('signer', 'one with signTransaction, awaited', signer)
  }
  checkListener(options.onStatus, 'onStatus')
  return {
    client,
    signer,
    ...toStoreSettings(options),
    account: toAddress(signer.address, 'signer.address'),
    maxFeePerGas: toUint(options.maxFeePerGas, 'maxFeePerGas'),
    confirmations: toDepth(confirmations, 'confirmations'),
    reorgDepth: reorgDepth === undefined ? undefined : toDepth(reorgDepth, 'reorgDepth'),
    leastWindow: toCount(options.maxInFlight ?? FIRST_WINDOW, 'maxInFlight'),
    maxInFlight: options.maxInFlight ?? LARGEST_WINDOW,
    bumpAfter: toCount(options.bumpAfter ?? 3, 'bumpAfter'),
    waitForTokens: toFlag(options.waitForTokens ?? false, 'waitForTokens'),
    callbackTimeout: toCount(options.callbackTimeout ?? 60_000, 'callbackTimeout'),
    pollInterval: client.pollInterval,
  }
}

export function toQueueSettings(options: QueueOptions) {
  checkOptions(options, ['store', 'account', 'chainId', 'pollInterval', 'storeTimeout', 'onError'])
  return {
    ...toStoreSettings(options),
    account: toAddress(options.account, 'account'),
    chainId: toCount(options.chainId, 'chainId'),
    pollInterval: toCount(options.pollInterval ?? 500, 'pollInterval'),
  }
}

function toStoreSettings({ store, storeTimeout, onError }: SenderOptions | QueueOptions) {
  if (!store?.open) throw invalidArgument('store', 'one such as sqliteStore(path)', store)
  checkListener(onError, 'onError')
  return { store, storeTimeout: toCount(storeTimeout ?? DEFAULT_TIMEOUT, 'storeTimeout'), onError }
}

function checkListener(listener: unknown, path: string): void {
  if (listener === undefined || typeof listener === 'function') return
  throw invalidArgument(path, 'a function', listener)
}

/** A misspelt option would silently leave a default in force. */
export function checkOptions(options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || !options) {
    throw invalidArgument('options', `an object with ${known.join(', ')}`, options)
  }
  const path = unknownKey(options, known)
  if (path === undefined) return
  const message = `${describeValue(path)} is not an option; the options are ${known.join(', ')}`
  throw new EthwrightError('sender.invalid-argument', message, { path })
}

/** Databases refuse or mend control characters and broken surrogates, which could merge two ids. */
export function toId(id: string, path = 'id'): string {
  if (typeof id === 'string' && id.length <= MAX_ID_LENGTH && /^[^\p{Cc}\p{Cs}]+$/u.test(id))
    return id
  throw invalidArgument(path, `1 to ${MAX_ID_LENGTH} characters of text, on one line`, id)
}

export function toFilter(options: ListOptions): Filter {
  checkOptions(options, ['state', 'blockedBy', 'final', 'after', 'limit'])
  const { final, after, limit = 100 } = options
  return {
    states: toChoices(options.state, STATES, 'state'),
    blockers: toChoices(options.blockedBy, BLOCKERS, 'blockedBy'),
    final: final === undefined ? undefined : toFlag(final, 'final'),
    after: after === undefined ? undefined : toId(after, 'after'),
    limit: toCount(limit, 'limit'),
  }
}

export function toFlag(value: boolean, path: string): boolean {
  if (typeof value === 'boolean') return value
  throw invalidArgument(path, 'true or false', value)
}

function toChoices<Choice>(
  given: Choice | readonly Choice[] | undefined,
  known: readonly Choice[],
  path: string,
): Choice[] | undefined {
  if (given === undefined) return undefined
  const choices = [given].flat() as Choice[]
  for (const choice of choices) {
    if (!known.includes(choice)) throw invalidArgument(path, `one of ${known.join(', ')}`, choice)
  }
  return [...new Set(choices)]
}

export function checkWaitOptions(options: JobWaitOptions): void {
  checkOptions(options, ['final', 'timeout', 'signal'])
  const { timeout = 1 } = options
  if (typeof timeout === 'number' && timeout > 0) return
  throw invalidArgument('timeout', 'milliseconds above zero', timeout)
}

function toCount(value: number, path: string, orElse = ''): number {
  if (Number.isSafeInteger(value) && value > 0) return value
  throw invalidArgument(path, `a whole number from 1${orElse}`, value)
}

function toDepth(depth: Confirmations, path: string): Confirmations {
  if (depth === 'safe' || depth === 'finalized') return depth
  return toCount(depth, path, ", 'safe' or 'finalized'")
}
