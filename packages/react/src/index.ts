export { useClient } from './context.js'
export type { ReactErrors } from './errors.js'
export {
  type EventsFilter,
  type UseEventsOptions,
  type UseEventsResult,
  useEvents,
} from './events/use-events.js'
export { EthwrightProvider, type EthwrightProviderProps } from './provider.js'
export { type CachedReply, type RequestQuery, requestQuery } from './request/query.js'
export { type UseRequestOptions, useRequest } from './request/use-request.js'
export type { SendOutcome, SendState } from './send/state.js'
export { type UseSendOptions, type UseSendResult, useSend } from './send/use-send.js'
export type { WalletStorage } from './wallet/memory.js'
export type { ConnectableWallet } from './wallet/store.js'
export {
  type SwitchOptions,
  type UseWalletResult,
  useWallet,
  type WalletConnection,
} from './wallet/use-wallet.js'
