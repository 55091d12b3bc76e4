import { readdir, readFile, stat } from 'node:fs/promises'
import { basename, join, resolve } from 'node:path'
import {
  type Address,
  describeValue,
  EthwrightError,
  escapeText,
  type FileContents,
  isError,
  toAddress,
} from '@ethwright/primitives'
import { decodeDocument, encodeDocument, MAX_FILE_SIZE } from '../file/document.js'
import { keystoreAddresses } from '../file/parse.js'
import { checkOptions, invalidOption } from '../options.js'
import { systemCode, writeNewFile } from './write.js'

/** A keystore file in a folder. */
export interface FolderEntry {
  /** The file's name, which is how Foundry names an account. */
  readonly name: string
  readonly path: string
  /** The addresses that the file states: one for geth's, none for Foundry's, several for an HD one. */
  readonly addresses: readonly Address[]
  /** The file's JSON, to pass to `keystoreSigner`. */
  readonly contents: string
}

/** Something in a folder that is not a keystore which can be read. */
export interface SkippedFile {
  readonly name: string
  readonly path: string
  readonly reason: string
}

/** What a folder holds, in order of name. */
export interface FolderListing {
  readonly keystores: FolderEntry[]
  readonly skipped: SkippedFile[]
}

/** Options of `KeystoreFolder.add`. */
export interface AddOptions {
  /** The file's name, as Foundry's `--account` takes it. By default, geth's `UTC--time--address`. */
  readonly name?: string | undefined
}

/** A folder of keystore files. Each call reads it afresh, and none needs a password. */
export interface KeystoreFolder {
  /** The keystores, and the files that were skipped. A folder that does not exist yet is empty. */
  list(): Promise<FolderListing>
  /**
   * The file that states `address`, or `null`. Foundry's state none: pick those from `list`. If two
   * state it, it throws `keystore.ambiguous`.
   */
  find(address: string): Promise<FolderEntry | null>
  /** Stores a keystore, atomically and with mode 0600. A name or address in use is refused. */
  add(file: FileContents, options?: AddOptions): Promise<FolderEntry>
}

/**
 * The keystores in a folder such as `~/.ethereum/keystore` or `~/.foundry/keystores`.
 *
 * @example
 * const entry = await keystoreFolder(path).find(address)
 */
export function keystoreFolder(path: string): KeystoreFolder {
  if (typeof path !== 'string' || !path) {
    throw invalidOption('path', `expected the path of a folder, got ${describeValue(path)}`)
  }
  if (/^~([/\\]|$)/.test(path)) {
    throw invalidOption('path', 'only a shell expands "~"; start the path with os.homedir()')
  }
  const folder = resolve(path)
  // One add at a time, so that two for the same account cannot both find it absent.
  let lastAdd: Promise<unknown> = Promise.resolve()
  return {
    list: () => list(folder),
    async find(address) {
      const wanted = toAddress(address)
      const { keystores } = await list(folder)
      const found = keystores.filter(({ addresses }) => addresses.includes(wanted))
      if (found.length < 2) return found[0] ?? null
      const paths = found.map((entry) => entry.path)
      const message = `${found.length} files state ${wanted}; keep one of ${escapeText(paths.join(', '))}`
      throw new EthwrightError('keystore.ambiguous', message, { paths })
    },
    async add(file, options) {
      checkOptions(options, ['name'])
      const keystore = describe(file)
      const name =
        options?.name === undefined ? gethName(keystore.addresses) : checkName(options.name)
      const added = lastAdd.then(() => add(folder, { name, path: join(folder, name), ...keystore }))
      lastAdd = added.catch(() => undefined)
      return added
    },
  }
}

function describe(file: FileContents) {
  const document = decodeDocument(file)
  // Written out again as plain UTF-8, since geth and Foundry read nothing else.
  return { addresses: keystoreAddresses(document), contents: encodeDocument(document) }
}

async function list(folder: string): Promise<FolderListing> {
  const names = await readdir(folder).catch((error) => {
    if (systemCode(error) === 'ENOENT') return []
    throw failed('read', folder, error)
  })
  const listing: FolderListing = { keystores: [], skipped: [] }
  for (const name of names.sort()) {
    const path = join(folder, name)
    const result = await read(path)
    if (typeof result === 'string') listing.skipped.push({ name, path, reason: result })
    else listing.keystores.push({ name, path, ...result })
  }
  return listing
}

/** A keystore, or the reason to skip the file. */
async function read(path: string) {
  if (isIgnored(basename(path))) return 'It is a hidden or backup file'
  try {
    // Links are followed, as mounted secrets are links. Reading a pipe would never end.
    const stats = await stat(path)
    if (!stats.isFile()) return 'It is not a regular file'
    if (stats.size > MAX_FILE_SIZE) return `It is larger than the limit of ${MAX_FILE_SIZE} bytes`
    return describe(await readFile(path))
  } catch (error) {
    return isError(error) ? error.message : `It could not be read (${systemCode(error)})`
  }
}

async function add(folder: string, entry: FolderEntry): Promise<FolderEntry> {
  const { keystores } = await list(folder)
  const wanted = new Set(entry.addresses)
  const holder = keystores.find(({ addresses }) => addresses.some((held) => wanted.has(held)))
  if (holder) throw exists(holder.path, 'already holds this account')
  try {
    await writeNewFile(entry.path, entry.contents)
    return entry
  } catch (error) {
    if (systemCode(error) === 'EEXIST') throw exists(entry.path, 'already exists')
    throw failed('write', entry.path, error)
  }
}

function gethName([address]: readonly Address[]): string {
  if (!address) throw invalidOption('name', 'is needed, as this keystore states no address')
  const time = new Date().toISOString().replaceAll(':', '-').replace('Z', '000000Z')
  return `UTC--${time}--${address.slice(2)}`
}

function checkName(name: string): string {
  const isPlain = typeof name === 'string' && /^[^/\\:\p{Cc}]+$/u.test(name)
  if (isPlain && !isIgnored(name)) return name
  const rule = 'a file name with no slash or colon, no "." first and no "~" last'
  throw invalidOption('name', `expected ${rule}, got ${describeValue(name)}`)
}

// As in geth: these are editors' backups, and writes that are under way.
const isIgnored = (name: string) => name.startsWith('.') || name.endsWith('~')

function exists(path: string, problem: string) {
  const message = `${escapeText(path)} ${problem}; nothing was written`
  return new EthwrightError('keystore.exists', message, { path })
}

function failed(action: string, path: string, cause: unknown) {
  const message = `Could not ${action} ${escapeText(path)} (${systemCode(cause)})`
  return new EthwrightError('keystore.io', message, { path }, cause)
}
