import { describeValue, EthwrightError, escapeText } from '@ethwright/primitives'
import { min } from '@ethwright/primitives/internal'
import { findReceipt, readRhythm, timeOf } from '@ethwright/transaction/internal'
import type { ChainView } from '../decide/view.js'
import { type Job, withBlocker } from '../job/job.js'
import type { Ledger, Snapshot } from '../ledger.js'
import type { Context } from '../work/context.js'
import type { Pace } from '../work/loop.js'
import { isNewQueue, stopVouching } from './novelty.js'
import { doubtedScope, knownUpTo, oldestIn, trustedScope } from './scope.js'
import { type Scope, Search } from './search.js'
import { matchStrangers, mergeStrangers, type Stranger } from './strangers.js'

/** The queue after an audit, and whether jobs may get nonces. If not, when to poll next. */
export interface Audit {
  readonly snapshot: Snapshot
  readonly verdict: 'clear' | Pace
}

/**
 * Keeps a store that has lost its latest writes from paying again. It finds what was mined at the
 * nonces that the store does not know of, and holds each job that is like one of those transactions.
 */
export class Auditor {
  /** Whether the store has been seen level with the chain, and has not gone back since. */
  #isTrusted = false
  #revision = 0
  /** The count with the pool when the store was first doubted. */
  #pooledUpTo: bigint | undefined
  #search: Search | undefined
  #restUntil = 0
  /** Since when the node has lacked the receipt of a transaction that a job is to be held for. */
  #lackingSince: number | undefined

  constructor(
    private readonly context: Context,
    private readonly ledger: Ledger,
  ) {}

  /** Notes the queue as a poll finds it. */
  watch(snapshot: Snapshot): void {
    const { revision } = snapshot
    if (knownUpTo(snapshot) > 0n) stopVouching(this.context.store, this.ledger.owner)
    if (revision < this.#revision) {
      this.#isTrusted = false
      this.#pooledUpTo = undefined
      this.#search = undefined
    }
    this.#revision = revision
  }

