/** Those who want to hear that something has happened. */
export class Listeners {
  readonly #all = new Set<() => void>()

  get size(): number {
    return this.#all.size
  }

  /** Adds a listener, and gives the function that removes it. */
  readonly add = (listener: () => void): (() => void) => {
    this.#all.add(listener)
    return () => void this.#all.delete(listener)
  }

  notify(): void {
    for (const listener of [...this.#all]) listener()
  }
}
