import { sleep, throwIfAborted } from '@ethwright/primitives/core'
import type { TransportOptions } from './transport.js'

/** So many refusals slow a client down. Ten answers make up for one, so stray ones seldom do. */
const REFUSALS = 3
const ANSWERS_PER_REFUSAL = 10
/** Among many calls, stray refusals come in runs. So it takes this share of a second's answers too. */
const LEAST_SHARE = 0.1
/** The share of the rate at which calls were answered that the client slows down to. */
const HEADROOM = 0.75
/** The share if it was slowed already: its answers then came partly from a saved-up allowance. */
const HEADROOM_AGAIN = 0.55
/** Calls a second. That an idle client got fewer answers says little about the provider's limit. */
const LEAST_RATE = 4

// Milliseconds since the client was last slowed down.
/** Until then nothing is sent, so that the provider's allowance fills up. */
const PAUSE_ENDS = 1000
/** From then on the rate doubles every `DOUBLING`. */
const RISE_BEGINS = 15_000
const DOUBLING = 3000
/** From then on nothing is held back. */
const LIMIT_ENDS = 30_000

/** Held calls go in groups, this many milliseconds apart, so that `batching` can still join them. */
const TICK = 100
/** @limit Milliseconds that a rate-limited client holds one attempt back. */
const MAX_HOLD = 30_000

/**
 * Learns from a provider's refusals how many calls a second it allows, and spaces calls to fit. It
 * only ever delays an attempt: each result and each error is the provider's own.
 */
export function createGovernor() {
  /** Answers in about the second before `answeredAt`: older ones fade. */
  let answers = 0
  let answeredAt = 0
  let refusals = 0
  let slowedAt = -Infinity
  /** Answers a second, when the provider last refused more. */
  let capacity = 0
  let headroom = HEADROOM
  /** When the next call may go. */
  let nextAt = 0
  /** The batch of the last call that went. Its reader may need one node to answer all of it. */
  let openBatch: object | undefined
  /** What the held calls wait for. They wake in the order in which they came. */
  let tick: Promise<void> | undefined

  const now = () => performance.now()
  const sinceSlowed = () => now() - slowedAt
  const recentAnswers = () => answers * Math.exp((answeredAt - now()) / 1000)
  const isSlowed = () => sinceSlowed() < LIMIT_ENDS

  /** Milliseconds between calls. */
  function spacing(): number {
    // No rate suits a provider that answers nothing, and a queue would only put off the errors.
    if (capacity < 1) return 0
    const doublings = Math.max(sinceSlowed() - RISE_BEGINS, 0) / DOUBLING
    return 1000 / (Math.max(capacity * headroom, LEAST_RATE) * 2 ** doublings)
  }

  return {
    isSlowed,

    /** Resolves when an attempt may be made. */
    async turn({ batch, signal }: TransportOptions = {}): Promise<void> {
      const deadline = now() + MAX_HOLD
      while (isSlowed() && now() < deadline) {
        const isDue = !tick && now() >= nextAt
        if (isDue || (batch && batch === openBatch)) break
        tick ??= sleep(TICK).then(() => {
          tick = undefined
        })
        await tick
        throwIfAborted(signal)
      }
      openBatch = batch
      // Time that went unused is not saved up, beyond one tick.
      nextAt = Math.max(nextAt, now() - TICK) + spacing()
    },

    noteAnswer(): void {
      answers = recentAnswers() + 1
      answeredAt = now()
      refusals = Math.max(refusals - 1 / ANSWERS_PER_REFUSAL, 0)
      // Refusals are quick, and overtake the answers to calls that were sent with them.
      if (sinceSlowed() < PAUSE_ENDS) capacity = Math.max(capacity, answers)
    },

    /** `sentAt` is when the refused attempt began, by `performance.now()`. */
    noteRefusal(sentAt: number): void {
      openBatch = undefined
      if (sinceSlowed() < PAUSE_ENDS) return
      refusals++
      if (refusals < Math.max(REFUSALS, recentAnswers() * LEAST_SHARE)) return
      refusals = 0
      // To refuse all that is under way shows no rate. It may be a hiccup, which a pause is enough for.
      capacity = isSlowed() || answeredAt > sentAt ? recentAnswers() : 0
      headroom = isSlowed() ? HEADROOM_AGAIN : HEADROOM
      slowedAt = now()
      nextAt = slowedAt + PAUSE_ENDS
    },
  }
}
