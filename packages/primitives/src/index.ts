export * from './core.js'
export {
  type PrivateKeyLike,
  parsePrivateKey,
  privateKeyToAddress,
  publicKeyToAddress,
  type RecoverOptions,
  recoverAddress,
  signHash,
} from './key.js'
export { recoverMessageAddress } from './message-signer.js'
export { sha256 } from './sha256.js'
