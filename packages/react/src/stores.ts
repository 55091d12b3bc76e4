import type { WalletStorage } from './wallet/memory.js'

/** State that hooks share, and that listens or waits from `start` until it is told to stop. */
export interface Store {
  start(): () => void
}

/** The class of a store. Making one has no effect, so a render may do it. */
export type StoreClass<Made extends Store> = new (storage: WalletStorage | null | undefined) => Made

/**
 * One provider's stores. Each is made by the first hook that needs it, so that a page which only
 * reads bundles no code for wallets or sends. It then lasts as long as the provider.
 */
export class Stores {
  readonly #made = new Map<unknown, Store>()
  readonly #running = new Map<Store, () => void>()

  constructor(private readonly storage: WalletStorage | null | undefined) {}

  get<Made extends Store>(Kind: StoreClass<Made>): Made {
    if (!this.#made.has(Kind)) this.#made.set(Kind, new Kind(this.storage))
    return this.#made.get(Kind) as Made
  }

  start(store: Store): void {
    if (!this.#running.has(store)) this.#running.set(store, store.start())
  }

  stopAll(): void {
    for (const stop of this.#running.values()) stop()
    this.#running.clear()
  }
}
