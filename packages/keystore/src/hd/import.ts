import { decodeText, EthwrightError } from '@ethwright/primitives'
import { HDKey } from '@scure/bip32'
import { invalidOption } from '../options.js'
import { formatPath, HARDENED, invalidPath, type Path, parsePath, selectBelow } from './path.js'
import { secretBytes } from './secret-bytes.js'
import { keyTree } from './tree.js'
import { FROM_MASTER, type HdWallet, type Layout, walletOf } from './wallet.js'

/** @limit Length of an xprv with its blank space, in bytes. */
const MAX_XPRV = 4096
const BIP44_PURPOSE = HARDENED + 44

/** The HD wallet of a BIP-32 seed: 16 to 64 bytes, or their hex. A phrase's entropy is no seed. */
export function hdWalletFromSeed(seed: string | Uint8Array): HdWallet {
  const bytes = secretBytes(seed, 'seed')
  try {
    if (bytes.length < 16 || bytes.length > 64) {
      throw invalidOption('seed', `expected 16 to 64 bytes, got ${bytes.length}`)
    }
    return walletOf(keyTree(HDKey.fromMasterSeed(bytes), [], 'wallet'), FROM_MASTER)
  } finally {
    bytes.fill(0)
  }
}

/**
 * The HD wallet below an extended private key: its text, or the bytes of a file that holds it. In
 * its paths, `m` stands for that key. An index counts BIP-44 accounts, from a master key or from the
 * key of `m/44'/60'/0'` or `m/44'/60'/0'/0`.
 *
 * @example
 * hdWalletFromXprv(xprv).signer(3)
 */
export function hdWalletFromXprv(xprv: string | Uint8Array): HdWallet {
  const root = parseXprv(decodeText(xprv, { name: 'The xprv', maxSize: MAX_XPRV }).trim())
  return walletOf(keyTree(root, [], 'wallet'), root.depth ? layoutBelow(root.depth) : FROM_MASTER)
}

function layoutBelow(depth: number): Layout {
  // Such a path would derive a key, but one at which no other wallet ever looks for money.
  const refuseWhole = (path: Path) => {
    if (path[0] !== BIP44_PURPOSE) return path
    const problem = `this xprv is ${depth} levels below one; here m is the xprv, as in 'm/0/7'`
    throw invalidPath(`${formatPath(path)} starts from a master key, and ${problem}`)
  }
  return {
    account: (account) => refuseWhole(selectBelow(depth, account)),
    node: (path) => refuseWhole(parsePath(path)),
    watched: depth === 3 ? 'm/0' : 'm',
  }
}

function parseXprv(text: string): HDKey {
  let problem: string
  if (/^.pub/.test(text)) problem = 'is an extended public key; use watchOnlyWallet'
  else if (!text.startsWith('xprv')) problem = 'does not start with "xprv"'
  else if (text.length !== 111) problem = `has ${text.length} characters where 111 are needed`
  else {
    try {
      return HDKey.fromExtendedKey(text)
    } catch {
      // The library's error is not kept as a cause, since it may quote the key.
      problem = 'fails its checksum or holds no private key; copy it again from its source'
    }
  }
  throw new EthwrightError('keystore.invalid-xprv', `The xprv ${problem}`, {})
}
