export type { KeystoreErrors } from './errors.js'
export type { LocalSigner } from './signer/local.js'
export { generatePrivateKey, privateKeySigner, randomSigner } from './signer/private-key.js'
export { hashSigner, type RemoteKey, type RemoteSignature } from './signer/remote.js'
