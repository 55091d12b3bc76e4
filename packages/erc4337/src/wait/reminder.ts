import { sleep } from '@ethwright/primitives'
import { timeOf } from '@ethwright/transaction/internal'
import { type Complaint, offer } from '../send/answer.js'
import type { Copy, Flight } from './flight.js'

/**
 * Offers a flight's operation to its bundler again and again, since a bundler may forget one and
 * has no sure way to say so. It runs beside the wait, which a slow bundler then does not hold up.
 */
export class Reminder {
  /** Whether the nonce was last seen unused. */
  isNeeded = false
  #last: { readonly copy: Copy; readonly complaint: Complaint } | undefined

  constructor(private readonly flight: Flight) {}

  /** The bundler's last answer about the current copy, unless that was that it has it. */
  get complaint(): Complaint | undefined {
    return this.#last?.copy === this.flight.current ? this.#last.complaint : undefined
  }

  /** Ends only by the signal. */
  async run(signal: AbortSignal): Promise<void> {
    const { bundler, entryPoint, rhythm } = this.flight
    if (!bundler) return
    await sleep(timeOf('resend', rhythm), signal)
    for (;;) {
      const copy = this.flight.current
      const answer = this.isNeeded && (await offer(bundler, copy.operation, entryPoint, signal))
      const isHeld = answer && answer.said === 'held'
      this.#last = answer && answer.said !== 'held' ? { copy, complaint: answer } : undefined
      await sleep(timeOf(isHeld ? 'recheck' : 'resend', rhythm), signal)
    }
  }
}
