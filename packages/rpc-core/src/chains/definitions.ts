import type { Chain, ChainFeeOracle } from '../chain.js'

const ETHER = { name: 'Ether', symbol: 'ETH', decimals: 18 }
const MULTICALL3 = '0xca11bde05977b3631167028862be2a173976ca11'
const ENS_REGISTRY = '0x00000000000c2e074ec69a0dfb2997ba6c7d2e1e'
const ENS_RESOLVER = '0xeeeeeeee14d718c2b47d9923deab1335e144eeee'
const OP_STACK_ORACLE: ChainFeeOracle = {
  kind: 'op-stack',
  address: '0x420000000000000000000000000000000000000f',
}

// Finality depths. Ethereum finalises a block within three epochs of 32 slots, and Gnosis within
// three of 16. A rollup's block is final once its batch is final on Ethereum, for which 30 minutes
// are allowed. Chains with fast finality get about two minutes, for when their votes fall behind,
// and Polygon more than its deepest reorg, of 157 blocks. No chain has fewer than 64.

/** A local anvil or Hardhat node. It has no contracts until they are deployed. */
export const anvil: Chain = {
  id: 31337,
  name: 'Anvil',
  currency: ETHER,
  finalityDepth: 64,
  testnet: true,
}

/** Ethereum itself. */
export const mainnet: Chain = {
  id: 1,
  name: 'Ethereum',
  currency: ETHER,
  explorer: 'https://etherscan.io',
  blockTime: 12000,
  finalityDepth: 96,
  multicall3: { address: MULTICALL3, fromBlock: 14_353_601n },
  ensRegistry: { address: ENS_REGISTRY },
  ensUniversalResolver: { address: ENS_RESOLVER, fromBlock: 23_085_558n },
}

/** Sepolia, Ethereum's testnet for applications. */
export const sepolia: Chain = {
  id: 11155111,
  name: 'Sepolia',
  currency: ETHER,
  explorer: 'https://sepolia.etherscan.io',
  blockTime: 12000,
  finalityDepth: 96,
  testnet: true,
  multicall3: { address: MULTICALL3, fromBlock: 751_532n },
  ensRegistry: { address: ENS_REGISTRY },
  ensUniversalResolver: { address: ENS_RESOLVER, fromBlock: 8_928_790n },
}

/** Hoodi, Ethereum's testnet for staking. */
export const hoodi: Chain = {
  id: 560048,
  name: 'Hoodi',
  currency: ETHER,
  explorer: 'https://hoodi.etherscan.io',
  blockTime: 12000,
  finalityDepth: 96,
  testnet: true,
  multicall3: { address: MULTICALL3, fromBlock: 2_589n },
}

/** The chain Arbitrum One. */
export const arbitrum: Chain = {
  id: 42161,
  name: 'Arbitrum One',
  currency: ETHER,
  explorer: 'https://arbiscan.io',
  blockTime: 250,
  finalityDepth: 7200,
  multicall3: { address: MULTICALL3, fromBlock: 7_654_707n },
}

/** Avalanche's C-Chain. */
export const avalanche: Chain = {
  id: 43114,
  name: 'Avalanche',
  currency: { name: 'Avalanche', symbol: 'AVAX', decimals: 18 },
  explorer: 'https://snowtrace.io',
  blockTime: 1700,
  finalityDepth: 72,
  multicall3: { address: MULTICALL3, fromBlock: 11_907_934n },
}

/** The chain Base. */
export const base: Chain = {
  id: 8453,
  name: 'Base',
  currency: ETHER,
  explorer: 'https://basescan.org',
  blockTime: 2000,
  finalityDepth: 900,
  feeOracle: OP_STACK_ORACLE,
  multicall3: { address: MULTICALL3, fromBlock: 5_022n },
}

/** The chain BNB Smart Chain. */
export const bsc: Chain = {
  id: 56,
  name: 'BNB Smart Chain',
  currency: { name: 'BNB', symbol: 'BNB', decimals: 18 },
  explorer: 'https://bscscan.com',
  blockTime: 450,
  finalityDepth: 270,
  multicall3: { address: MULTICALL3, fromBlock: 15_921_452n },
}

