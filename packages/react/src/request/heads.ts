import { sleep } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import { focusManager } from '@tanstack/react-query'
import { Listeners } from '../listeners.js'

/**
 * One poll of the head for all who listen. Unlike a stream of blocks it skips to the newest, so a
 * page that wakes up has nothing to catch up on.
 */
export class Heads {
  readonly #listeners = new Listeners()
  #polling: AbortController | undefined

  constructor(private readonly client: Client) {}

  /** Calls `listener` whenever the head is another block, until the returned function is called. */
  watch(listener: () => void): () => void {
    const remove = this.#listeners.add(listener)
    if (!this.#polling) {
      this.#polling = new AbortController()
      // It ends only by its abort.
      this.#poll(this.#polling.signal).catch(() => undefined)
    }
    return () => {
      remove()
      if (this.#listeners.size) return
      this.#polling?.abort()
      this.#polling = undefined
    }
  }

  async #poll(signal: AbortSignal): Promise<void> {
    // The first reads follow this request, so its block is no news to them.
    let last = await this.#readHash(signal)
    for (;;) {
      await sleep(this.client.pollInterval, signal)
      if (!focusManager.isFocused()) continue
      const hash = await this.#readHash(signal)
      // The end of an outage counts as a change, so that the reads which failed are made again.
      if (hash !== undefined && hash !== last) this.#listeners.notify()
      last = hash
    }
  }

  /** A hash shows a reorg at the same height, which a number would not. */
  async #readHash(signal: AbortSignal): Promise<unknown> {
    const call = { method: 'eth_getBlockByNumber', params: ['latest', false] }
    return Object(await this.client.request(call, { signal }).catch(() => null)).hash
  }
}
