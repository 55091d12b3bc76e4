import { type Address, bytesToHex, type Hex, type Integer } from '@ethwright/primitives'
import { checkOptions } from '../options.js'
import type { LocalSigner } from '../signer/local.js'
import { privateKeySigner } from '../signer/private-key.js'
import type { Phrase, PhraseOptions } from './mnemonic.js'
import { type AccountSelector, formatPath, type Path, parsePath, selectPath } from './path.js'
import { addressAt, type KeyTree, keyTree, masterKey, withPrivateKey, xprvAt } from './tree.js'

/** An account of an HD wallet. It holds no secret. */
export interface HdAccount {
  readonly address: Address
  readonly path: string
}

/** The accounts below one key. Each method takes an index or a selector, and defaults to index 0. */
export interface HdWallet {
  /** An account's address and path. */
  account(account?: Integer | AccountSelector): HdAccount
  /** A signer with its own copy of the key, which outlives the wallet until it too is destroyed. */
  signer(account?: Integer | AccountSelector): LocalSigner
  /** An account's private key, to pass to `encryptKeystore` or another wallet. */
  exportPrivateKey(account?: Integer | AccountSelector): Hex
  /** The extended private key at `path`, which controls all below it. The default is the root. */
  exportXprv(path?: string): string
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
  return walletOf(keyTree(masterKey(phrase, options), [], 'wallet'), FROM_MASTER)
}

/** How a wallet finds keys from its root. */
export interface Layout {
  account(account?: Integer | AccountSelector): Path
  node(path: string): Path
  /** The parent of the BIP-44 accounts. */
  readonly watched: string
}

export const FROM_MASTER: Layout = {
  account: selectPath,
  node: parsePath,
  watched: "m/44'/60'/0'/0",
}

export function walletOf(tree: KeyTree, layout: Layout): HdWallet {
  return {
    account(account) {
      const path = layout.account(account)
      return { address: addressAt(tree, path), path: formatPath(path) }
    },
    signer: (account) => withPrivateKey(tree, layout.account(account), privateKeySigner),
    exportPrivateKey: (account) => withPrivateKey(tree, layout.account(account), bytesToHex),
    exportXprv: (path = 'm') => xprvAt(tree, layout.node(path)),
    xpub: (path = layout.watched) =>
      tree.withNode(layout.node(path), (node) => node.publicExtendedKey),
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
