import { isError } from '@ethwright/primitives'
import { getChainId } from '@ethwright/rpc-core'
import { closedError } from './errors.js'
import { Intake } from './intake.js'
import type { Job } from './job/job.js'
import { toStatus } from './job/status.js'
import { Ledger } from './ledger.js'
import type { SenderOptions, Settings } from './options.js'
import { Waiters } from './waiters.js'
import { batched } from './work/batched.js'
import type { KeptOperation } from './work/context.js'
import { startLoop } from './work/loop.js'
import { type Pace, Worker } from './work/worker.js'

/** The parts of a sender that need the chain's id and an open store. */
export interface Opened {
  readonly ledger: Ledger
  readonly intake: Intake
  readonly worker: Worker
}

/** @limit Unfinished operations whose `check` and `explainRevert` one sender remembers. */
const MAX_OPERATIONS = 100_000

/** How long a sender leaves the work to another. It decides who does it, never what is done. */
const STANDBY_POLLS = 5
const SHORTEST_STANDBY = 250

/** A sender's life: it opens the store, polls, tells listeners and closes. */
export class Runtime {
  readonly waiters = new Waiters()
  readonly operations = new Map<string, KeptOperation>()
  readonly #controller = new AbortController()
  readonly #calls = new Set<Promise<unknown>>()
  readonly #loop: ReturnType<typeof startLoop>
  #opening: Promise<Opened> | undefined
  #closing: Promise<void> | undefined
  #standbyUntil = 0

  constructor(
    private readonly settings: Settings,
    private readonly listeners: Pick<SenderOptions, 'onStatus' | 'onError'>,
  ) {
    const { signal } = this.#controller
    // Every request under way listens to it, and Node takes more than ten listeners for a leak.
    globalThis.process?.getBuiltinModule?.('node:events').setMaxListeners(0, signal)
    this.#loop = startLoop(() => this.#poll(), settings.pollInterval, signal)
  }

  /** Runs a call that needs the store. `close` lets those that have begun finish. */
  async use<Result>(call: (opened: Opened) => Promise<Result>): Promise<Result> {
    if (this.#closing) throw closedError()
    const result = this.#open().then(call)
    this.#calls.add(result)
    try {
      return await result
    } catch (error) {
      throw this.#closing && isError(error, 'signal.aborted') ? closedError() : error
    } finally {
      this.#calls.delete(result)
    }
  }

  remember(id: string, operation: KeptOperation): void {
    const { operations } = this
    if (operations.has(id)) return
    // Those that another sender took from the queue are never seen to leave it.
    if (operations.size >= MAX_OPERATIONS) operations.delete(operations.keys().next().value ?? '')
    operations.set(id, operation)
  }

  wake(): void {
    this.#loop.wake()
  }

  readonly report = (error: unknown): undefined => {
    if (!this.#closing) tell(this.listeners.onError, error, () => undefined)
  }

  close(): Promise<void> {
    this.#closing ??= Promise.resolve().then(async () => {
      this.#controller.abort()
      this.waiters.rejectAll(closedError())
      await Promise.allSettled([this.#loop.stopped, ...this.#calls])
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
    const { settings, operations, report } = this
    const { client, store, account } = settings
    const { signal } = this.#controller
    const chainId = client.chain?.id ?? (await client.send(getChainId(), { signal }))
    const ledger = await Ledger.open(store, { chainId, account }, (job) => this.#announce(job))
    const context = {
      ...settings,
      client: batched(client, signal),
      unbatched: client,
      chainId,
      signal,
    }
    const worker = new Worker({ ...context, operations, report }, ledger)
    return { ledger, intake: new Intake(ledger), worker }
  }

  #announce(job: Job): void {
    if (job.final) this.operations.delete(job.id)
    this.waiters.notify(job)
    const { onStatus } = this.listeners
    if (onStatus) tell(onStatus, toStatus(job), this.report)
  }

  async #poll(): Promise<Pace> {
    try {
      const { ledger, worker } = await this.#open()
      const { snapshot, isShared, isReread } = await ledger.load()
      if (isReread) this.waiters.distrust()
      await this.waiters.refresh(ledger)
      // Any number of senders may work at once, but one that keeps jobs moving is left to it.
      const standby = Math.max(this.settings.pollInterval * STANDBY_POLLS, SHORTEST_STANDBY)
      if (isShared) this.#standbyUntil = performance.now() + standby
      return performance.now() < this.#standbyUntil ? 'waiting' : await worker.poll(snapshot)
    } catch (error) {
      if (isError(error, 'sender.store-version')) this.waiters.rejectAll(error)
      this.report(error)
      return 'waiting'
    }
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
