import { type FileContents, type Integer, toAddress } from '@ethwright/primitives'
import { newId } from '../file/document.js'
import { seal } from '../file/envelope.js'
import { unsupported } from '../file/fields.js'
import { checkAccountCount, type HdFile, type StoredAccount, writeHdFile } from '../file/hd.js'
import { type EncryptOptions, newKdf, type PasswordOptions } from '../file/kdf.js'
import { parseKeystore } from '../file/parse.js'
import { type Password, passwordBytes } from '../file/password.js'
import { chooseAccount, unlockTree } from '../file/unlock.js'
import { checkOptions, invalidOption } from '../options.js'
import type { LocalSigner } from '../signer/local.js'
import { privateKeySigner } from '../signer/private-key.js'
import { serializeMasterKey } from './extended-key.js'
import type { Phrase, PhraseOptions } from './mnemonic.js'
import {
  type AccountSelector,
  formatPath,
  isNamedScheme,
  type PathScheme,
  parsePath,
  selectPath,
  toSelector,
} from './path.js'
import { addressAt, type KeyTree, keyTree, masterKey, withPrivateKey, xprvAt } from './tree.js'
import type { HdAccount } from './wallet.js'

/** An HD keystore, open in memory. Nothing is stored until you save what `serialize` gives. */
export interface HdKeystore {
  /** The accounts in the order they were added, each checked against the key. */
  accounts(): HdAccount[]
  /**
   * Adds the account at an index or path, unless it is there already. With neither, it adds the
   * first index that is free. `scheme` defaults to the keystore's own.
   */
  addAccount(account?: Integer | AccountSelector): HdAccount
  /** A signer with its own copy of the key. `address` may be left out if there is one account. */
  signer(address?: string): LocalSigner
  /** The extended private key at `path`. The default is the stored one, at the file's `rootPath`. */
  exportXprv(path?: string): string
  /** The text of the file: the encrypted key, and the accounts in the clear. */
  serialize(): string
  /** Wipes the keys. The methods that need them then throw `keystore.destroyed`. */
  destroy(): void
}

/** Options of {@link createHdKeystore}. */
export interface CreateHdKeystoreOptions extends PhraseOptions, EncryptOptions {
  /** The scheme that accounts are added by, which the file remembers. `'bip44'` by default. */
  readonly scheme?: Extract<PathScheme, string> | undefined
}

/**
 * A new HD keystore that holds a phrase's first account. It stores the master key, from which the
 * phrase cannot be recovered, so keep the phrase as well.
 */
export async function createHdKeystore(
  phrase: Phrase,
  password: Password,
  options: CreateHdKeystoreOptions = {},
): Promise<HdKeystore> {
  checkOptions(options, ['passphrase', 'wordlist', 'scheme', 'scrypt', 'signal', 'onProgress'])
  const { scheme = 'bip44' } = options
  if (!isNamedScheme(scheme)) {
    throw invalidOption('scheme', "expected 'bip44', 'ledger-live' or 'ledger-legacy'")
  }
  const kdf = newKdf(options.scrypt)
  const path = selectPath({ scheme })
  const secret = passwordBytes(password)
  const master = masterKey(phrase, options)
  const plaintext = serializeMasterKey(master)
  const tree = keyTree(master, [], 'keystore')
  try {
    const { envelope, spareKey } = await seal(plaintext, secret, kdf, options)
    spareKey.fill(0)
    const accounts = [{ path, address: addressAt(tree, path) }]
    return openKeystore({ kind: 'hd', id: newId(), rootPath: [], scheme, accounts, envelope }, tree)
  } catch (error) {
    tree.destroy()
    throw error
  } finally {
    plaintext.fill(0)
    secret.fill(0)
  }
}

/** Opens an HD keystore, ours or web3swift's, and checks every account in it against the key. */
export async function openHdKeystore(
  file: FileContents,
  password: Password,
  options: PasswordOptions = {},
): Promise<HdKeystore> {
  checkOptions(options, ['signal', 'onProgress'])
  const parsed = parseKeystore(file)
  if (parsed.kind !== 'hd') {
    throw unsupported('format', 'holds a single key, not an HD wallet; use keystoreSigner')
  }
  return openKeystore(parsed, await unlockTree(parsed, password, options))
}

function openKeystore(file: HdFile, tree: KeyTree): HdKeystore {
  const accounts = new Map(file.accounts.map((account) => [formatPath(account.path), account]))
  const show = ({ address, path }: StoredAccount) => ({ address, path: formatPath(path) })
  const ownScheme: PathScheme = file.scheme ?? ((index) => `${formatPath(file.rootPath)}/${index}`)
  // Where the search for a free index resumes, so that adding many accounts takes linear time.
  let cursor = { scheme: ownScheme, index: 0 }

  const pathToAdd = ({ path, index, scheme = ownScheme }: AccountSelector) => {
    if (path !== undefined) return selectPath({ path })
    if (index !== undefined) return selectPath({ index, scheme })
    if (cursor.scheme !== scheme) cursor = { scheme, index: 0 }
    // The bound ends the search if a scheme gives one path for every index.
    while (cursor.index < accounts.size && accounts.has(formatPath(selectPath(cursor))))
      cursor.index++
    return selectPath(cursor)
  }

  return {
    accounts: () => Array.from(accounts.values(), show),
    addAccount(account) {
      const path = pathToAdd(toSelector(account))
      const added = { path, address: addressAt(tree, path) }
      if (!accounts.has(formatPath(path))) checkAccountCount(accounts.size + 1)
      accounts.set(formatPath(path), added)
      return show(added)
    },
    signer(address) {
      const wanted = address === undefined ? undefined : toAddress(address)
      const { path } = chooseAccount([...accounts.values()], wanted)
      return withPrivateKey(tree, path, privateKeySigner)
    },
    exportXprv: (path) => xprvAt(tree, path === undefined ? file.rootPath : parsePath(path)),
    serialize: () => writeHdFile({ ...file, accounts: [...accounts.values()] }),
    destroy: tree.destroy,
  }
}
