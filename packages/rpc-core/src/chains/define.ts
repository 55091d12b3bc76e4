import { type Integer, toAddress } from '@ethwright/primitives/core'
import type { Chain } from '../chain.js'
import { invalidArgument } from '../params/value.js'
import { fromViemChain, type ViemChain } from './viem.js'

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
