import { type Address, EthwrightError, isError } from '@ethwright/primitives'
import { isRecord } from '@ethwright/primitives/internal'
import { EXTENDED_KEY_SIZE } from '../hd/extended-key.js'
import {
  formatPath,
  isNamedScheme,
  isWithin,
  type Path,
  type PathScheme,
  parsePath,
} from '../hd/path.js'
import { encodeDocument, newId } from './document.js'
import { type Envelope, readEnvelope, writeEnvelope } from './envelope.js'
import { damaged, type Field, member, readAddress, readItems, readText } from './fields.js'

/** An HD keystore, ours or web3swift's: an encrypted extended key, and its accounts in the clear. */
export interface HdFile {
  readonly kind: 'hd'
  readonly id: string
  /** Where the extended key stands below the master key. */
  readonly rootPath: Path
  /** Without one, as in web3swift's files, accounts are the children of the extended key. */
  readonly scheme: Extract<PathScheme, string> | undefined
  readonly accounts: readonly StoredAccount[]
  readonly envelope: Envelope
}

export interface StoredAccount {
  readonly path: Path
  readonly address: Address
}

export const HD_FORMAT = 'ethwright-hd'

// web3swift pads the extended key, under either cipher.
const PADDED_SIZE = 96

/** @limit Accounts in an HD keystore, in accounts. */
const MAX_ACCOUNTS = 10_000

export function readHdFile(root: Field): HdFile {
  const { value: scheme } = member(root, 'scheme')
  if (scheme !== undefined && !isNamedScheme(scheme)) throw damaged('scheme', 'is not a known one')
  const rootPath = readPath(member(root, 'rootPath'))
  return { ...readAccounts(root, rootPath, listed(member(root, 'accounts'))), scheme }
}

export function readWeb3swiftFile(root: Field): HdFile {
  const rootPath = member(root, 'rootPath')
  const pairs = member(root, 'pathAddressPairs')
  const oldPairs = member(root, 'pathToAddress')
  return readAccounts(
    root,
    readPath({ ...rootPath, value: rootPath.value ?? "m/44'/60'/0'" }),
    pairs.value === undefined && oldPairs.value !== undefined ? mapped(oldPairs) : listed(pairs),
  )
}

export function writeHdFile(file: HdFile): string {
  return encodeDocument({
    format: HD_FORMAT,
    version: 1,
    id: file.id,
    rootPath: formatPath(file.rootPath),
    scheme: file.scheme,
    accounts: file.accounts.map(({ path, address }) => ({ path: formatPath(path), address })),
    crypto: writeEnvelope(file.envelope),
  })
}

export function checkAccountCount(count: number): void {
  if (count <= MAX_ACCOUNTS) return
  const message = `An HD keystore holds at most ${MAX_ACCOUNTS} accounts`
  throw new EthwrightError('keystore.limit', message, { limit: MAX_ACCOUNTS })
}

type Pair = readonly [path: Field, address: Field]

function readAccounts(root: Field, rootPath: Path, pairs: readonly Pair[]): HdFile {
  checkAccountCount(pairs.length)
  const accounts = pairs.map(([pathField, address]) => {
    const path = readPath(pathField)
    if (!isWithin(path, rootPath)) throw damaged(pathField.path, 'does not start with rootPath')
    return { path, address: readAddress(address) }
  })
  const { value: id } = member(root, 'id')
  return {
    kind: 'hd',
    id: typeof id === 'string' ? id : newId(),
    rootPath,
    scheme: undefined,
    accounts,
    envelope: readEnvelope(member(root, 'crypto'), EXTENDED_KEY_SIZE, PADDED_SIZE),
  }
}

function listed(list: Field): Pair[] {
  return readItems(list).map((item) => [member(item, 'path'), member(item, 'address')])
}

function mapped({ value, path }: Field): Pair[] {
  if (!isRecord(value)) throw damaged(path, 'is not an object')
  // Swift writes a dictionary in no particular order.
  const { compare } = new Intl.Collator('en', { numeric: true })
  return Object.keys(value)
    .sort(compare)
    .map((key) => [
      { value: key, path: `a path in ${path}` },
      { value: value[key], path: `an address in ${path}` },
    ])
}

function readPath(field: Field): Path {
  try {
    return parsePath(readText(field))
  } catch (error) {
    if (!isError(error, 'keystore.invalid-path')) throw error
    throw damaged(field.path, 'is not a derivation path')
  }
}
