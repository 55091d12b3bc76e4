export type { Chain, ChainContract, ChainFeeOracle } from './chain.js'
export { defineChain } from './chains/define.js'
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
