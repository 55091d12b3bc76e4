'use client'

import { EthwrightError } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import { createContext, useContext } from 'react'
import type { Reads } from './request/reads.js'
import type { Sends } from './send/sends.js'
import type { WalletStore } from './wallet/store.js'

/** What the hooks under one provider share. */
export interface Shared {
  readonly client: Client
  readonly reads: Reads
  readonly wallet: WalletStore
  readonly sends: Sends
}

export const SharedContext = /* @__PURE__ */ createContext<Shared | undefined>(undefined)

export function useShared(): Shared {
  const shared = useContext(SharedContext)
  if (shared) return shared
  const message = "Ethwright's hooks need an <EthwrightProvider client={client}> above them"
  throw new EthwrightError('react.no-provider', message, {})
}

/** The client that the provider was given, for what the other hooks do not cover. */
export function useClient(): Client {
  return useShared().client
}
