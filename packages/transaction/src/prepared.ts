import type { NormalizedTransaction, ResolvedTransaction } from './transaction.js'

/** A transaction that lacks only its nonce. */
export type Unnumbered = Omit<ResolvedTransaction, 'nonce'> & Pick<NormalizedTransaction, 'nonce'>

export interface Prepared {
  readonly transaction: Unnumbered
  /** What a rollup charges on top of gas. It is looked up only if there is a `maxTotalFee`. */
  readonly rollupFee: bigint
}