/** The chain Celo. */
export const celo: Chain = {
  id: 42220,
  name: 'Celo',
  currency: { name: 'Celo', symbol: 'CELO', decimals: 18 },
  explorer: 'https://celoscan.io',
  blockTime: 1000,
  finalityDepth: 1800,
  feeOracle: OP_STACK_ORACLE,
  multicall3: { address: MULTICALL3, fromBlock: 13_112_599n },
}

/** The chain Gnosis. */
export const gnosis: Chain = {
  id: 100,
  name: 'Gnosis',
  currency: { name: 'xDAI', symbol: 'XDAI', decimals: 18 },
  explorer: 'https://gnosisscan.io',
  blockTime: 5000,
  finalityDepth: 64,
  multicall3: { address: MULTICALL3, fromBlock: 21_022_491n },
}

/** The chain Linea. */
export const linea: Chain = {
  id: 59144,
  name: 'Linea',
  currency: ETHER,
  explorer: 'https://lineascan.build',
  blockTime: 2000,
  finalityDepth: 900,
  multicall3: { address: MULTICALL3, fromBlock: 42n },
}

/** The chain OP Mainnet. */
export const optimism: Chain = {
  id: 10,
  name: 'OP Mainnet',
  currency: ETHER,
  explorer: 'https://optimistic.etherscan.io',
  blockTime: 2000,
  finalityDepth: 900,
  feeOracle: OP_STACK_ORACLE,
  multicall3: { address: MULTICALL3, fromBlock: 4_286_263n },
}

/** The chain Polygon. */
export const polygon: Chain = {
  id: 137,
  name: 'Polygon',
  currency: { name: 'POL', symbol: 'POL', decimals: 18 },
  explorer: 'https://polygonscan.com',
  blockTime: 2000,
  finalityDepth: 256,
  minPriorityFee: 25_000_000_000n,
  multicall3: { address: MULTICALL3, fromBlock: 25_770_160n },
}

/** The chain Scroll. */
export const scroll: Chain = {
  id: 534352,
  name: 'Scroll',
  currency: ETHER,
  explorer: 'https://scrollscan.com',
  blockTime: 3000,
  finalityDepth: 600,
  feeOracle: { kind: 'scroll', address: '0x5300000000000000000000000000000000000002' },
  multicall3: { address: MULTICALL3, fromBlock: 14n },
}

/** The chain Unichain. */
export const unichain: Chain = {
  id: 130,
  name: 'Unichain',
  currency: ETHER,
  explorer: 'https://uniscan.xyz',
  blockTime: 1000,
  finalityDepth: 1800,
  feeOracle: OP_STACK_ORACLE,
  multicall3: { address: MULTICALL3, fromBlock: 0n },
}

/** The chain ZKsync Era. */
export const zksync: Chain = {
  id: 324,
  name: 'ZKsync Era',
  currency: ETHER,
  explorer: 'https://explorer.zksync.io',
  blockTime: 200,
  finalityDepth: 9000,
  multicall3: { address: '0xf9cda624fbc7e059355ce98a31693d299facd963', fromBlock: 3_908_235n },
}

/** The testnet Arbitrum Sepolia. */
export const arbitrumSepolia: Chain = {
  id: 421614,
  name: 'Arbitrum Sepolia',
  currency: ETHER,
  explorer: 'https://sepolia.arbiscan.io',
  blockTime: 250,
  finalityDepth: 7200,
  testnet: true,
  multicall3: { address: MULTICALL3, fromBlock: 81_930n },
}

/** The testnet Base Sepolia. */
export const baseSepolia: Chain = {
  id: 84532,
  name: 'Base Sepolia',
  currency: ETHER,
  explorer: 'https://sepolia.basescan.org',
  blockTime: 2000,
  finalityDepth: 900,
  feeOracle: OP_STACK_ORACLE,
  testnet: true,
  multicall3: { address: MULTICALL3, fromBlock: 1_059_647n },
}

/** The testnet OP Sepolia. */
export const optimismSepolia: Chain = {
  id: 11155420,
  name: 'OP Sepolia',
  currency: ETHER,
  explorer: 'https://optimism-sepolia.blockscout.com',
  blockTime: 2000,
  finalityDepth: 900,
  feeOracle: OP_STACK_ORACLE,
  testnet: true,
  multicall3: { address: MULTICALL3, fromBlock: 1_620_204n },
}
