import { sleep } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import { timeOf } from '@ethwright/transaction/internal'
import type { EntryPoint } from '../entry-point/entry-point.js'
import { getUserOperation } from '../requests/bundler.js'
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
      const { isNeeded } = this
      const complaint = isNeeded ? await remind(bundler, copy, entryPoint, signal) : undefined
      this.#last = complaint && { copy, complaint }
      await sleep(timeOf(isNeeded && !complaint ? 'recheck' : 'resend', rhythm), signal)
    }
  }
}

/** The bundler's complaint, unless it has the operation. */
async function remind(
  bundler: Client,
  copy: Copy,
  entryPoint: EntryPoint,
  signal: AbortSignal,
): Promise<Complaint | undefined> {
  const answer = await offer(bundler, copy.operation, entryPoint, signal)
  if (answer.said === 'held') return undefined
  if (answer.said === 'refused' || answer.said === 'unreached') return answer
  // Many bundlers take a repeat for a replacement that pays too little, each in its own words.
  const isHeld = await bundler
    .request(getUserOperation(copy.hash), { signal, retry: false })
    .then(Boolean, () => false)
  return isHeld ? undefined : answer
}
