/** @limit Work on one description, with its nested calls, in steps along paths. */
const MAX_STEPS = 100_000
/** @limit Calldata read and text written for one description, in characters. */
const MAX_CHARACTERS = 8_388_608

/** Thrown when a description passes a limit. It never leaves the package. */
export class TooLarge extends Error {}

/** What one description may still use. Fields times items times nested calls has no other bound. */
export class Budget {
  #steps = MAX_STEPS
  #characters = MAX_CHARACTERS

  step(count = 1): void {
    this.#steps -= count
    if (this.#steps < 0) throw new TooLarge()
  }

  text(length: number): void {
    this.#characters -= length
    if (this.#characters < 0) throw new TooLarge()
  }
}
