import type { Address, Hex } from '@ethwright/primitives'
import {
  type Client,
  getReceipt,
  getTransaction,
  getTransactionCount,
  type Receipt,
} from '@ethwright/rpc-core'
import { resolveChainId } from '../policies/chain.js'
import { sendShared } from '../sharing.js'
import type { NormalizedTransaction, Operation } from '../transaction.js'
import { findTransactionByNonce } from './by-nonce.js'
import type { Effect } from './rivalry.js'

export interface Candidate {
  readonly hash: Hex
  readonly transaction?: (Effect & Pick<NormalizedTransaction, 'nonce' | 'chainId'>) | undefined
}

/** The transaction that is waited for. `copies` grows as it is sped up or cancelled. */
export interface Subject extends Candidate {
  readonly copies?: readonly Candidate[]
  readonly explainRevert?: Operation['explainRevert']
}

/** Where a transaction's nonce stands. `used` means mined, but by what is not yet clear. */
export type Sighting =
  | { readonly state: 'mined'; readonly receipt: Receipt; readonly winner: Candidate }
  | { readonly state: 'pooled' | 'used' | 'missing' }

/** Follows one transaction and whatever competes with it for its nonce. */
export class Tracker {
  /** The transaction's fields: as we signed them, or else as the node first showed them. */
  original: Candidate['transaction']
  #rival: Candidate | undefined
  #last: Sighting['state'] | undefined

  constructor(
    private readonly client: Client,
    private readonly subject: Subject,
    private readonly signal: AbortSignal,
  ) {
    if (typeof subject.transaction?.nonce === 'bigint') this.original = subject.transaction
  }

  async look(): Promise<Sighting> {
    const sighting = await this.#look()
    if (sighting.state === 'missing') await this.#checkChain()
    this.#last = sighting.state
    return sighting
  }

  async #look(): Promise<Sighting> {
    const { client, signal } = this
    if (!this.#last || !this.original) {
      const mined = await this.#findReceipt()
      if (mined) return mined
      this.original ??=
        (await client.send(getTransaction(this.subject.hash), { signal })) ?? undefined
      const isHeld = this.original || (await this.#isPooled(this.#candidates().slice(1)))
      return { state: isHeld ? 'pooled' : 'missing' }
    }

    // Counts are shared by all of an account's waits, so a block costs none of them a request.
    const from = this.original.from as Address
    const nonce = this.original.nonce as bigint
    const isCounted = async (tag: 'latest' | 'pending') =>
      (await sendShared(client, getTransactionCount(from, tag), signal)) > nonce
    if (await isCounted('latest')) {
      const mined = await this.#findReceipt()
      // A receipt that is only late is common, so the search waits for a second miss.
      if (mined || this.#last !== 'used') return mined ?? { state: 'used' }
      this.#rival = (await this.#search(from, nonce)) ?? this.#rival
      return (await this.#findReceipt()) ?? { state: 'used' }
    }
    if (await isCounted('pending')) return { state: 'pooled' }
    // Behind a gap, a transaction is held but not counted. And a node's counts may lag its receipts.
    if (await this.#isPooled(this.#candidates())) return { state: 'pooled' }
    return (await this.#findReceipt()) ?? { state: 'missing' }
  }

  async #isPooled(candidates: readonly Candidate[]): Promise<boolean> {
    for (const { hash } of candidates) {
      const found = await this.client.send(getTransaction(hash), { signal: this.signal })
      if (found?.blockNumber === null) return true
    }
    return false
  }

  /** A wallet's provider can switch chains during a wait, and nonces there say nothing of ours. */
  #checkChain() {
    const chainId = (this.original ?? this.subject.transaction)?.chainId
    return resolveChainId(this.client, chainId || undefined, this.signal)
  }

  #candidates(): Candidate[] {
    const all = [
      this.subject,
      ...(this.subject.copies ?? []),
      ...(this.#rival ? [this.#rival] : []),
    ]
    return all.filter(({ hash }, at) => all.findIndex((other) => other.hash === hash) === at)
  }

  async #findReceipt(): Promise<Sighting | undefined> {
    for (const winner of this.#candidates()) {
      const receipt = await this.client.send(getReceipt(winner.hash), { signal: this.signal })
      // A preconfirmation has a zero block hash, and no block yet.
      if (receipt && BigInt(receipt.blockHash)) return { state: 'mined', receipt, winner }
    }
    return undefined
  }

  async #search(from: Address, nonce: bigint): Promise<Candidate | null> {
    const transaction = await findTransactionByNonce(
      this.client,
      { from, nonce },
      { signal: this.signal },
    )
    if (transaction) await this.#checkChain()
    return transaction && { hash: transaction.hash, transaction }
  }
}
