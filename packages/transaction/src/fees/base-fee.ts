import { type Integer, toUint } from '@ethwright/primitives'
import { invalidField } from '../shape.js'

/** The constants of EIP-1559, which rollups choose for themselves. The defaults are Ethereum's. */
export interface BaseFeeOptions {
  /** The gas limit divided by the gas target: 2. */
  readonly elasticity?: Integer | undefined
  /** A block that uses twice its target raises the base fee by one part in this many: 8. */
  readonly changeDenominator?: Integer | undefined
}

/**
 * The base fee of the block after `block` (EIP-1559).
 *
 * @example
 * nextBaseFee({ baseFeePerGas: 800n, gasUsed: 30n, gasLimit: 30n }) // 900n
 */
export function nextBaseFee(
  block: {
    readonly baseFeePerGas?: Integer | undefined
    readonly gasUsed: Integer
    readonly gasLimit: Integer
  },
  options?: BaseFeeOptions,
): bigint {
  const baseFee = toUint(block?.baseFeePerGas as Integer, 'baseFeePerGas')
  const used = toUint(block.gasUsed, 'gasUsed')
  const elasticity = positive(options?.elasticity ?? 2, 'elasticity')
  const denominator = positive(options?.changeDenominator ?? 8, 'changeDenominator')
  const target = toUint(block.gasLimit, 'gasLimit') / elasticity
  if (used === target || target === 0n) return baseFee
  if (used < target) return baseFee - (baseFee * (target - used)) / target / denominator
  return baseFee + ((baseFee * (used - target)) / target / denominator || 1n)
}

function positive(value: Integer, path: string): bigint {
  const integer = toUint(value, path)
  if (!integer) throw invalidField(path, 'must be above zero')
  return integer
}
