import { EthwrightError, type Integer } from '@ethwright/primitives'
import { HDKey } from '@scure/bip32'
import { type AccountSelector, formatPath, HARDENED, invalidPath, selectBelow } from './path.js'
import { addressAt, keyTree } from './tree.js'
import type { HdAccount } from './wallet.js'

/** The addresses below an extended public key. In its paths, `m` stands for that key. */
export interface WatchOnlyWallet {
  /** An account's address, and its path from the xpub. It takes an index or a selector. */
  account(account?: Integer | AccountSelector): HdAccount
}

/**
 * A wallet that derives addresses and holds no private key. An index counts BIP-44 accounts, from
 * either of the xpubs that wallets export: that of `m/44'/60'/0'` or that of `m/44'/60'/0'/0`.
 *
 * @example
 * watchOnlyWallet(xpub).account(41).address
 */
export function watchOnlyWallet(xpub: string): WatchOnlyWallet {
  const root = parseXpub(xpub)
  const tree = keyTree(root, [], 'wallet')
  return {
    account(account) {
      const path = selectBelow(root.depth, account)
      if (path.some((step) => step >= HARDENED)) {
        const problem = "a hardened level needs the private key; here m is the xpub, as in 'm/0/7'"
        throw invalidPath(`${formatPath(path)} cannot be derived: ${problem}`)
      }
      return { address: addressAt(tree, path), path: formatPath(path) }
    },
  }
}

function parseXpub(xpub: string): HDKey {
  const text = typeof xpub === 'string' ? xpub.trim() : ''
  let problem: string
  if (/^.prv/.test(text)) problem = 'is an extended private key, which a watcher must not hold'
  else if (!text.startsWith('xpub')) problem = 'does not start with "xpub"'
  else if (text.length !== 111) problem = `has ${text.length} characters where 111 are needed`
  else {
    try {
      return HDKey.fromExtendedKey(text)
    } catch {
      problem = 'fails its checksum or holds no public key; copy it again from its source'
    }
  }
  throw new EthwrightError('keystore.invalid-xpub', `The xpub ${problem}`, {})
}
