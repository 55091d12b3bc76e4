import { isError, throwIfAborted } from '@ethwright/primitives'
import { max } from '@ethwright/primitives/internal'
import { type Client, classifyRpcError, getBlockNumber, type Receipt } from '@ethwright/rpc-core'
import { type Absence, judge, type Verdict } from '../evidence/judge.js'
import { type Rhythm, timeOf } from '../evidence/patience.js'
import { readRhythm } from '../evidence/rhythm.js'
import { accountOf } from '../send/queue.js'
import { sendShared } from '../sharing.js'
import { type Confirmations, isConfirmed } from './confirmations.js'
import { untilFirstBlock } from './first-block.js'
import { nextHead } from './head.js'
import { conclude, droppedError, type Progress, unknowableError } from './outcome.js'
import { type Sighting, type Subject, Tracker } from './tracker.js'

/** When a wait ends. */
export interface Goal {
  readonly confirmations: Confirmations | bigint
  readonly droppedAfter: number | undefined
  readonly timeout: number
}

/** Looks at a transaction as blocks come, until the judge has a verdict that ends the wait. */
export class Follower {
  readonly progress: Progress = {}
  readonly #tracker: Tracker
  /** The last height that a poll gave, and the highest. Behind a balancer they differ. */
  #head: bigint | undefined
  #highest: bigint | undefined
  #rhythm: Rhythm | undefined
  /** The last look that left nothing to ask until the next block. */
  #looked: { readonly head: bigint | undefined; readonly time: number } | undefined

  constructor(
    private readonly client: Client,
    private readonly subject: Subject,
    private readonly goal: Goal,
    private readonly signal: AbortSignal,
  ) {
    this.#tracker = new Tracker(client, subject, signal)
  }

  async run(): Promise<Receipt> {
    const { client, subject, signal } = this
    const tracker = this.#tracker
    const { timeout } = this.goal
    await untilFirstBlock(client, tracker.account, subject, timeout, signal).catch(this.#endure)
    for (;;) {
      const verdict = this.#isLookDue() && (await this.#look().catch(this.#endure))
      const winner = this.progress.sighting?.winner
      if (verdict && winner) {
        this.#noteMined(winner.receipt)
        const transaction = tracker.original ?? subject.transaction
        return conclude(client, { ...subject, transaction }, verdict, winner, signal)
      }
      if (verdict) {
        tracker.account?.release(subject.hash)
        throw droppedError(subject.hash, tracker.original?.nonce as bigint | undefined)
      }
      this.#head = (await nextHead(client, signal).catch(this.#endure)) ?? this.#head
      if (this.#head !== undefined) this.#highest = max(this.#highest ?? 0n, this.#head)
    }
  }

  /** Lets the account's next send tell a reset from an eviction. */
  #noteMined({ from, blockNumber, blockHash }: Receipt): void {
    // A wait by hash alone that finds the receipt at once has learnt the account only from that.
    const account = this.#tracker.account ?? accountOf(this.client, from)
    const nonce = account?.get(this.subject.hash)?.nonce
    if (nonce !== undefined) account?.noteMined({ number: blockNumber, hash: blockHash }, nonce)
  }

  /** Without a new block there is little to learn, unless the pool let go of it or the node lagged. */
  #isLookDue(): boolean {
    if (!this.#looked || !this.#rhythm || this.#looked.head !== this.#head) return true
    const usual = timeOf('lag', this.#rhythm)
    const rest = Math.min(usual, (this.goal.droppedAfter ?? Infinity) / 4)
    return performance.now() - this.#looked.time >= rest
  }

  /** The verdict, if it is one that ends the wait. */
  async #look(): Promise<Verdict | undefined> {
    const { client, goal, signal } = this
    const [time, head] = [performance.now(), this.#head]
    this.#looked = undefined

    // An earlier wait may have left a question open, whose patience then runs from the first look.
    if (this.#tracker.trail.usedSince !== undefined) {
      this.#rhythm ??= await readRhythm(client, this.#tracker.chainId, signal)
    }
    const sighting = await this.#tracker.look().catch((error) => {
      // A look that fails breaks an absence, since an outage is none.
      if (!signal.aborted) this.#tracker.trail.absentSince = undefined
      throw error
    })
    this.progress.sighting = sighting
    const receipt = sighting.winner?.receipt
    if (receipt && (await isConfirmed(client, receipt, goal.confirmations, head, signal))) {
      return judge(sighting)
    }

    this.#rhythm = await readRhythm(client, this.#tracker.chainId, signal)
    this.progress.failure = undefined
    // A receipt that is late may come at any moment.
    if (!sighting.isNonceUsed) this.#looked = { head, time }
    const absence = await this.#noteAbsence(sighting, time, this.#rhythm)
    const verdict = judge({ ...sighting, absence })
    return verdict.is === 'dropped' ? verdict : undefined
  }

  async #noteAbsence(
    { holder, isNonceUsed, isPooled }: Sighting,
    time: number,
    rhythm: Rhythm,
  ): Promise<Absence | undefined> {
    const { trail, isPoolVisible } = this.#tracker
    // A wallet's hash may be one that no node will ever know, and it has no nonce to send again with.
    if (holder || isNonceUsed || isPooled || this.subject.wallet) {
      trail.absentSince = undefined
      return undefined
    }
    this.#highest ??= await sendShared(this.client, getBlockNumber(), this.signal)
    const now = { time, block: this.#highest }
    trail.absentSince ??= now
    return {
      since: trail.absentSince,
      now,
      rhythm,
      isPoolVisible,
      droppedAfter: this.goal.droppedAfter,
    }
  }

  readonly #endure = (error: unknown): undefined => {
    throwIfAborted(this.signal)
    if (this.#isHopeless(error)) throw unknowableError(this.subject.hash, error)
    this.progress.failure = error
  }

  /** Whether asking this node again can never settle the matter. */
  #isHopeless(error: unknown): boolean {
    const { kind } = classifyRpcError(error)
    if (kind === 'state-pruned') {
      // Our own receipt needs no state, and may only be late.
      const { usedSince } = this.#tracker.trail
      if (usedSince === undefined) return false
      return (
        this.#rhythm !== undefined &&
        performance.now() - usedSince >= timeOf('absence', this.#rhythm)
      )
    }
    // A node without finality tags takes them for a bad parameter.
    const isBadParameter = isError(error, 'rpc.node-error') && error.details.code === -32602
    const lacksTag = this.progress.sighting?.holder && isBadParameter && kind === 'unknown'
    return lacksTag || isError(error, 'rpc.closed')
  }
}
