import { type Hex, isError, keccak256 } from '@ethwright/primitives'
import type { Client, Receipt } from '@ethwright/rpc-core'
import { chance } from '@ethwright/testkit/network'
import {
  type PendingTransaction,
  sendTransaction,
  type Transaction,
  type TransactionSigner,
  waitForTransaction,
} from '@ethwright/transaction'
import { signer } from './connection.fixture.js'
import {
  type Attempt,
  type Driver,
  type Stage,
  type Story,
  storyOf,
  transactionOf,
  type Verdict,
} from './story.fixture.js'

/** A transaction that may be mined. There is a `pending` if a send gave one. */
interface Outstanding {
  readonly hash: Hex
  readonly transaction: Transaction
  readonly pending?: PendingTransaction
}

export type Step =
  | { readonly next: 'pay' }
  | { readonly next: 'resend' | 'speed-up' | 'wait'; readonly sent: Outstanding }
  | { readonly next: 'stop'; readonly verdict: Verdict }

/** A caller who raised the fee without end would be the cause of the fee. */
const MOST_SPEED_UPS = 2

/** Pays with `sendTransaction`. Tests give `amend` to make a caller who departs from the manual. */
export function payByManual(amend = (step: Step) => step): Driver {
  return async (stage) => {
    let client = stage.newClient()
    for (const { payments, isNewClient, notBefore = 0 } of stage.scenario.rounds) {
      if (notBefore > stage.clock.now()) await stage.clock.sleep(notBefore - stage.clock.now())
      stage.roundStarts.push(stage.clock.now())
      if (isNewClient) {
        stage.note('a new client takes over')
        client = stage.newClient()
      }
      const paying = payments.map(async ({ id, after }) => {
        await stage.clock.sleep(after)
        const story = storyOf(stage, id) as Story
        const caller = new Caller(stage, client, story)
        let step: Step = { next: 'pay' }
        while (step.next !== 'stop') step = amend(await caller.take(step))
        story.verdict = step.verdict
      })
      await Promise.all(paying)
    }
  }
}

/** Does for each error just what the manual says. Where that leaves a choice, the seed makes it. */
class Caller {
  #speedUps = 0
  readonly #signer: TransactionSigner = {
    address: signer.address,
    signTransaction: async (transaction) => {
      const attempt = this.story.attempts.at(-1)
      const raw = await signer.signTransaction(transaction)
      attempt?.hashes.add(keccak256(raw))
      return raw
    },
  }

  constructor(
    private readonly stage: Stage,
    private readonly client: Client,
    private readonly story: Story,
  ) {}

  take(step: Exclude<Step, { next: 'stop' }>): Promise<Step> {
    const send = (transaction: Transaction) => () =>
      sendTransaction(this.client, this.#signer, transaction)
    switch (step.next) {
      case 'pay':
        return this.#send(step, send(transactionOf(this.story.payment)))
      case 'resend':
        return this.#send(step, send(step.sent.transaction))
      case 'speed-up':
        this.#speedUps++
        return this.#send(step, () => (step.sent.pending as PendingTransaction).speedUp())
      case 'wait':
        return this.#wait(step.sent)
    }
  }

  async #send(step: Step, call: () => Promise<PendingTransaction>): Promise<Step> {
    const startedAt = this.stage.clock.now()
    const attempt: Attempt = { startedAt, hashes: new Set(), isDenied: false }
    this.story.attempts.push(attempt)
    this.#note(`${step.next} begins`)
    try {
      const pending = await call()
      const { hash, transaction } = pending
      this.#note(`${step.next} gives ${hash} at nonce ${transaction.nonce}`)
      return { next: 'wait', sent: { hash, transaction, pending } }
    } catch (error) {
      if (!isError(error)) throw error
      this.#note(`${step.next} throws ${error.code}`)
      await this.#pause()
      if (isError(error, 'transaction.outcome-unknown')) {
        const { hash, transaction } = error.details
        if (!transaction) throw error
        return { next: this.#tosses() ? 'resend' : 'wait', sent: { hash, transaction } }
      }
      attempt.isDenied = true
      const isRejectedCopy = isError(error, 'transaction.rejected') && 'sent' in step
      return isRejectedCopy ? { next: 'wait', sent: step.sent } : step
    }
  }

  async #wait(sent: Outstanding): Promise<Step> {
    const { hash, transaction, pending } = sent
    const { confirmations, timeout } = this.stage.scenario
    const options = { confirmations, timeout }
    let receipt: Receipt
    try {
      receipt = await (pending?.wait(options) ??
        waitForTransaction(this.client, hash, { ...options, transaction }))
    } catch (error) {
      if (!isError(error)) throw error
      this.#note(`the wait for ${hash} throws ${error.code}`)
      return this.#afterWait(sent, error)
    }
    this.#note(`the wait for ${hash} gives ${receipt.transactionHash} in ${receipt.blockNumber}`)
    return { next: 'stop', verdict: { kind: 'paid', receipt } }
  }

  async #afterWait(sent: Outstanding, error: unknown): Promise<Step> {
    if (isError(error, 'transaction.dropped')) return { next: 'resend', sent }
    if (isError(error, 'transaction.replaced') || isError(error, 'transaction.cancelled')) {
      this.story.replaced.push(sent.hash)
      return { next: 'pay' }
    }
    if (isError(error, 'transaction.timeout')) {
      const speedsUp = sent.pending && this.#speedUps < MOST_SPEED_UPS && this.#tosses()
      return { next: speedsUp ? 'speed-up' : 'wait', sent }
    }
    if (!isError(error, 'transaction.outcome-unknown')) throw error
    const { receipt } = error.details as { receipt?: Receipt }
    if (receipt) return { next: 'stop', verdict: { kind: 'undecided', receipt } }
    await this.#pause()
    return { next: 'wait', sent }
  }

  /** Sometimes less than a block, since nodes treat a repeat within one differently. */
  #pause(): Promise<void> {
    const blocks = this.#draw('pause') * Math.min(this.story.attempts.length, 6)
    return this.stage.clock.sleep(blocks * this.stage.scenario.network.blockTime)
  }

  #tosses(): boolean {
    return this.#draw('choice') < 0.5
  }

  #draw(purpose: string): number {
    const { payment, attempts } = this.story
    return chance(this.stage.scenario.seed, purpose, payment.id, attempts.length)
  }

  #note(text: string): void {
    const { id, value } = this.story.payment
    this.stage.note(`${id} of ${value}: ${text}`)
  }
}
