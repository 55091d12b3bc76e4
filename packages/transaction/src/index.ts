export {
  type Authorization,
  authorizationHash,
  recoverAuthority,
  type SignedAuthorization,
} from './authorization.js'
export { type BytesKzg, createSidecar, type HexKzg } from './blob/kzg.js'
export { blobsToData, dataToBlobs } from './blob/packing.js'
export type { Sidecar } from './blob/sidecar.js'
export { recoverSender, signingHash, transactionHash } from './envelope/hash.js'
export { parseTransaction } from './envelope/parse.js'
export { serializeTransaction } from './envelope/serialize.js'
export type { TransactionErrors } from './errors.js'
export { normalizeTransaction } from './normalize.js'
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
