export * from './core.js'
export {
  type PrivateKeyLike,
  parsePrivateKey,
  privateKeyToAddress,
  type RecoverOptions,
  recoverAddress,
  signHash,
} from './key.js'
export { recoverMessageAddress } from './message-signer.js'
export {
  type PublicKeyLike,
  type PublicKeyOptions,
  privateKeyToPublicKey,
  publicKeyToAddress,
  recoverPublicKey,
  toPublicKey,
} from './public-key.js'
export { sha256 } from './sha256.js'
