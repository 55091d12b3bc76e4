import { type Address, isError } from '@ethwright/primitives'
import { closedError } from './errors.js'
import { Intake } from './intake.js'
import type { Job } from './job/job.js'
import { toStatus } from './job/status.js'
import { Ledger, type Loaded } from './ledger.js'
import type { SenderOptions } from './options.js'
import { reviewConfirmed } from './report/review.js'
import { vouchIfEmpty } from './restore/novelty.js'
import type { Store } from './store/store.js'
import { Waiters } from './waiters.js'
import type { KeptOperation } from './work/context.js'

/** What needs the chain's id and an open store. */
export interface Opened {
  readonly ledger: Ledger
  readonly intake: Intake
}

/** Which queue to open, and whom to tell of it. */
export interface SessionSettings extends Pick<SenderOptions, 'onStatus' | 'onError'> {
  readonly store: Store
  readonly storeTimeout: number
  readonly account: Address
  chainId(signal: AbortSignal): Promise<number>
}

/** @limit Unfinished operations whose `check` and `explainRevert` one sender remembers. */
const MAX_OPERATIONS = 100_000

/** The life of an open queue: it opens the store, tells waiters and listeners, and closes. */
export class Session {
  readonly waiters = new Waiters()
  readonly operations = new Map<string, KeptOperation>()
  readonly #controller = new AbortController()
  /** Aborted when it closes. */
  readonly signal = this.#controller.signal
  readonly #calls = new Set<Promise<unknown>>()
  #opening: Promise<Opened> | undefined
  #review: Promise<void> | undefined
  #closing: Promise<void> | undefined

  constructor(readonly settings: SessionSettings) {
    // Every request under way listens to it, and Node takes more than ten listeners for a leak.
    globalThis.process?.getBuiltinModule?.('node:events').setMaxListeners(0, this.signal)
  }

  /** Runs a call that needs the store. `close` lets those that have begun finish. */
  async use<Result>(call: (opened: Opened) => Promise<Result>): Promise<Result> {
    if (this.#closing) throw closedError()
    const result = this.#open().then(call)
    this.#calls.add(result)
    try {
      return await result
    } catch (error) {
      if (isError(error, 'sender.store-version')) this.waiters.rejectAll(error)
      throw this.#closing && isError(error, 'signal.aborted') ? closedError() : error
    } finally {
      this.#calls.delete(result)
    }
  }

  /** Runs a call that goes by how rows are filed. */
  survey<Result>(call: (ledger: Ledger) => Promise<Result>): Promise<Result> {
    return this.use(async ({ ledger }) => {
      this.#review ??= reviewConfirmed(ledger).catch((error) => {
        this.#review = undefined
        throw error
      })
      await this.#review
      return call(ledger)
    })
  }

  /** Loads the queue, and shows the waiters what other processes have changed. */
  async catchUp(ledger: Ledger): Promise<Loaded> {
    const loaded = await ledger.load()
    if (!loaded.changed) this.waiters.distrust()
    for (const job of loaded.changed ?? []) this.#see(job)
    await this.waiters.refresh(ledger)
    return loaded
  }

  remember(id: string, operation: KeptOperation): void {
    const { operations } = this
    if (operations.has(id)) return
    // Those that another sender took from the queue may never be seen to leave it.
    if (operations.size >= MAX_OPERATIONS) operations.delete(operations.keys().next().value ?? '')
    operations.set(id, operation)
  }

  readonly report = (error: unknown): undefined => {
    if (!this.#closing) tell(this.settings.onError, error, () => undefined)
  }

  close(): Promise<void> {
    this.#closing ??= Promise.resolve().then(async () => {
      this.#controller.abort()
      this.waiters.rejectAll(closedError())
      await Promise.allSettled(this.#calls)
      await (await this.#opening?.catch(() => undefined))?.ledger.close()
    })
    return this.#closing
  }

  get isClosed(): boolean {
    return this.#closing !== undefined
  }

  #open(): Promise<Opened> {
    this.#opening ??= this.#connect().catch((error) => {
      this.#opening = undefined
      throw error
    })
    return this.#opening
  }

  async #connect(): Promise<Opened> {
    const { settings, signal } = this
    const owner = { chainId: await settings.chainId(signal), account: settings.account }
    const deadline = { timeout: settings.storeTimeout, closing: signal }
    const ledger = await Ledger.open(settings.store, owner, deadline, (job) => this.#announce(job))
    await vouchIfEmpty(settings.store, ledger, signal).catch(async (error) => {
      await ledger.close().catch(() => undefined)
      throw error
    })
    return { ledger, intake: new Intake(ledger) }
  }

  #see(job: Job): void {
    if (job.final) this.operations.delete(job.id)
    this.waiters.notify(job)
  }

  #announce(job: Job): void {
    this.#see(job)
    const { onStatus } = this.settings
    if (onStatus) tell(onStatus, toStatus(job), this.report)
  }
}

/** A listener that throws or rejects must not stop the queue. */
function tell<Value>(
  listener: ((value: Value) => void) | undefined,
  value: Value,
  onFailure: (error: unknown) => void,
): void {
  const call = async () => listener?.(value)
  call().catch(onFailure)
}
