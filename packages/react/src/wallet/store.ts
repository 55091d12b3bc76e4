import { type Address, isError } from '@ethwright/primitives'
import type { Chain, Eip1193Provider } from '@ethwright/rpc-core'
import {
  type DiscoveredWallet,
  discoverWallets,
  switchChain,
  type WalletInfo,
  type WalletSigner,
  walletChainId,
  walletSigner,
  watchWallet,
} from '@ethwright/wallet'
import { noWallet, toError } from '../errors.js'
import { Listeners } from '../listeners.js'
import { type WalletMemory, type WalletStorage, walletMemory } from './memory.js'

/** A discovered wallet, or any other provider, such as WalletConnect's. */
export interface ConnectableWallet {
  readonly provider: Eip1193Provider
  /** A wallet that has none is not remembered. */
  readonly info?: WalletInfo | undefined
}

export interface Snapshot {
  readonly wallets: readonly DiscoveredWallet[]
  /** The wallet whose changes are followed. It has no signer while it is locked. */
  readonly wallet?: ConnectableWallet | undefined
  readonly signer?: WalletSigner | undefined
  readonly chainId?: number | undefined
  /** The wallet that is showing its prompt to connect. */
  readonly prompting?: ConnectableWallet | undefined
  /** Whether the followed wallet is being asked for its account, without a prompt. */
  readonly isAsking?: boolean | undefined
  readonly error?: Error | undefined
}

export const NOTHING_YET: Snapshot = { wallets: [] }

/** The wallets on the page, and the one that is connected. */
export class WalletStore {
  readonly listeners = new Listeners()
  snapshot = NOTHING_YET
  #stopWatching: (() => void) | undefined
  #prompt: Promise<boolean> | undefined
  /** Rises with each change of wallet or account, so that a slow answer cannot undo a later one. */
  #generation = 0
  #isStarted = false
  readonly #memory: WalletMemory

  constructor(storage: WalletStorage | null | undefined) {
    this.#memory = walletMemory(storage)
  }

  /** Looks for wallets and follows the chosen one, until the returned function is called. */
  start(): () => void {
    this.#isStarted = true
    if (this.snapshot.wallet) this.#follow(this.snapshot.wallet)
    const stopDiscovery = discoverWallets((wallets) => {
      this.#update({ wallets })
      const rdns = this.#memory.read()
      const remembered = wallets.find(({ info }) => info.rdns === rdns)
      if (remembered && !this.snapshot.wallet) this.#follow(remembered)
    })
    return () => {
      this.#isStarted = false
      stopDiscovery()
      this.#unfollow()
    }
  }

  readonly connect = (wallet: ConnectableWallet): Promise<boolean> => {
    // A second request would get `wallet.busy`, and the answer to the first would be lost.
    const { prompting } = this.snapshot
    if (this.#prompt && prompting && prompting.provider === wallet?.provider) return this.#prompt
    this.#update({ prompting: wallet, error: undefined })
    this.#prompt = this.#askToConnect(wallet)
    return this.#prompt
  }

  readonly disconnect = (): void => {
    this.#unfollow()
    this.#memory.write(undefined)
    this.snapshot = { wallets: this.snapshot.wallets }
    this.listeners.notify()
  }

  async switchTo(chain: Chain | number, rpcUrls: readonly string[] | undefined): Promise<boolean> {
    const { wallet } = this.snapshot
    this.#update({ error: undefined })
    try {
      if (!wallet) throw noWallet()
      await switchChain(wallet.provider, chain, rpcUrls ? { rpcUrls } : {})
    } catch (error) {
      this.fail(error)
      return false
    }
    // Not every wallet reports a switch that the page asked for.
    const chainId = typeof chain === 'object' ? chain.id : chain
    if (wallet === this.snapshot.wallet) this.#update({ chainId })
    return true
  }

  fail(error: unknown): void {
    this.#update({ error: toError(error) })
  }

  async #askToConnect(wallet: ConnectableWallet): Promise<boolean> {
    const isWanted = () => this.snapshot.prompting === wallet
    try {
      const signer = await walletSigner(wallet?.provider)
      if (!isWanted()) return false
      this.#memory.write(wallet.info?.rdns)
      await this.#follow(wallet, signer)
      return this.snapshot.wallet === wallet && this.snapshot.signer !== undefined
    } catch (error) {
      if (isWanted()) this.fail(error)
      return false
    } finally {
      if (isWanted()) this.#update({ prompting: undefined })
    }
  }

  async #follow(wallet: ConnectableWallet, signer?: WalletSigner): Promise<void> {
    this.#unfollow()
    this.#update({ wallet, chainId: undefined })
    const emitsEvents = typeof Object(wallet.provider).on === 'function'
    if (this.#isStarted && emitsEvents) {
      this.#stopWatching = watchWallet(wallet.provider, {
        onChain: (chainId) => this.#update({ chainId }),
        onAccounts: ([address]) => this.#noteAccount(wallet, address),
      })
    }
    await this.#load(wallet, () => signer ?? walletSigner(wallet.provider, { prompt: false }))
  }

  #unfollow(): void {
    this.#generation++
    this.#stopWatching?.()
    this.#stopWatching = undefined
  }

  #noteAccount(wallet: ConnectableWallet, address: Address | undefined): void {
    if (address && address === this.snapshot.signer?.address) return
    this.#load(wallet, () => address && walletSigner(wallet.provider, { address, prompt: false }))
  }

  /** Shows no account until `find` has given the new one, so that nothing is sent from the old. */
  async #load(
    { provider }: ConnectableWallet,
    find: () => WalletSigner | undefined | Promise<WalletSigner>,
  ): Promise<void> {
    const generation = ++this.#generation
    this.#update({ signer: undefined, isAsking: true })
    const [signer, chain] = await Promise.allSettled([find(), walletChainId(provider)])
    if (generation !== this.#generation) return
    // A locked wallet is no failure: it reports its accounts when it is unlocked.
    if (signer.status === 'rejected' && !isError(signer.reason, 'wallet.unauthorized')) {
      this.fail(signer.reason)
    }
    this.#update({
      signer: signer.status === 'fulfilled' ? signer.value : undefined,
      // What an event has said is never older than this answer.
      chainId: this.snapshot.chainId ?? (chain.status === 'fulfilled' ? chain.value : undefined),
      isAsking: false,
    })
  }

  #update(changes: Partial<Snapshot>): void {
    this.snapshot = { ...this.snapshot, ...changes }
    this.listeners.notify()
  }
}
