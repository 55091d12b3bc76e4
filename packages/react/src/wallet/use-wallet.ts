'use client'

import type { Address } from '@ethwright/primitives'
import { type Chain, type Client, getChainId } from '@ethwright/rpc-core'
import type { DiscoveredWallet, WalletSigner } from '@ethwright/wallet'
import { useCallback, useMemo, useSyncExternalStore } from 'react'
import { useClient, useStore } from '../context.js'
import { type ConnectableWallet, NOTHING_YET, type Snapshot, WalletStore } from './store.js'

/** The connection. `'reconnecting'` is the short time in which a wallet is asked without a prompt. */
export type WalletConnection =
  | {
      readonly status: 'connected'
      readonly wallet: ConnectableWallet
      readonly signer: WalletSigner
      readonly address: Address
      /** The chain that the wallet is on, if it says. */
      readonly chainId: number | undefined
    }
  | {
      readonly status: 'disconnected' | 'connecting' | 'reconnecting'
      readonly wallet?: undefined
      readonly signer?: undefined
      readonly address?: undefined
      readonly chainId?: undefined
    }

/** Options of `switchChain` in {@link useWallet}. */
export interface SwitchOptions {
  /** The default is the chain of the provider's client. */
  readonly chain?: Chain | number | undefined
  /** Nodes with which a wallet that does not know the chain adds it. They should hold no key. */
  readonly rpcUrls?: readonly string[] | undefined
}

/** What {@link useWallet} gives. Its functions never reject: a failure goes into `error`. */
export type UseWalletResult = WalletConnection & {
  /** The wallets that have announced themselves (EIP-6963). */
  readonly wallets: readonly DiscoveredWallet[]
  /** Why the last attempt to connect or switch failed. */
  readonly error: Error | undefined
  /** Asks a wallet to connect, and says whether it did. */
  connect(wallet: ConnectableWallet): Promise<boolean>
  /** Forgets the wallet. The site's permission stays until the person removes it there. */
  disconnect(): void
  /** Asks the wallet to go to a chain, and says whether it is there. */
  switchChain(options?: SwitchOptions): Promise<boolean>
}

/**
 * The page's wallets and the connected account, which follows the wallet and comes back after a
 * reload. On a server, and during hydration, there are none.
 *
 * @example
 * const { wallets, connect, address } = useWallet()
 */
export function useWallet(): UseWalletResult {
  const client = useClient()
  const store = useStore(WalletStore)
  const snapshot = useSyncExternalStore(
    store.listeners.add,
    () => store.snapshot,
    () => NOTHING_YET,
  )
  const switchChain = useCallback(
    (options?: SwitchOptions) => switchWallet(store, client, options),
    [store, client],
  )
  return useMemo(() => {
    const { wallets, error } = snapshot
    const { connect, disconnect } = store
    return { ...toConnection(snapshot), wallets, error, connect, disconnect, switchChain }
  }, [snapshot, store, switchChain])
}

function toConnection({
  wallet,
  signer,
  chainId,
  prompting,
  isAsking,
}: Snapshot): WalletConnection {
  if (wallet && signer) {
    return { status: 'connected', wallet, signer, address: signer.address, chainId }
  }
  if (prompting) return { status: 'connecting' }
  return { status: isAsking ? 'reconnecting' : 'disconnected' }
}

async function switchWallet(store: WalletStore, client: Client, options: SwitchOptions = {}) {
  try {
    const chain = options.chain ?? client.chain ?? (await client.send(getChainId()))
    return await store.switchTo(chain, options.rpcUrls)
  } catch (error) {
    store.fail(error)
    return false
  }
}
