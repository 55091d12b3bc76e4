import {
  type Address,
  describeValue,
  EthwrightError,
  type Integer,
  type SignalOptions,
  toAddress,
  toUint,
} from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import type { Confirmations, TransactionSigner } from '@ethwright/transaction'
import { adapterAdvice } from '@ethwright/transaction/internal'
import type { Policy } from './decide/view.js'
import { invalidArgument } from './errors.js'
import type { JobState } from './job/job.js'
import type { JobStatus } from './job/status.js'
import type { Store } from './store/store.js'

/** Options of `createSender`. Senders that share a queue should be given the same ones. */
export interface SenderOptions {
  readonly client: Client
  /** It must hand back the signed bytes, since they are stored before they are broadcast. */
  readonly signer: TransactionSigner
  readonly store: Store
  /** The most that is ever offered for a unit of gas, in wei. It caps `gasPrice` too. */
  readonly maxFeePerGas: Integer
  /** How deep a job must be for its outcome to be reported. The default is 1: being in a block. */
  readonly confirmations?: Confirmations | undefined
  /**
   * How deep a block must be for no reorg to remove it, counting itself. A job is watched until
   * then, and one whose nonce was taken waits that long for a new one. The default is the chain's
   * `finalityDepth`.
   */
  readonly reorgDepth?: Confirmations | undefined
  /** The most jobs that are signed and not yet mined. The default is 64. */
  readonly maxInFlight?: number | undefined
  /** How many blocks may pass a job by before its fees are raised. The default is 3. */
  readonly bumpAfter?: number | undefined
  /** Milliseconds that the signer or an operation's `check` may take for one job. The default is 60,000. */
  readonly callbackTimeout?: number | undefined
  /** Milliseconds that one call to the store may take before it counts as failed. The default is 30,000. */
  readonly storeTimeout?: number | undefined
  /** Called after each change to a job that this sender stores. */
  readonly onStatus?: ((status: JobStatus) => void) | undefined
  /** Called with each failure of the node, the store or the signer. The sender tries again. */
  readonly onError?: ((error: unknown) => void) | undefined
}

/** Options of a job's `wait`. */
export interface JobWaitOptions extends SignalOptions {
  /** Wait until the outcome is `reorgDepth` deep, and not only for the confirmations. */
  readonly final?: boolean | undefined
  /** Milliseconds until `sender.timeout`. By default there is no limit. */
  readonly timeout?: number | undefined
}

/** Options of a sender's `list`. */
export interface ListOptions {
  readonly state?: JobState | undefined
  /** The id of the last job of the page before. */
  readonly after?: string | undefined
  /** The default is 100. */
  readonly limit?: number | undefined
}

export interface Settings extends Policy, Pick<SenderOptions, 'client' | 'signer' | 'store'> {
  readonly account: Address
  readonly confirmations: Confirmations
  /** Absent if it is left to the chain. */
  readonly reorgDepth: Confirmations | undefined
  readonly pollInterval: number
  readonly callbackTimeout: number
  readonly storeTimeout: number
}

/** @limit Length of a job's id, in characters. */
const MAX_ID_LENGTH = 256

// biome-ignore format: one list
const OPTIONS = ['client', 'signer', 'store', 'maxFeePerGas', 'confirmations', 'reorgDepth', 'maxInFlight', 'bumpAfter', 'callbackTimeout', 'storeTimeout', 'onStatus', 'onError']
const STATES = ['queued', 'pending', 'mined', 'confirmed', 'failed', 'cancelled']

export function toSettings(options: SenderOptions): Settings {
  checkOptions(options, OPTIONS)
  const { client, signer, store, confirmations = 1, reorgDepth } = options
  if (!client?.send) throw invalidArgument('client', 'one from createClient', client)
  const advice = adapterAdvice(signer)
  if (advice) {
    throw new EthwrightError('sender.invalid-argument', `signer: ${advice}`, { path: 'signer' })
  }
  if (typeof signer?.signTransaction !== 'function') {
    throw invalidArgument('signer', 'one with signTransaction, awaited', signer)
  }
  if (!store?.open) throw invalidArgument('store', 'one such as sqliteStore(path)', store)
  for (const name of ['onStatus', 'onError'] as const) {
    const listener = options[name]
    if (listener !== undefined && typeof listener !== 'function') {
      throw invalidArgument(name, 'a function', listener)
    }
  }
  return {
    client,
    signer,
    store,
    account: toAddress(signer.address, 'signer.address'),
    maxFeePerGas: toUint(options.maxFeePerGas, 'maxFeePerGas'),
    confirmations: toDepth(confirmations, 'confirmations'),
    reorgDepth: reorgDepth === undefined ? undefined : toDepth(reorgDepth, 'reorgDepth'),
    maxInFlight: toCount(options.maxInFlight ?? 64, 'maxInFlight'),
    bumpAfter: toCount(options.bumpAfter ?? 3, 'bumpAfter'),
    callbackTimeout: toCount(options.callbackTimeout ?? 60_000, 'callbackTimeout'),
    storeTimeout: toCount(options.storeTimeout ?? 30_000, 'storeTimeout'),
    pollInterval: client.pollInterval,
  }
}

/** A misspelt option would silently leave a default in force. */
export function checkOptions(options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || !options) {
    throw invalidArgument('options', `an object with ${known.join(', ')}`, options)
  }
  const path = Object.keys(options).find((key) => !known.includes(key))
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

export function toQuery(options: ListOptions): ListOptions {
  checkOptions(options, ['state', 'after', 'limit'])
  const { state, after, limit = 100 } = options
  if (state !== undefined && !STATES.includes(state)) {
    throw invalidArgument('state', `one of ${STATES.join(', ')}`, state)
  }
  if (after !== undefined) toId(after, 'after')
  return { state, after, limit: toCount(limit, 'limit') }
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
