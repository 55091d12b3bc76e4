export type { ImportedAbi, LooseAbi } from '@ethwright/abi'
export type { Domain } from '@ethwright/eip712/core'
export { erc20Abi } from './abis/erc20.js'
export { erc165Abi } from './abis/erc165.js'
export { erc721Abi } from './abis/erc721.js'
export { erc777Abi } from './abis/erc777.js'
export { erc1155Abi } from './abis/erc1155.js'
export { erc1820Abi, erc1820Address } from './abis/erc1820.js'
export { erc2612Abi } from './abis/erc2612.js'
export { erc4626Abi } from './abis/erc4626.js'
export { erc5267Abi } from './abis/erc5267.js'
export { wethAbi } from './abis/weth.js'
export { type CallArguments, type Contract, defineContract } from './contract.js'
export {
  type Create2Operation,
  type Create2Options,
  type Deployment,
  deploy,
  type ImportedDeployment,
} from './deploy.js'
export { getEip712Domain } from './domain.js'
export type { ContractErrors } from './errors.js'
export {
  type ContractEvent,
  type ContractEventFilter,
  type EventLog,
  type EventLogOf,
  type EventRange,
  type EventSource,
  eventFilter,
  getEvents,
  receiptEvents,
} from './events.js'
export { type Bytecode, type Linkable, type LinkReferences, linkBytecode } from './link.js'
export { type MergeOptions, mergeReads } from './multicall/merge.js'
export {
  type MulticallOptions,
  type MulticallResults,
  multicall,
} from './multicall/multicall.js'
export type {
  NonPayableOverrides,
  OperationTransaction,
  Overrides,
  OverridesOf,
  ReadOperation,
  SimulationOverrides,
  WriteOperation,
} from './operation.js'
export { allowFailure, type Outcome } from './outcome.js'
export type { ReadOptions } from './read-options.js'
export { estimate, simulate } from './simulate.js'
export { erc20Approve, erc20Transfer, erc20TransferFrom } from './token/erc20.js'
export { interfaceId, interfaceIds, supportsInterface } from './token/erc165.js'
export { getVaultPosition, type VaultPosition } from './token/erc4626.js'
export { getTokenMetadata, type TokenMetadata } from './token/metadata.js'
export { erc721Transfer, erc1155Transfer, getErc1155Uri, type NftTransfer } from './token/nft.js'
export {
  buildPermit,
  type Permit,
  type PermitMessage,
  type PermitRequest,
  submitPermit,
} from './token/permit.js'
