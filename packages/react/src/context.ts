'use client'

import { EthwrightError } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import { createContext, useContext, useEffect } from 'react'
import type { Reads } from './request/reads.js'
import type { Store, StoreClass, Stores } from './stores.js'

/** What the hooks under one provider share. */
export interface Shared {
  readonly client: Client
  readonly reads: Reads
  readonly stores: Stores
}

export const SharedContext = /* @__PURE__ */ createContext<Shared | undefined>(undefined)

export function useShared(): Shared {
  const shared = useContext(SharedContext)
  if (shared) return shared
  const message = "Ethwright's hooks need an <EthwrightProvider client={client}> above them"
  throw new EthwrightError('react.no-provider', message, {})
}

/** The provider's store of one kind, which is running once the component has mounted. */
export function useStore<Made extends Store>(Kind: StoreClass<Made>): Made {
  const { stores } = useShared()
  const store = stores.get(Kind)
  useEffect(() => stores.start(store), [stores, store])
  return store
}

/** The client that the provider was given, for what the other hooks do not cover. */
export function useClient(): Client {
  return useShared().client
}
