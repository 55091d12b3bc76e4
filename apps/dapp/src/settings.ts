import type { Address } from '@ethwright/primitives'

/** What the server tells the page about the chain that it started. */
export interface Settings {
  readonly chainId: number
  readonly token: Address
  /** An account on the node, which hands out test funds and takes permits. */
  readonly shop: Address
}
