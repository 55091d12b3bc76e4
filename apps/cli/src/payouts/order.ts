import type { Address } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import type { PayoutFile } from './file/rows.js'
import type { Asset } from './payment.js'

/** A file whose rows are all good, and who is to pay it. */
export interface Order {
  readonly client: Client
  readonly chainId: number
  readonly from: Address
  readonly asset: Asset
  readonly file: PayoutFile
  /** Without one, the plan is priced at today's fast fee. */
  readonly maxFeePerGas: bigint | undefined
}
