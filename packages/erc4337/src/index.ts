export type { Call, SigningContext, SmartAccount } from './accounts/account.js'
export { type Eip7702AccountOptions, eip7702Account } from './accounts/eip7702.js'
export { type PasskeyAccountOptions, passkeyAccount } from './accounts/passkey.js'
export { type SafeAccountOptions, safeAccount } from './accounts/safe.js'
export { type SimpleAccountOptions, simpleAccount } from './accounts/simple.js'
export { type EntryPoint, type EntryPointVersion, entryPoints } from './entry-point/entry-point.js'
export type { CallRevert, Erc4337Errors } from './errors.js'
export { maximumUserOperationFee } from './operation/fee.js'
export { type HashOptions, userOperationHash, userOperationTypedData } from './operation/hash.js'
export { userOperationFromRpc, userOperationToRpc } from './operation/json-rpc.js'
export type { PaymasterFields, UserOperation, UserOperationDraft } from './operation/operation.js'
export { type PackedUserOperation, packUserOperation } from './operation/pack.js'
export type { Credentials } from './passkey/browser.js'
export {
  type CreatePasskeyOptions,
  createPasskey,
  type Passkey,
  type PasskeyOptions,
} from './passkey/passkey.js'
export { type PasskeySignature, signWithPasskey, stubPasskeySignature } from './passkey/sign.js'
export {
  estimateUserOperationGas,
  getSupportedEntryPoints,
  getUserOperation,
  getUserOperationReceipt,
  type KnownUserOperation,
  sendSignedUserOperation,
  type UserOperationGas,
} from './requests/bundler.js'
export {
  getPaymasterData,
  getPaymasterStubData,
  type PaymasterAnswer,
  type PaymasterOptions,
} from './requests/paymaster.js'
export type { SendUserOperationOptions, UserOperationFeeOptions } from './send/options.js'
export type { PendingUserOperation } from './send/pending.js'
export { sendUserOperation } from './send/send.js'
export type { UserOperationReceipt } from './wait/receipt.js'
export {
  type UserOperationWaitOptions,
  type WaitForUserOperationOptions,
  waitForUserOperation,
} from './wait/wait.js'
