export { createNameResolver, type ResolveAddressOptions, resolveAddress } from './address.js'
export { type AvatarOptions, resolveAvatar } from './avatar/avatar.js'
export { type ContentHash, resolveContentHash } from './content-hash.js'
export type { EnsErrors, GatewayFailure } from './errors.js'
export { dnsEncodeName, labelhash, namehash, normalizeName } from './name.js'
export { withOffchainLookup } from './offchain/lookup.js'
export type { OffchainOptions } from './offchain/options.js'
export { isPublicUrl } from './offchain/public-url.js'
export type { EnsOptions } from './resolver.js'
export { type LookupNameOptions, lookupName } from './reverse.js'
export { resolveText } from './text.js'
export {
  buildSetAddress,
  buildSetContentHash,
  buildSetPrimaryName,
  buildSetText,
  type SetAddressOptions,
} from './write.js'
