import { EthwrightError, type Hex, isError } from '@ethwright/primitives'
import type { Client, Receipt } from '@ethwright/rpc-core'
import {
  type BroadcastingSigner,
  type NormalizedTransaction,
  type PendingTransaction,
  type ResolveOptions,
  sendTransaction,
  type TransactionSigner,
  type TransactionSource,
  type WaitOptions,
  waitForTransaction,
} from '@ethwright/transaction'
import { noWallet } from '../errors.js'
import { Listeners } from '../listeners.js'
import {
  afterFailedSend,
  afterFailedWait,
  type Handover,
  type SendOutcome,
  type SendState,
} from './state.js'

type AnySigner = TransactionSigner | BroadcastingSigner

/** All that one send needs, as it was when the person asked for it. */
export interface Order {
  readonly client: Client
  readonly signer: AnySigner | undefined
  /** Whether the signer is that of `useWallet`. */
  readonly isConnectedWallet: boolean
  readonly source: TransactionSource
  readonly sendOptions: Omit<ResolveOptions, 'signal'>
  readonly waitOptions: Omit<WaitOptions, 'signal'>
  /** Called when something has been mined. */
  onReceipt(): void
}

/** A transaction that may be on its way, and how to learn what became of it. */
interface Trail {
  readonly hash: Hex
  readonly pending?: PendingTransaction<NormalizedTransaction>
  wait(options: WaitOptions): Promise<Receipt>
}

interface Attempt {
  readonly order: Order
  state: SendState
  controller: AbortController
  trail?: Trail | undefined
}

export const IDLE: SendState = { status: 'idle' }

/** @limit Finished sends whose state one `EthwrightProvider` remembers. */
const MAX_FINISHED = 1_000

/** The sends under one provider, each in a slot of its own. They outlive their components. */
export class Sends {
  readonly listeners = new Listeners()
  readonly #attempts = new Map<unknown, Attempt>()
  #isMounted = false

  /** Gives the function that stops every send when the provider goes. */
  start(): () => void {
    this.#isMounted = true
    return () => {
      this.#isMounted = false
      // StrictMode unmounts and mounts again at once, which must not end a send.
      queueMicrotask(() => {
        if (!this.#isMounted) for (const slot of this.#attempts.keys()) this.stop(slot)
      })
    }
  }

  stateOf(slot: unknown): SendState {
    return this.#attempts.get(slot)?.state ?? IDLE
  }

  /** Sends, unless the slot's last send may yet be mined. The slot is taken before any `await`. */
  async send(slot: unknown, order: Order): Promise<SendOutcome> {
    const { status } = this.stateOf(slot)
    if (isOpen(status)) return { status: 'not-sent', error: blocked(status) }
    const attempt: Attempt = { order, state: IDLE, controller: new AbortController() }
    this.#remember(slot, attempt)

    const { client, signer, source, sendOptions } = order
    if (!signer) return this.#set(attempt, { status: 'not-sent', error: noWallet() })
    this.#set(attempt, { status: 'signing' })
    let handover: Handover = 'not-asked'
    try {
      const observed = observe(signer, (stage) => {
        handover = stage
      })
      const { signal } = attempt.controller
      const pending = await sendTransaction(client, observed, source, { ...sendOptions, signal })
      attempt.trail = { hash: pending.hash, pending, wait: pending.wait }
    } catch (error) {
      const outcome = afterFailedSend(error, handover, order.isConnectedWallet)
      attempt.trail = outcome.hash && trailOf(client, outcome.hash, error)
      return this.#set(attempt, outcome)
    }
    return this.#wait(attempt, attempt.trail)
  }

  /** Waits again for a send of unknown outcome, if it has a hash. It sends nothing. */
  async waitAgain(slot: unknown): Promise<SendState> {
    const attempt = this.#attempts.get(slot)
    if (attempt?.state.status !== 'unknown' || !attempt.trail) return this.stateOf(slot)
    attempt.controller = new AbortController()
    return this.#wait(attempt, attempt.trail)
  }

  stop(slot: unknown): void {
    this.#attempts.get(slot)?.controller.abort()
  }

  /** Frees the slot, unless its send is under way. */
  reset(slot: unknown): void {
    const { status } = this.stateOf(slot)
    if (status === 'signing' || status === 'pending') return
    this.#attempts.delete(slot)
    this.listeners.notify()
  }

  async #wait(attempt: Attempt, { hash, pending, wait }: Trail): Promise<SendOutcome> {
    const { order, controller } = attempt
    this.#set(attempt, { status: 'pending', hash, pending })
    const outcome = await wait({ ...order.waitOptions, signal: controller.signal }).then(
      (receipt): SendOutcome => ({ status: 'confirmed', hash, receipt }),
      (error) => afterFailedWait(error, hash),
    )
    if (outcome.receipt) order.onReceipt()
    return this.#set(attempt, { ...outcome, pending })
  }

  #set<State extends SendState>(attempt: Attempt, state: State): State {
    attempt.state = state
    this.listeners.notify()
    return state
  }

  #remember(slot: unknown, attempt: Attempt): void {
    this.#attempts.delete(slot)
    const finished = [...this.#attempts].filter(([, { state }]) => !isOpen(state.status))
    if (finished.length >= MAX_FINISHED) this.#attempts.delete(finished[0]?.[0])
    this.#attempts.set(slot, attempt)
  }
}

/** Whether a send in this state may yet be mined, so that another could pay twice. */
function isOpen(status: SendState['status']): status is 'signing' | 'pending' | 'unknown' {
  return status === 'signing' || status === 'pending' || status === 'unknown'
}

function blocked(status: 'signing' | 'pending' | 'unknown') {
  const message =
    status === 'unknown'
      ? "The last send may yet be mined, so this one was not made. Look at the account's transactions, and then call reset()"
      : 'The last send is still under way, so this one was not made'
  return new EthwrightError('react.send-blocked', message, { status })
}

/** The signer, which if it broadcasts by itself now says how far it has got. */
function observe(signer: AnySigner, note: (handover: Handover) => void): AnySigner {
  if ('signTransaction' in Object(signer) || !('sendTransaction' in Object(signer))) return signer
  const wallet = signer as BroadcastingSigner
  return {
    address: wallet.address,
    ...(wallet.getReceipt && { getReceipt: wallet.getReceipt.bind(wallet) }),
    async sendTransaction(transaction, options) {
      note('asked')
      const hash = await wallet.sendTransaction(transaction, options)
      note('answered')
      return hash
    },
  }
}

/** How to follow a send that failed in doubt. With its fields, what took its nonce is found too. */
function trailOf(client: Client, hash: Hex, error: unknown): Trail {
  const known = isError(error, 'transaction.outcome-unknown') ? error.details : undefined
  const transaction = known?.transaction
  return { hash, wait: (options) => waitForTransaction(client, hash, { ...options, transaction }) }
}
