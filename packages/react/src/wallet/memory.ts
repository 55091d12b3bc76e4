/** The part of `localStorage` that remembers a wallet. */
export type WalletStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>

/** The `rdns` of the wallet that the person chose. */
export interface WalletMemory {
  read(): string | undefined
  write(rdns: string | undefined): void
}

const KEY = 'ethwright.wallet.v1'

export function walletMemory(given: WalletStorage | null | undefined): WalletMemory {
  function attempt<Result>(action: (storage: WalletStorage) => Result): Result | undefined {
    try {
      const storage = given === undefined ? globalThis.window?.localStorage : given
      return storage ? action(storage) : undefined
    } catch {
      // Storage that is blocked or full costs only the reconnection.
      return undefined
    }
  }
  return {
    read: () => attempt((storage) => storage.getItem(KEY)) ?? undefined,
    write: (rdns) =>
      attempt((storage) => (rdns ? storage.setItem(KEY, rdns) : storage.removeItem(KEY))),
  }
}
