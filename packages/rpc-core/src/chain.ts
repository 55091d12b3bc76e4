import { type Address, type Integer, toAddress } from '@ethwright/primitives/core'
import { fromViemChain, type ViemChain } from './chains/viem.js'
import { invalidArgument } from './params/value.js'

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

/**
 * A checked chain, with its addresses in lowercase. The currency is ether unless one is given. It
 * takes a viem chain too.
 *
 * @example
 * const devnet = defineChain({ id: 1337, name: 'Devnet', blockTime: 2000 })
 */
export function defineChain(
  source:
    | (Partial<Omit<Chain, 'id'>> & { readonly id: Integer; readonly name: string })
    | ViemChain,
): Chain {
  const definition = fromViemChain(source)
  const { id: given, name, blockTime, finalityDepth, minPriorityFee } = { ...definition }
  const id = typeof given === 'bigint' ? Number(given) : given
  if (!Number.isSafeInteger(id) || id < 1) throw invalidArgument('id', 'a positive integer', id)
  if (typeof name !== 'string' || !name) throw invalidArgument('name', 'some text', name)
  if (blockTime !== undefined && !(Number.isFinite(blockTime) && blockTime > 0)) {
    throw invalidArgument('blockTime', 'a positive number of milliseconds', blockTime)
  }
  if (finalityDepth !== undefined && !(Number.isSafeInteger(finalityDepth) && finalityDepth > 0)) {
    throw invalidArgument('finalityDepth', 'a positive number of blocks', finalityDepth)
  }
  if (
    minPriorityFee !== undefined &&
    !(typeof minPriorityFee === 'bigint' && minPriorityFee >= 0n)
  ) {
    throw invalidArgument('minPriorityFee', 'an amount of wei, as a bigint', minPriorityFee)
  }
  const currency = definition.currency ?? { name: 'Ether', symbol: 'ETH', decimals: 18 }
  const chain = { ...definition, id, currency }
  for (const key of ['multicall3', 'ensRegistry', 'ensUniversalResolver'] as const) {
    const contract = chain[key]
    if (!contract) continue
    chain[key] = { ...contract, address: toAddress(contract.address, `${key}.address`) }
  }
  if (chain.feeOracle) {
    const { kind, address } = chain.feeOracle
    if (kind !== 'op-stack' && kind !== 'scroll') {
      throw invalidArgument('feeOracle.kind', "'op-stack' or 'scroll'", kind)
    }
    chain.feeOracle = { ...chain.feeOracle, address: toAddress(address, 'feeOracle.address') }
  }
  return chain
}
