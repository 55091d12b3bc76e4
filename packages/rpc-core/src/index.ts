export { findBlockByTime } from './block-by-time.js'
export type { Chain, ChainContract, ChainFeeOracle } from './chain.js'
export { defineChain } from './chains/define.js'
export type { ViemChain } from './chains/viem.js'
export {
  classifyRpcError,
  type RpcErrorContext,
  type RpcErrorVerdict,
} from './classify/classify.js'
export { isHalt, isInvalidInstruction } from './classify/halt.js'
export { findRevert, type JsonRpcError } from './classify/revert.js'
export type { RpcErrorKind } from './classify/rules.js'
export { type ClientOptions, createClient } from './client.js'
export type { FailureDetails, RpcErrors } from './errors.js'
export { type BatchingOptions, batching } from './layers/batching.js'
export { type FallbackOptions, fallback } from './layers/fallback.js'
export { type MonotonicOptions, monotonic } from './layers/monotonic.js'
export { type Observation, observe } from './layers/observe.js'
export { type ThrottleOptions, throttle } from './layers/throttle.js'
export type { LogFilter, TopicFilter } from './params/log-filter.js'
export type {
  AccountOverride,
  BlockOverrides,
  CallOverrides,
  StateOverrides,
} from './params/overrides.js'
export {
  type TransactionRequest,
  type TransactionType,
  toRpcTransaction,
} from './params/transaction.js'
export {
  type BlockId,
  type BlockParam,
  type BlockTag,
  toBlockParam,
  toQuantity,
} from './params/value.js'
export { type ClientProvider, toProvider } from './provider.js'
export type { Block, BlockFields, BlockHeader, PendingBlock, Withdrawal } from './reply/block.js'
export type { Log, PendingLog } from './reply/log.js'
export { decodeReceipt, type Receipt } from './reply/receipt.js'
export {
  type AccessListItem,
  decodeTransaction,
  type MinedAuthorization,
  type MinedTransaction,
} from './reply/transaction.js'
export { decodeData, decodeQuantity } from './reply/value.js'
export type { Client, NameResolver } from './request.js'
export { defineRequest, type ResultOf, type RpcRequest } from './request.js'
export {
  type AccountProof,
  getBalance,
  getCode,
  getProof,
  getStorageAt,
  getTransactionCount,
} from './requests/account.js'
export {
  type BlockOf,
  getBlock,
  getBlockReceipts,
  getBlockTransactionCount,
  getReceipt,
  getTransaction,
  getTransactionByIndex,
} from './requests/block.js'
export { type AccessListResult, call, createAccessList, estimateGas } from './requests/call.js'
export {
  type FeeHistory,
  getBaseFee,
  getBlobBaseFee,
  getFeeHistory,
  getGasPrice,
  getMaxPriorityFeePerGas,
} from './requests/fees.js'
export {
  getFilterChanges,
  getFilterLogs,
  getLogs,
  type NodeFilter,
  newBlockFilter,
  newLogFilter,
  newPendingTransactionFilter,
  uninstallFilter,
} from './requests/logs.js'
export {
  getAccounts,
  getBlockNumber,
  getChainId,
  getClientVersion,
  getNetworkId,
  getSyncing,
  getTxpoolContent,
  getTxpoolContentFrom,
  getTxpoolStatus,
  type SyncProgress,
  type Txpool,
} from './requests/node.js'
export {
  ethSendTransaction,
  ethSign,
  ethSignTransaction,
  ethSignTypedData,
  personalNewAccount,
  personalSign,
  personalUnlockAccount,
  sendRawTransaction,
} from './requests/signing.js'
export {
  type BlockToSimulate,
  type SimulateBlocksOptions,
  type SimulatedBlock,
  type SimulatedCall,
  simulateBlocks,
} from './requests/simulate.js'
export type { RetryOptions, RpcCall, SendOptions } from './rpc-call.js'
export type { SocketOptions } from './socket/connection.js'
export {
  newHeads,
  newLogs,
  newPendingTransactions,
  type SubscriptionRequest,
  subscribe,
} from './subscribe.js'
export type {
  Subscription,
  SubscriptionListener,
  Transport,
  TransportOptions,
} from './transport.js'
export { type Eip1193Provider, eip1193 } from './transports/eip1193.js'
export { type HttpOptions, http } from './transports/http.js'
export type { ConnectionOptions } from './transports/json-rpc.js'
export { type WebSocketOptions, webSocket } from './transports/websocket.js'
