export {
  impersonateAccount,
  setBalance,
  setCode,
  setNonce,
  setStorageAt,
  stopImpersonatingAccount,
} from './dev/account.js'
export {
  dropTransaction,
  increaseTime,
  type MineOptions,
  mine,
  revert,
  setAutomine,
  setNextBlockBaseFee,
  setNextBlockTimestamp,
  snapshot,
} from './dev/chain.js'
