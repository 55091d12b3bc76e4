export { recoverAuthority } from './authority.js'
export {
  type Authorization,
  authorizationHash,
  type SignedAuthorization,
} from './authorization.js'
export { type BytesKzg, createSidecar, type HexKzg } from './blob/kzg.js'
export { blobsToData, dataToBlobs } from './blob/packing.js'
export type { Sidecar } from './blob/sidecar.js'
export { type Cost, estimateCost, resolveWholeBalance } from './cost.js'
export { recoverSender, signingHash, transactionHash } from './envelope/hash.js'
export { parseTransaction } from './envelope/parse.js'
export { serializeTransaction } from './envelope/serialize.js'
export type { TransactionErrors } from './errors.js'
export { findTransactionByNonce } from './evidence/by-nonce.js'
export { type BaseFeeOptions, nextBaseFee } from './fees/base-fee.js'
export { type FeeSuggestions, type Fees, type OracleOptions, suggestFees } from './fees/oracle.js'
export { type FeeFields, replacementFee, replacementFees } from './fees/replacement.js'
export { maximumFee } from './fees/total.js'
export type { ResolveOptions } from './intent.js'
export { transactionFromRpc, transactionToRpc } from './json-rpc.js'
export { normalizeTransaction } from './normalize.js'
export { resolveAuthorization, resolveTransaction } from './resolve.js'
export type { RevertDetails } from './revert.js'
export type { PendingTransaction, ReplaceOptions } from './send/pending.js'
export { sendTransaction } from './send/send.js'
export {
  type BroadcastingSigner,
  type Signer,
  type SigningKey,
  signAuthorizationWith,
  signTransactionWith,
  type TransactionSigner,
} from './signer.js'
export type {
  AccessList,
  FeeSpeed,
  GasLimitPolicy,
  NoncePolicy,
  NormalizedTransaction,
  Operation,
  ResolvedTransaction,
  SignedTransaction,
  Transaction,
  TransactionSource,
  TransactionType,
} from './transaction.js'
export type { Confirmations } from './wait/confirmations.js'
export { getConfirmations } from './wait/depth.js'
export { type WaitOptions, waitForTransaction } from './wait/wait.js'
