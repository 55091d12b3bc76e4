'use client'

import type { Client } from '@ethwright/rpc-core'
import { QueryClient, QueryClientContext, QueryClientProvider } from '@tanstack/react-query'
import {
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useMemo,
  useState,
} from 'react'
import { SharedContext } from './context.js'
import { invalidArgument } from './errors.js'
import { Reads } from './request/reads.js'
import { Stores } from './stores.js'
import type { WalletStorage } from './wallet/memory.js'

/** Properties of {@link EthwrightProvider}. */
export interface EthwrightProviderProps {
  /** The client that all hooks use. Make it once, outside any component. */
  readonly client: Client
  /** Whether reads that are made together become one `eth_call`. The default is `true`. */
  readonly mergeReads?: boolean | undefined
  /** Where the chosen wallet is remembered, or `null` for nowhere. The default is `localStorage`. */
  readonly storage?: WalletStorage | null | undefined
  readonly children?: ReactNode
}

/**
 * Gives the hooks below it a client, a wallet and a cache. The cache is that of the
 * `QueryClientProvider` above it, or else its own.
 *
 * @example
 * <EthwrightProvider client={client}><App /></EthwrightProvider>
 */
export function EthwrightProvider(props: EthwrightProviderProps): ReactElement {
  const { client, mergeReads = true, storage, children } = props
  if (typeof client?.send !== 'function') {
    throw invalidArgument('client', 'expected one from createClient')
  }
  // As state, neither of these is shared between the requests that one server renders.
  const [ownCache] = useState(() => new QueryClient())
  const [stores] = useState(() => new Stores(storage))
  const cache = useContext(QueryClientContext) ?? ownCache
  const shared = useMemo(
    () => ({ client, reads: new Reads(client, cache, mergeReads), stores }),
    [client, cache, mergeReads, stores],
  )
  useEffect(() => () => stores.stopAll(), [stores])
  return createElement(
    QueryClientProvider,
    { client: cache },
    createElement(SharedContext.Provider, { value: shared }, children),
  )
}
