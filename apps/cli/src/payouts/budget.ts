import type { Address } from '@ethwright/primitives'
import { type Content, toPayment } from './payment.js'

/** Nonces that are remembered, far more than a sender has in flight. */
const REMEMBERED = 16_384n

/**
 * The amount and the gas that were agreed to. A chain mines one transaction at each nonce, so each
 * nonce counts once, by the most that was signed at it.
 */
export class Budget {
  readonly #atNonce = new Map<bigint, { amount: bigint; gas: bigint }>()
  #left: { amount: bigint; gas: bigint }

  constructor(
    private readonly token: Address | undefined,
    agreed: { readonly amount: bigint; readonly gas: bigint },
  ) {
    this.#left = agreed
  }

  /** Takes a transaction's share, or says what it would go past. */
  take(transaction: Content & { readonly nonce: bigint; readonly gasLimit: bigint }) {
    const { nonce, gasLimit } = transaction
    const payment = toPayment(transaction)
    const isEmpty = payment?.amount === 0n && !payment.token
    if (!payment || (payment.token !== this.token && !isEmpty)) return 'total'

    const before = this.#atNonce.get(nonce) ?? { amount: 0n, gas: 0n }
    const amount = payment.amount > before.amount ? payment.amount : before.amount
    const gas = gasLimit > before.gas ? gasLimit : before.gas
    const left = {
      amount: this.#left.amount - (amount - before.amount),
      gas: this.#left.gas - (gas - before.gas),
    }
    if (left.amount < 0n) return 'total'
    if (left.gas < 0n) return 'fees'
    this.#left = left
    this.#atNonce.set(nonce, { amount, gas })
    this.#atNonce.delete(nonce - REMEMBERED)
    return undefined
  }
}
