const LONGEST_DELAY = 2 ** 31 - 1

/** A delay that `setTimeout` can take. A longer one overflows the timer, which then fires at once. */
export function timerDelay(milliseconds: number): number {
  return Math.min(milliseconds, LONGEST_DELAY)
}
