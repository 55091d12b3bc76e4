import type { Address } from '@ethwright/primitives/core'

/** A contract that libraries rely on, and the first block at which it can be called. */
export interface ChainContract {
  readonly address: Address
  readonly fromBlock?: bigint | undefined
}

/** The contract that says what a rollup charges on top of gas. */
export interface ChainFeeOracle extends ChainContract {
  /** Both have `getL1Fee`. The OP Stack's may also have `getOperatorFee`. */
  readonly kind: 'op-stack' | 'scroll'
}

/** Facts about a chain. It names no node: the transport decides who is asked. */
export interface Chain {
  readonly id: number
  readonly name: string
  readonly currency: { readonly name: string; readonly symbol: string; readonly decimals: number }
  /** The address of a block explorer, with no slash at its end. */
  readonly explorer?: string | undefined
  /** The usual time between blocks, in milliseconds. Absent when blocks are made on demand. */
  readonly blockTime?: number | undefined
  /** How many blocks must follow a block before no reorg is expected to remove it. */
  readonly finalityDepth?: number | undefined
  /** The lowest tip per gas that the chain's pools take, in wei. */
  readonly minPriorityFee?: bigint | undefined
  /** Present on a rollup that charges for its data on L1 apart from gas. */
  readonly feeOracle?: ChainFeeOracle | undefined
  readonly testnet?: boolean | undefined
  readonly multicall3?: ChainContract | undefined
  readonly ensRegistry?: ChainContract | undefined
  readonly ensUniversalResolver?: ChainContract | undefined
}
