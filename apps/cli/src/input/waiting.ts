import { usageError } from '../failure.js'
import { optional, parseConfirmations, parseCount } from './numbers.js'

/** The options that say how long to wait for a transaction. */
export interface WaitingOptions {
  readonly confirmations?: string | undefined
  readonly timeout?: string | undefined
}

/** The depth to wait for, and the milliseconds that this may take. */
export function readWaiting({ confirmations, timeout }: WaitingOptions) {
  const seconds = optional(timeout, '--timeout', parseCount)
  if (seconds === 0n) throw usageError('--timeout: expected at least 1 second')
  return {
    confirmations: optional(confirmations, '--confirmations', parseConfirmations),
    timeout: seconds === undefined ? undefined : Number(seconds) * 1000,
  }
}
