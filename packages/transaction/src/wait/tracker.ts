import type { Address } from '@ethwright/primitives'
import { type Client, getTransactionCount, type Receipt } from '@ethwright/rpc-core'
import { findTransactionByNonce } from '../evidence/by-nonce.js'
import { readHolder } from '../evidence/holder.js'
import type { Observations } from '../evidence/judge.js'
import { type Fields, fingerprint, type Likeness, likenessOf } from '../evidence/likeness.js'
import { type Candidate, findReceipt, lookUp } from '../evidence/look-up.js'
import { resolveChainId } from '../policies/chain.js'
import type { Account, Trail } from '../send/account.js'
import { accountOf } from '../send/queue.js'
import { sendShared } from '../sharing.js'
import type { BroadcastingSigner } from '../signer.js'
import type { Operation } from '../transaction.js'
import { WalletWitness } from './wallet.js'

/** The transaction that is waited for. */
export interface Subject extends Candidate {
  /** All that was sent at its nonce by `speedUp` and `cancel` so far. */
  readonly copies?: () => readonly Candidate[]
  readonly explainRevert?: Operation['explainRevert']
  /** The signer, if it broadcast the transaction by itself. */
  readonly wallet?: BroadcastingSigner | undefined
}

/** What one look saw. With a `holder` there is a `winner`. */
export interface Sighting extends Pick<Observations, 'holder' | 'isNonceUsed' | 'isPooled'> {
  readonly winner?: { readonly candidate: Candidate; readonly receipt: Receipt }
  /** An earlier nonce for which the node counts no transaction. */
  readonly behind?: bigint | undefined
}

/** Follows one transaction and whatever competes with it for its nonce. */
export class Tracker {
  /** The transaction's fields with its nonce: as we signed them, or as the node first showed them. */
  original: Fields | undefined
  #rival: Candidate | undefined
  #hasLooked = false
  readonly #ownTrail: Trail = {}
  #wasPooled = false
  readonly #witness: WalletWitness

  constructor(
    private readonly client: Client,
    private readonly subject: Subject,
    private readonly signal: AbortSignal,
  ) {
    if (typeof subject.transaction?.nonce === 'bigint') this.original = subject.transaction
    this.#witness = new WalletWitness(subject.wallet, signal)
  }

  /** What this client remembers of the sender's transactions. */
  get account(): Account | undefined {
    return accountOf(this.client, this.original?.from)
  }

  /** Whether the node has shown this transaction, or another of the account's, in its pool. */
  get isPoolVisible(): boolean {
    return this.#wasPooled || this.account?.isPoolVisible === true
  }

  get trail(): Trail {
    return this.account?.get(this.subject.hash)?.trail ?? this.#ownTrail
  }

  get chainId(): number | undefined {
    return (this.original ?? this.subject.transaction)?.chainId || undefined
  }

  async look(): Promise<Sighting> {
    const sighting = await this.#look()
    if (!sighting.holder && !sighting.isNonceUsed && !sighting.isPooled) await this.#checkChain()
    this.#hasLooked = true
    const { trail } = this
    trail.usedSince = sighting.isNonceUsed ? (trail.usedSince ?? performance.now()) : undefined
    return sighting
  }

