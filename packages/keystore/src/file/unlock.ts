import { type Address, EthwrightError, sleep } from '@ethwright/primitives'
import { parseExtendedKey } from '../hd/extended-key.js'
import { addressAt, type KeyTree, keyTree, withPrivateKey } from '../hd/tree.js'
import { unseal } from './envelope.js'
import { damaged } from './fields.js'
import type { HdFile, StoredAccount } from './hd.js'
import type { PasswordOptions } from './kdf.js'
import { type KeystoreFile, statedAddresses } from './parse.js'
import type { Password } from './password.js'
import { openPresaleFile } from './presale.js'
import { addressMismatch, keyInPlaintext } from './single.js'

/** The private key of `address`, or of the file's only account. The caller wipes it. */
export async function unlockKey(
  file: KeystoreFile,
  password: Password,
  address: Address | undefined,
  options: PasswordOptions,
): Promise<Uint8Array> {
  if (file.kind === 'hd') {
    const account = chooseAccount(file.accounts, address)
    const tree = await unlockTree({ ...file, accounts: [account] }, password, options)
    const key = withPrivateKey(tree, account.path, (lent) => lent.slice())
    tree.destroy()
    return key
  }
  if (address && file.address && file.address !== address) throw notFound(statedAddresses(file))
  if (file.kind === 'presale') return openPresaleFile(file, password, options)
  const { plaintext, spareKey } = await unseal(file.envelope, password, options)
  try {
    return keyInPlaintext(plaintext, file)
  } finally {
    plaintext.fill(0)
    spareKey.fill(0)
  }
}

/** The keys of an HD keystore, once each of its accounts has been derived and compared. */
export async function unlockTree(file: HdFile, password: Password, options: PasswordOptions) {
  const { plaintext, spareKey } = await unseal(file.envelope, password, options)
  try {
    return await treeInPlaintext(plaintext, file, options.signal)
  } finally {
    plaintext.fill(0)
    spareKey.fill(0)
  }
}

export async function treeInPlaintext(
  plaintext: Uint8Array,
  file: HdFile,
  signal: AbortSignal | undefined,
): Promise<KeyTree> {
  const root = parseExtendedKey(plaintext, file.rootPath)
  if (!root)
    throw damaged('crypto', 'does not decrypt to an extended key, though the password is right')
  const tree = keyTree(root, file.rootPath, 'keystore')
  try {
    // The MAC covers neither the paths nor the addresses.
    for (const [i, { path, address }] of file.accounts.entries()) {
      if (i % 16 === 15) await sleep(0, signal)
      const derived = addressAt(tree, path)
      if (derived !== address) throw addressMismatch(address, derived)
    }
    return tree
  } catch (error) {
    tree.destroy()
    throw error
  }
}

export function chooseAccount(
  accounts: readonly StoredAccount[],
  address: Address | undefined,
): StoredAccount {
  const chosen = accounts.find((account) => account.address === (address ?? account.address))
  if (chosen && (address || accounts.length === 1)) return chosen
  const addresses = accounts.map((account) => account.address)
  if (!chosen) throw notFound(addresses)
  const message = `The keystore holds ${addresses.length} accounts; choose one by its address (see keystoreAddresses)`
  throw new EthwrightError('keystore.account-required', message, { addresses })
}

export function notFound(addresses: readonly Address[]) {
  const held = addresses.length === 1 ? addresses[0] : `${addresses.length} accounts`
  const message = `The keystore does not hold the account that was asked for; it holds ${held}`
  return new EthwrightError('keystore.account-not-found', message, { addresses })
}
