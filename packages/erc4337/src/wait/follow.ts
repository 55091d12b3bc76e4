import { type Hex, isError, throwIfAborted } from '@ethwright/primitives'
import { max } from '@ethwright/primitives/internal'
import { classifyRpcError, getBlockNumber } from '@ethwright/rpc-core'
import type { Confirmations } from '@ethwright/transaction'
import {
  hasPassed,
  isConfirmed,
  type Moment,
  nextHead,
  type Patience,
  sendShared,
  timeOf,
} from '@ethwright/transaction/internal'
import { isNonceUsed } from '../entry-point/nonce.js'
import { readCallData } from './bundle.js'
import type { Flight } from './flight.js'
import { locate } from './locate.js'
import type { UserOperationReceipt } from './receipt.js'
import { Reminder } from './reminder.js'

/** When following ends. */
export interface Goal {
  readonly confirmations: Confirmations | bigint
  /** Ends it as `unmined` after this much time, whatever the node and the bundler say. */
  readonly giveUpAfter?: Patience
}

/** What was last seen, for the error of a wait that runs out of time. */
export interface Progress {
  receipt?: UserOperationReceipt | undefined
  failure?: unknown
}

/**
 * - `mined`: an operation has the nonce, and its confirmations.
 * - `untraced`: the nonce is used, and no operation that used it was found.
 * - `unmined`: the nonce is unused, and the bundler has long not taken the operation.
 * - `unknowable`: asking this node again can never tell.
 */
export type Ending =
  | {
      readonly is: 'mined'
      readonly receipt: UserOperationReceipt
      readonly callData: Hex | undefined
    }
  | { readonly is: 'untraced' | 'unmined' | 'unknowable'; readonly cause: unknown }

/** Looks at the flight's nonce as blocks come, until there is an ending. It leaves nothing running. */
export async function follow(
  flight: Flight,
  goal: Goal,
  progress: Progress,
  signal: AbortSignal | undefined,
): Promise<Ending> {
  throwIfAborted(signal)
  const controller = new AbortController()
  const stop = () => controller.abort(signal?.reason)
  signal?.addEventListener('abort', stop)
  const reminder = new Reminder(flight)
  reminder.run(controller.signal).catch(() => {})
  try {
    const ending = await new Follower(flight, goal, progress, reminder, controller.signal).run()
    if (ending.is === 'mined') flight.isSettled = true
    return ending
  } finally {
    stop()
    signal?.removeEventListener('abort', stop)
  }
}

class Follower {
  /** Behind a balancer the head may go back, and patience is counted from the highest. */
  #highest = 0n
  #untracedSince: Moment | undefined
  #unheldSince: Moment | undefined

  constructor(
    private readonly flight: Flight,
    private readonly goal: Goal,
    private readonly progress: Progress,
    private readonly reminder: Reminder,
    private readonly signal: AbortSignal,
  ) {}

  async run(): Promise<Ending> {
    const { flight, goal, progress, signal } = this
    const { client, rhythm } = flight
    const deadline =
      performance.now() + (goal.giveUpAfter ? timeOf(goal.giveUpAfter, rhythm) : Infinity)
    let looked: { readonly head: bigint; readonly until: number } | undefined
    for (let isFirst = true; ; isFirst = false) {
      if (performance.now() > deadline) return { is: 'unmined', cause: progress.failure }
      try {
        const head = await (isFirst
          ? sendShared(client, getBlockNumber(), signal)
          : nextHead(client, signal))
        // Without a new block there is little to learn, unless the node lagged or changed branch.
        if (looked?.head === head && performance.now() < looked.until) continue
        const ending = await this.#look(head)
        if (ending) return ending
        const rest = timeOf(this.#untracedSince ? 'retry' : 'lag', rhythm)
        looked = { head, until: performance.now() + rest }
      } catch (error) {
        throwIfAborted(signal)
        if (this.#isHopeless(error)) return { is: 'unknowable', cause: error }
        progress.failure = error
      }
    }
  }

  async #look(head: bigint): Promise<Ending | undefined> {
    const { flight, signal } = this
    this.#highest = max(this.#highest, head)
    const now = { time: performance.now(), block: this.#highest }
    const isUsed = await isNonceUsed(flight.client, flight, head, signal)
    this.reminder.isNeeded = !isUsed
    return isUsed ? this.#lookAtUsed(head, now) : this.#lookAtUnused(now)
  }

  async #lookAtUsed(head: bigint, now: Moment): Promise<Ending | undefined> {
    const { flight, goal, progress, signal } = this
    this.#unheldSince = undefined
    const lastSeenIn = progress.receipt?.receipt.transactionHash
    const { receipt, failure } = await locate(flight, head, lastSeenIn, signal)
    Object.assign(progress, { receipt, failure })
    if (!receipt) {
      this.#untracedSince ??= now
      const patience = failure === undefined ? 'absence' : 'silence'
      const isOver = hasPassed(patience, this.#untracedSince, now, flight.rhythm)
      return isOver ? { is: 'untraced', cause: failure } : undefined
    }
    this.#untracedSince = undefined
    if (!(await isConfirmed(flight.client, receipt.receipt, goal.confirmations, head, signal)))
      return
    return { is: 'mined', receipt, callData: await readCallData(flight, receipt, signal) }
  }

  #lookAtUnused(now: Moment): Ending | undefined {
    const { complaint } = this.reminder
    Object.assign(this.progress, { receipt: undefined, failure: complaint?.error })
    this.#untracedSince = undefined
    this.#unheldSince = complaint && (this.#unheldSince ?? now)
    if (!complaint || !this.#unheldSince) return undefined

    const patience = complaint.said === 'refused' ? 'absence' : 'silence'
    const isOver = hasPassed(patience, this.#unheldSince, now, this.flight.rhythm)
    return isOver ? { is: 'unmined', cause: complaint.error } : undefined
  }

  #isHopeless(error: unknown): boolean {
    // A node without finality tags takes them for a bad parameter.
    const lacksTag =
      typeof this.goal.confirmations === 'string' &&
      isError(error, 'rpc.node-error') &&
      error.details.method === 'eth_getBlockByNumber' &&
      error.details.code === -32602 &&
      classifyRpcError(error).kind === 'unknown'
    return lacksTag || isError(error, 'rpc.closed')
  }
}
