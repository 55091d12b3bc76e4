import { type Address, describeValue, type FileContents } from '@ethwright/primitives'
import { isRecord } from '@ethwright/primitives/internal'
import { decodeDocument, notAKeystore } from './document.js'
import { damaged, type Field, member, unsupported } from './fields.js'
import { HD_FORMAT, type HdFile, readHdFile, readWeb3swiftFile } from './hd.js'
import { type PresaleFile, readPresaleFile } from './presale.js'
import { readSingleFile, type SingleFile } from './single.js'

export type KeystoreFile = SingleFile | PresaleFile | HdFile

/** Tells the formats apart, and checks all that can be checked without the password. */
export function parseKeystore(file: FileContents): KeystoreFile {
  const root: Field = { value: decodeDocument(file), path: '' }
  const get = (name: string) => member(root, name).value
  const version = get('version')
  const isVersion = (number: number) => version === number || version === `${number}`
  const crypto = get('crypto')

  if (get('format') === HD_FORMAT) {
    if (isVersion(1)) return readHdFile(root)
  } else if (get('encseed') !== undefined) return readPresaleFile(root)
  else if (crypto === undefined) {
    if (get('data') !== undefined && get('salt') !== undefined) {
      const problem =
        "looks like a browser wallet's vault; export the phrase or key from the wallet"
      throw unsupported('data', problem)
    }
    throw notAKeystore('it has no "crypto" field')
  } else if (isRecord(crypto) && isRecord(crypto.kdf) && 'checksum' in crypto) {
    const problem = "is an EIP-2335 file: it holds a validator's BLS key, which is not an account"
    throw unsupported('version', problem)
  } else if (get('isHDWallet') === true) {
    if (isVersion(3) || isVersion(4)) return readWeb3swiftFile(root)
  } else if (isVersion(3) || isVersion(1)) return readSingleFile(root, isVersion(1))

  if (version === undefined) throw damaged('version', 'is missing')
  throw unsupported('version', `has version ${describeValue(version)}, which cannot be read`)
}

export function statedAddresses(file: KeystoreFile): Address[] {
  if (file.kind === 'hd') return file.accounts.map(({ address }) => address)
  return file.address ? [file.address] : []
}

/**
 * The addresses that a keystore states, read without its password. Nothing vouches for them until
 * the file is opened. The list is empty for Foundry's files, which state none.
 */
export function keystoreAddresses(file: FileContents): Address[] {
  return statedAddresses(parseKeystore(file))
}