  /** Accounts for every nonce that is used. `first` is the first job in line. */
  async audit(start: Snapshot, first: Job, view: ChainView): Promise<Audit> {
    const from = knownUpTo(start)
    // What an account did before it had a queue is none of the queue's.
    const isNew = from === 0n && isNewQueue(this.context.store, this.ledger.owner)
    let audit: Audit = { snapshot: start, verdict: 'clear' }
    // Once nonces are in question, a node that lags does not put them out of it.
    if (view.count > from || (this.#search?.scope.from === from && !this.#search.isStale)) {
      audit = isNew
        ? await this.#record(start, first, view.count, [])
        : await this.#examine(start, first, view)
    }
    const { snapshot, verdict } = audit
    if (verdict !== 'clear') return audit
    if (knownUpTo(snapshot) < view.count) return { snapshot, verdict: 'again' }
    if (snapshot.notes.unshownUpTo !== undefined) return { snapshot, verdict: 'waiting' }
    this.#isTrusted ||= isNew
    if (this.#isTrusted) return audit

    // What was in flight when the writes were lost cannot be compared until it is mined.
    this.#pooledUpTo ??= view.pendingCount
    this.#isTrusted = min(this.#pooledUpTo, view.pendingCount) <= knownUpTo(snapshot)
    if (this.#isTrusted) return audit
    const blocked = withBlocker(first, 'earlier-nonce')
    const stored = await this.ledger.commit(snapshot, blocked === first ? [] : [blocked])
    return { snapshot: stored ?? snapshot, verdict: 'waiting' }
  }

  async #examine(start: Snapshot, first: Job, view: ChainView): Promise<Audit> {
    if (view.now < this.#restUntil) return { snapshot: start, verdict: 'waiting' }
    if (this.#search?.scope.from !== knownUpTo(start) || this.#search.isStale) {
      this.#search = new Search(this.context, this.#scopeOf(start, first, view))
    }
    const search = this.#search
    try {
      if (!(await search.advance())) return { snapshot: start, verdict: 'again' }
    } catch (cause) {
      if (this.context.signal.aborted) throw cause
      this.#restUntil = performance.now() + timeOf('lag', view.rhythm)
      return this.#block(start, search, cause)
    }
    return this.#record(start, first, search.scope.to, search.found)
  }

  #scopeOf(start: Snapshot, first: Job, { count, head, rhythm }: ChainView): Scope {
    const range = { from: knownUpTo(start), to: count, head, blockTime: rhythm.blockTime }
    return (this.#isTrusted ? trustedScope : doubtedScope)(range, oldestIn(start, first))
  }

  /** Stores that the nonces below `checkedUpTo` are accounted for. */
  async #record(start: Snapshot, first: Job, checkedUpTo: bigint, found: readonly Stranger[]) {
    const oldest = oldestIn(start, first)
    const all = mergeStrangers(await this.ledger.strangers(start), found)
    const strangers = all.filter(({ until }) => until >= oldest)
    const { unshownUpTo = 0n } = start.notes
    const left = unshownUpTo > checkedUpTo ? unshownUpTo : undefined
    const notes = { ...start.notes, checkedUpTo, unshownUpTo: left }
    const stored = await this.ledger.commit(start, [], { notes, strangers })
    return { snapshot: stored ?? start, verdict: stored ? 'clear' : 'waiting' } as const
  }

  /** Stores what was found, and that the rest holds up the queue. */
  async #block(start: Snapshot, { scope, found }: Search, cause: unknown): Promise<Audit> {
    const { from, to } = scope
    const known = await this.ledger.strangers(start)
    const strangers = mergeStrangers(known, found)
    const isNews = start.notes.unshownUpTo !== to || strangers.length > known.length
    const notes = { ...start.notes, unshownUpTo: to }
    const stored = isNews ? await this.ledger.commit(start, [], { notes, strangers }) : start
    // If the commit failed, the store may know of these nonces after all.
    if (stored) this.context.report(unknownNonces(from, to - 1n, cause))
    return { snapshot: stored ?? start, verdict: 'waiting' }
  }

  /** Those of the queued jobs that a stranger may have paid, held. */
  async hold(snapshot: Snapshot, queued: readonly Job[]): Promise<Job[]> {
    const { client, signal } = this.context
    const matches = matchStrangers(queued, await this.ledger.strangers(snapshot))
    const held = await Promise.all(
      matches.map(async ({ job, stranger: { nonce, hash } }): Promise<Job> => {
        const receipt = (await findReceipt(client, [{ hash }], signal))?.receipt
        return { ...job, state: 'pending', blockedBy: 'held', hold: { nonce, hash, receipt } }
      }),
    )
    const lacking = held.find(({ hold }) => !hold?.receipt)
    if (lacking) await this.#throwWhileLagging(lacking)
    else this.#lackingSince = undefined
    return held
  }

  /** A job that is held without a receipt can never be settled as paid, so a late one is waited for. */
  async #throwWhileLagging({ id, hold }: Job): Promise<void> {
    const { client, chainId, signal } = this.context
    const rhythm = await readRhythm(client, chainId, signal)
    this.#lackingSince ??= performance.now()
    if (performance.now() - this.#lackingSince >= timeOf('lag', rhythm)) return
    const message = `Job ${describeValue(id)} is about to be held for ${hold?.hash}, whose receipt the node does not show yet`
    throw new EthwrightError('sender.held', message, { id })
  }

  /** Commits jobs, along with the strangers that held ones use up and the `rivals` that were seen. */
  async commit(base: Snapshot, jobs: readonly Job[], rivals: readonly Stranger[] = []) {
    const held = jobs.filter(({ blockedBy }) => blockedBy === 'held')
    if (!held.length && !rivals.length) return this.ledger.commit(base, jobs)
    const used = new Set(held.map(({ hold }) => hold?.hash))
    const all = mergeStrangers(await this.ledger.strangers(base), rivals)
    const strangers = all.filter(({ hash }) => !used.has(hash))
    const stored = await this.ledger.commit(base, jobs, { notes: base.notes, strangers })
    for (const job of stored ? held : []) this.context.report(heldError(job))
    return stored
  }
}

function unknownNonces(first: bigint, last: bigint, cause: unknown) {
  const why = escapeText(`${Object(cause).message ?? cause}`)
  const message = `The store knows nothing of the account's nonces ${first} to ${last}, and not all could be looked up: ${why}. They may have paid queued jobs, so none is sent. Use an archive node, or cancel the jobs that were paid and call resume({ skipUnknownNonces: true })`
  return new EthwrightError('sender.unknown-nonces', message, { first, last }, cause)
}

function heldError({ id, hold }: Job) {
  const message = `Job ${describeValue(id)} is held: ${hold?.hash} made the same call, at a nonce that the store has no record of. Call settle to say whether that was this job`
  return new EthwrightError('sender.held', message, { id })
}