  async #look(): Promise<Sighting> {
    const { client, signal } = this
    if (!this.original) return (await this.#findMined()) ?? this.#lookWithoutNonce()
    // It is often mined by the first look, which then costs one request.
    const atOnce = this.#hasLooked ? undefined : await this.#findMined()
    if (atOnce) return atOnce

    // Counts are shared by all of an account's waits, so a block costs none of them a request.
    const from = this.original.from as Address
    const nonce = this.original.nonce as bigint
    const countAt = (tag: 'latest' | 'pending') =>
      sendShared(client, getTransactionCount(from, tag), signal)
    if ((await countAt('latest')) > nonce) {
      const mined = await this.#findMined()
      // A receipt that is only late is common, so the search waits for a second miss.
      if (mined || this.trail.usedSince === undefined) return mined ?? { isNonceUsed: true }
      this.#rival = (await this.#search(from, nonce)) ?? this.#rival
      return (await this.#findMined()) ?? { isNonceUsed: true }
    }
    const pending = await countAt('pending')
    if (pending > nonce) {
      // A block may have come between the two counts, so only a look-up shows that a pool is open.
      if (!this.isPoolVisible) await this.#isAnyPooled(this.#candidates())
      return { isPooled: true }
    }
    // Behind a gap, a transaction is held but not counted. And a node's counts may lag its receipts.
    const behind = pending < nonce ? pending : undefined
    if (await this.#isAnyPooled(this.#candidates())) return { isPooled: true, behind }
    return (await this.#findMined()) ?? { behind }
  }

  async #lookWithoutNonce(): Promise<Sighting> {
    const { client, subject, signal } = this
    const shown = await lookUp(client, subject, signal)
    // What carries a smart account's call is somebody else's transaction, with a nonce of theirs.
    const sender = subject.transaction?.from
    if (shown && (sender === undefined || shown.from === sender)) this.original = shown
    if (shown?.blockNumber === null) this.#notePooled()
    return { isPooled: shown !== null || (await this.#isAnyPooled(this.#candidates().slice(1))) }
  }

  async #isAnyPooled(candidates: readonly Candidate[]): Promise<boolean> {
    for (const candidate of candidates) {
      const found = await lookUp(this.client, candidate, this.signal)
      if (found?.blockNumber === null) return this.#notePooled()
    }
    return false
  }

  #notePooled(): true {
    this.#wasPooled = true
    if (this.account) this.account.isPoolVisible = true
    return true
  }

  /** A wallet's provider can switch chains during a wait, and nonces there say nothing of ours. */
  #checkChain() {
    return resolveChainId(this.client, this.chainId, this.signal)
  }

  #candidates(): Candidate[] {
    const { subject, account } = this
    const all = [subject, ...(subject.copies?.() ?? []), ...(this.#rival ? [this.#rival] : [])]
    return all
      .filter(({ hash }, at) => all.findIndex((other) => other.hash === hash) === at)
      .map(({ hash, transaction }) => ({
        hash,
        transaction,
        alias: account?.get(hash)?.delivery.alias,
      }))
  }

  async #findMined(): Promise<Sighting | undefined> {
    const { client, subject, signal } = this
    const candidates = this.#candidates()
    const winner = (await findReceipt(client, candidates, signal)) ?? this.#witness.ask(candidates)
    if (!winner) return undefined
    const origin = this.account?.get(subject.hash)?.origin
    const likeness = this.#likenessOf(winner.candidate)
    if (!likeness) return { holder: { likeness: 'equal', timing: 'unclear' }, winner }
    const block = { number: winner.receipt.blockNumber, hash: winner.receipt.blockHash }
    const holder = await readHolder(client, likeness, block, origin, signal)
    return { holder, winner }
  }

  /** `undefined` if one of the two repeats a payment that may or may not be the other's. */
  #likenessOf({ hash, transaction }: Candidate): Likeness | undefined {
    const { subject, account } = this
    if (hash === subject.hash) return 'same'
    const [ours, theirs] = [(this.original ?? subject.transaction) as Fields, transaction as Fields]
    if (fingerprint(ours) !== fingerprint(theirs)) return 'other'
    // Of two sends by this client it is known whether they are one payment, however alike they are.
    const own = account?.get(subject.hash)
    // The node may call the other by a hash of its own.
    const other = account?.get(hash) ?? (own && account?.signedAs(own.nonce, theirs))
    if (own && other === own) return 'same'
    if (own && other && (!own.payment || !other.payment)) return undefined
    if (own && other) return own.payment === other.payment ? 'same' : 'other'
    const copies = subject.copies?.() ?? []
    const isCopy = copies.some((copy) => likenessOf(theirs, copy.transaction as Fields) === 'same')
    return isCopy ? 'same' : likenessOf(theirs, ours)
  }

  async #search(from: Address, nonce: bigint): Promise<Candidate | null> {
    const { client, signal } = this
    const transaction = await findTransactionByNonce(client, { from, nonce }, { signal })
    if (transaction) await this.#checkChain()
    return transaction && { hash: transaction.hash, transaction }
  }
}
