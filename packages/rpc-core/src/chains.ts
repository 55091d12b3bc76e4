export { type Chain, type ChainContract, type ChainFeeOracle, defineChain } from './chain.js'
export {
  anvil,
  arbitrum,
  arbitrumSepolia,
  avalanche,
  base,
  baseSepolia,
  bsc,
  celo,
  gnosis,
  hoodi,
  linea,
  mainnet,
  optimism,
  optimismSepolia,
  polygon,
  scroll,
  sepolia,
  unichain,
  zksync,
} from './chains/definitions.js'
export { findChain, listChains } from './chains/find.js'
export type { ViemChain } from './chains/viem.js'
