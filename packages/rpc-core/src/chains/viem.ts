import type { Address } from '@ethwright/primitives/core'
import type { Chain, ChainContract } from '../chain.js'

interface ViemContract {
  readonly address: Address
  readonly blockCreated?: number | undefined
}

/** A chain as viem and wagmi define it. Any field of a {@link Chain} may be added to it. */
export interface ViemChain extends Partial<Chain> {
  readonly id: number
  readonly name: string
  readonly nativeCurrency: Chain['currency']
  readonly rpcUrls?: unknown
  readonly blockExplorers?: { readonly default: { readonly url: string } } | undefined
  readonly contracts?: Readonly<Record<string, unknown>> | undefined
}

const OP_STACK = {
  kind: 'op-stack',
  address: '0x420000000000000000000000000000000000000f',
} as const

/**
 * What `definitions.ts` knows and viem does not, by chain id. It is said again here so that a client
 * does not bundle every definition, and a test keeps the two equal.
 */
const RULES: Readonly<Record<number, Partial<Chain>>> = {
  1: { blockTime: 12000, finalityDepth: 96 },
  560048: { blockTime: 12000, finalityDepth: 96 },
  11155111: { blockTime: 12000, finalityDepth: 96 },
  10: { blockTime: 2000, finalityDepth: 900 },
  8453: { blockTime: 2000, finalityDepth: 900 },
  59144: { blockTime: 2000, finalityDepth: 900 },
  84532: { blockTime: 2000, finalityDepth: 900 },
  11155420: { blockTime: 2000, finalityDepth: 900 },
  42161: { blockTime: 250, finalityDepth: 7200 },
  421614: { blockTime: 250, finalityDepth: 7200 },
  56: { blockTime: 450, finalityDepth: 270 },
  100: { blockTime: 5000, finalityDepth: 64 },
  324: { blockTime: 200, finalityDepth: 9000 },
  43114: { blockTime: 1700, finalityDepth: 72 },
  137: { blockTime: 2000, finalityDepth: 256, minPriorityFee: 25_000_000_000n },
  130: { blockTime: 1000, finalityDepth: 1800 },
  42220: { blockTime: 1000, finalityDepth: 1800, feeOracle: OP_STACK },
  534352: {
    blockTime: 3000,
    finalityDepth: 600,
    feeOracle: { kind: 'scroll', address: '0x5300000000000000000000000000000000000002' },
  },
  31337: { finalityDepth: 64 },
}

/** A viem chain as one of ours. Anything else is given back as it is. */
export function fromViemChain<Other>(chain: ViemChain | Other): Chain | Other {
  if (!(chain as ViemChain | undefined)?.nativeCurrency) return chain as Other
  // A node's URL may hold a key, so `rpcUrls` is left behind.
  const { nativeCurrency, blockExplorers, contracts, rpcUrls: _, ...own } = chain as ViemChain
  const rules = RULES[own.id]
  return {
    currency: nativeCurrency,
    explorer: blockExplorers?.default.url.replace(/\/$/, ''),
    feeOracle: contracts?.gasPriceOracle ? OP_STACK : undefined,
    multicall3: toContract(contracts?.multicall3),
    ensRegistry: toContract(contracts?.ensRegistry),
    ensUniversalResolver: toContract(contracts?.ensUniversalResolver),
    ...rules,
    ...own,
    // Patience is counted in block times, and viem has a tenth of Base's.
    blockTime: rules?.blockTime ?? own.blockTime,
  }
}

function toContract(contract: unknown): ChainContract | undefined {
  if (!contract) return undefined
  const { address, blockCreated = 0 } = contract as ViemContract
  return { address: address.toLowerCase() as Address, fromBlock: BigInt(blockCreated) }
}
