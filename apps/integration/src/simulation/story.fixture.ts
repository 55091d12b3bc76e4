import type { Hex } from '@ethwright/primitives'
import type { Client, Receipt } from '@ethwright/rpc-core'
import type { Clock } from '@ethwright/testkit/network'
import type { Payment, Scenario } from './scenario.fixture.js'

type Proof = Pick<Receipt, 'transactionHash' | 'blockHash'>

/** The last word on a payment. `undecided` is for a person: an equal payment took its nonce. */
export type Verdict =
  | { readonly kind: 'paid' | 'undecided'; readonly receipt: Proof }
  | { readonly kind: 'failed'; readonly reason: string }
  | { readonly kind: 'unfinished' }

/** One call that could sign, or a whole job of the sender's. */
export interface Attempt {
  readonly startedAt: number
  readonly hashes: Set<Hex>
  /** Whether the caller was told that it sent nothing. */
  isDenied: boolean
}

/** What a caller did for one payment, and was told. */
export interface Story {
  readonly payment: Payment
  readonly attempts: Attempt[]
  /** Hashes of which it was told that they will not be mined, since another took their nonce. */
  readonly replaced: Hex[]
  verdict: Verdict
}

/** What a driver works with. It writes into `stories` as it goes, since it may be cut off. */
export interface Stage {
  readonly scenario: Scenario
  readonly clock: Clock
  readonly stories: readonly Story[]
  /** When each round began, if that depends on the end of the last. */
  readonly roundStarts: number[]
  newClient(): Client
  note(text: string): void
}

/** Makes a scenario's payments, and resolves when all have ended. */
export type Driver = (stage: Stage) => Promise<void>

export function storyOf({ stories }: Stage, id: string): Story | undefined {
  return stories.find(({ payment }) => payment.id === id)
}

/** What the library is given for a payment. */
export function transactionOf({ to, value, isFast }: Payment) {
  return isFast ? ({ to, value, maxFeePerGas: 'fast' } as const) : { to, value }
}
