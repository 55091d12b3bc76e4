export { type AddChainOptions, addChain, switchChain, walletChainId } from './browser/chain.js'
export {
  announceWallet,
  type DiscoveredWallet,
  discoverWallets,
  type WalletInfo,
} from './browser/discovery.js'
export { type WalletSigner, type WalletSignerOptions, walletSigner } from './browser/signer.js'
export {
  type WalletEvents,
  type WalletListener,
  type WalletProvider,
  watchWallet,
} from './browser/watch.js'
export {
  getCapabilities,
  type PendingCalls,
  type SendCallsOptions,
  sendCalls,
} from './calls/send.js'
export type { CallsReceipt, CallsStatus } from './calls/status.js'
export { getCallsStatus, type WaitForCallsOptions, waitForCalls } from './calls/wait.js'
export type { WalletErrors } from './errors.js'
export { type NodeSignerOptions, nodeSigner } from './node-signer.js'
export type {
  ApprovalBase,
  ApprovalRequest,
  ApprovalWarning,
  ConnectApproval,
  MessageApproval,
  SwitchChainApproval,
  TransactionApproval,
  TypedDataApproval,
} from './provider/approval.js'
export type { DescriptionOptions } from './provider/description.js'
export { createWalletProvider, type WalletProviderOptions } from './provider/provider.js'
export type { Approve, ProviderSigner } from './provider/session.js'
export type { RemoteSigner } from './remote/signer.js'
export type { AccountOwner, SmartAccountOptions, SmartAccountSigner } from './smart/account.js'
export {
  type AuthorizingSigner,
  type DelegateOptions,
  delegateAccount,
  getDelegation,
} from './smart/delegation.js'
export { type Eip7702Signer, eip7702Signer, type KeyOwner } from './smart/eip7702.js'
export { type Erc7739SignerOptions, erc7739Signer } from './smart/erc7739.js'
export { type SafeSignerOptions, safeSigner } from './smart/safe.js'
