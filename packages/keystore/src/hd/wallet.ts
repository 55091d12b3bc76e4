import { type Address, bytesToHex, type Hex, type Integer } from '@ethwright/primitives'
import { checkOptions } from '../options.js'
import type { LocalSigner } from '../signer/local.js'
import { privateKeySigner } from '../signer/private-key.js'
import type { Phrase, PhraseOptions } from './mnemonic.js'
import { type AccountSelector, formatPath, parsePath, selectPath } from './path.js'
import { addressAt, keyTree, masterKey, withPrivateKey } from './tree.js'

/** An account of an HD wallet. It holds no secret. */
export interface HdAccount {
  readonly address: Address
  readonly path: string
}

/** The accounts of one phrase. Each method takes an index or a selector, and defaults to index 0. */
export interface HdWallet {
  /** An account's address and path. */
  account(account?: Integer | AccountSelector): HdAccount
  /** A signer with its own copy of the key, which outlives the wallet until it too is destroyed. */
  signer(account?: Integer | AccountSelector): LocalSigner
  /** An account's private key, to pass to `encryptKeystore` or another wallet. */
  exportPrivateKey(account?: Integer | AccountSelector): Hex
  /** The extended public key at `path`. The default, `m/44'/60'/0'/0`, watches BIP-44 accounts. */
  xpub(path?: string): string
  /** Wipes the wallet's keys. Its methods then throw `keystore.destroyed`. */
  destroy(): void
}

/** Options of {@link mnemonicSigner}. */
export interface MnemonicSignerOptions extends PhraseOptions, AccountSelector {}

/**
 * The HD wallet of a BIP-39 phrase. The phrase is stretched once, so each further account is cheap.
 *
 * @example
 * hdWallet(phrase).account({ index: 2, scheme: 'ledger-live' }) // { address, path }
 */
export function hdWallet(phrase: Phrase, options?: PhraseOptions): HdWallet {
  checkOptions(options, ['passphrase', 'wordlist'])
  const tree = keyTree(masterKey(phrase, options), [], 'wallet')
  return {
    account(account) {
      const path = selectPath(account)
      return { address: addressAt(tree, path), path: formatPath(path) }
    },
    signer: (account) => withPrivateKey(tree, selectPath(account), privateKeySigner),
    exportPrivateKey: (account) => withPrivateKey(tree, selectPath(account), bytesToHex),
    xpub: (path = "m/44'/60'/0'/0") =>
      tree.withNode(parsePath(path), (node) => node.publicExtendedKey),
    destroy: tree.destroy,
  }
}

/**
 * A signer for one account of a BIP-39 phrase: by default the first, at `m/44'/60'/0'/0/0`.
 *
 * @example
 * mnemonicSigner(phrase, { index: 1 })
 */
export function mnemonicSigner(phrase: Phrase, options?: MnemonicSignerOptions): LocalSigner {
  checkOptions(options, ['index', 'scheme', 'path', 'passphrase', 'wordlist'])
  const { passphrase, wordlist, ...account } = options ?? {}
  const wallet = hdWallet(phrase, { passphrase, wordlist })
  try {
    return wallet.signer(account)
  } finally {
    wallet.destroy()
  }
}
