import { EthwrightError } from './error.js'
import { timerDelay } from './timer.js'

/** The option that everything which waits takes. */
export interface SignalOptions {
  /** Ends the wait with the error `signal.aborted`. */
  readonly signal?: AbortSignal | undefined
}

/** Throws `signal.aborted` if `signal` has been aborted. */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw aborted(signal)
}

/** Settles as `promise` does, or rejects with `signal.aborted` first. The work itself goes on. */
export function abortable<Result>(
  promise: Promise<Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  if (!signal) return promise
  return new Promise((resolve, reject) => {
    if (!signal.addEventListener) {
      throw new EthwrightError('signal.invalid', 'signal: expected an AbortSignal', {})
    }
    const abort = () => reject(aborted(signal))
    if (signal.aborted) abort()
    else signal.addEventListener('abort', abort, { once: true })
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort))
  })
}

/** Resolves after `milliseconds`. An abort rejects it and leaves no timer behind. */
export function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout>
  const elapsed = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, timerDelay(milliseconds))
  })
  return abortable(elapsed, signal).finally(() => clearTimeout(timer))
}

function aborted(signal: AbortSignal) {
  return new EthwrightError('signal.aborted', 'The operation was aborted', {}, signal.reason)
}
