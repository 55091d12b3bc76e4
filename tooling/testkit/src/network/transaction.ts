import { type Hex, nameOf } from './chance.js'

export const TRANSFER_GAS = 21_000n

/** A signed EIP-1559 transaction, as the caller's decoder gives it. */
export interface DecodedTransaction {
  /** The hash of its bytes. */
  readonly hash: Hex
  readonly chainId: number
  readonly from: Hex
  readonly to: Hex
  readonly value: bigint
  readonly data: Hex
  readonly nonce: bigint
  readonly gasLimit: bigint
  readonly maxFeePerGas: bigint
  readonly maxPriorityFeePerGas: bigint
  readonly signature: { readonly r: Hex; readonly s: Hex; readonly yParity: number }
}

/** A transaction within the network. */
export interface NetworkTransaction extends DecodedTransaction {
  /** The hash that the chain knows it by. */
  readonly name: Hex
  /** Whether it came through the URL, and was not made up by the network. */
  readonly isOurs: boolean
}

/** A transaction of somebody else's. Its signature is not a real one. */
export function inventTransaction(
  name: Hex,
  fields: Pick<DecodedTransaction, 'chainId' | 'from' | 'nonce' | 'gasLimit'>,
  baseFee: bigint,
  tip: bigint,
): NetworkTransaction {
  return {
    ...fields,
    hash: name,
    name,
    isOurs: false,
    to: `0x${'5e'.repeat(20)}`,
    value: 1n,
    data: '0x',
    maxFeePerGas: 2n * baseFee + tip,
    maxPriorityFeePerGas: tip,
    signature: { r: name, s: `0x1${nameOf(name).slice(3)}`, yParity: 0 },
  }
}

/** What a unit of gas earns the block's maker. */
export function effectiveTip(transaction: DecodedTransaction, baseFee: bigint): bigint {
  const { maxFeePerGas: cap, maxPriorityFeePerGas: tip } = transaction
  return baseFee + tip <= cap ? tip : cap - baseFee
}

/** geth's rule: both fees must rise, and by a tenth, rounded down. */
export function outbids(next: DecodedTransaction, held: DecodedTransaction): boolean {
  return (['maxFeePerGas', 'maxPriorityFeePerGas'] as const).every(
    (fee) => next[fee] > held[fee] && next[fee] >= (held[fee] * 110n) / 100n,
  )
}
