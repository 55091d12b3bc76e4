export type { KeystoreErrors } from './errors.js'
export { changeKeystorePassword } from './file/change-password.js'
export { type DecryptOptions, decryptKeystore, keystoreSigner } from './file/decrypt.js'
export { encryptKeystore } from './file/encrypt.js'
export type { EncryptOptions, PasswordOptions, ScryptCost } from './file/kdf.js'
export { keystoreAddresses } from './file/parse.js'
export type { Password } from './file/password.js'
export { type DiscoveredAccount, type DiscoverOptions, discoverAccounts } from './hd/discover.js'
export { entropyToMnemonic, mnemonicToEntropy, mnemonicToSeed } from './hd/entropy.js'
export { hdWalletFromSeed, hdWalletFromXprv } from './hd/import.js'
export {
  type CreateHdKeystoreOptions,
  createHdKeystore,
  type HdKeystore,
  openHdKeystore,
} from './hd/keystore.js'
export {
  type GenerateMnemonicOptions,
  generateMnemonic,
  isMnemonic,
  type Phrase,
  type PhraseOptions,
  parseMnemonic,
  type WordlistOptions,
} from './hd/mnemonic.js'
export type { AccountSelector, PathScheme } from './hd/path.js'
export {
  type HdAccount,
  type HdWallet,
  hdWallet,
  type MnemonicSignerOptions,
  mnemonicSigner,
} from './hd/wallet.js'
export { type WatchOnlyWallet, watchOnlyWallet } from './hd/watch-only.js'
export type { LocalSigner } from './signer/local.js'
export { generatePrivateKey, privateKeySigner, randomSigner } from './signer/private-key.js'
export { signerPublicKey } from './signer/public-key.js'
export { hashSigner, type RemoteKey, type RemoteSignature } from './signer/remote.js'
