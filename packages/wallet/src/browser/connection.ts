import { createClient, type Eip1193Provider, eip1193 } from '@ethwright/rpc-core'
import type { Remote } from '../remote/remote.js'

/** Nothing is retried, since each attempt may put a prompt before a person. */
export function walletOf(provider: Eip1193Provider): Remote {
  return { client: createClient({ transport: eip1193(provider), retry: false }), keeper: 'wallet' }
}
