import { createReadStream } from 'node:fs'
import { readdir, realpath, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import {
  EthwrightError,
  escapeText,
  type FileContents,
  isError,
  type SignalOptions,
  throwIfAborted,
} from '@ethwright/primitives/core'
import { decodeFile, isDescriptor, MAX_FILE_SIZE } from './descriptor/json.js'
import { checkOptions, invalidArgument, pastLimit } from './errors.js'
import { type DescriptorFiles, MAX_REGISTRY_SIZE } from './registry.js'

/** @limit Files and folders that `loadDescriptors` goes through. */
const MAX_ENTRIES = 65_536

/**
 * The descriptors in a folder and those below it, for `createRegistry`. Other JSON, such as the
 * public registry's tests and schemas, is passed over, as are hidden files and `node_modules`.
 *
 * @example
 * const registry = createRegistry(await loadDescriptors('clear-signing-erc7730-registry'))
 */
export async function loadDescriptors(
  folder: string | URL,
  options?: SignalOptions,
): Promise<DescriptorFiles> {
  checkOptions(options, ['signal'])
  const root = folder instanceof URL && folder.protocol === 'file:' ? fileURLToPath(folder) : folder
  if (typeof root !== 'string' || !root) throw invalidArgument('folder', 'a path', folder)

  const files: [string, FileContents][] = []
  let size = 0
  for await (const path of findJson(root, options?.signal)) {
    // One byte past the limit is enough for the file to be refused.
    const read = (file: string) => buffer(createReadStream(file, { end: MAX_FILE_SIZE }))
    const bytes = await reading(join(root, path), read)
    if (isOtherJson(bytes)) continue
    size += bytes.length
    if (size > MAX_REGISTRY_SIZE) throw pastLimit(root, MAX_REGISTRY_SIZE, 'bytes')
    files.push([path, bytes])
  }
  if (!files.length) throw unreadable(root, 'holds no ERC-7730 descriptor in a .json file')
  return Object.fromEntries(files)
}

/** The paths from `root` of the JSON files, in the same order on every machine. */
async function* findJson(root: string, signal: AbortSignal | undefined): AsyncGenerator<string> {
  const folders = ['']
  // A link may lead to a folder above it.
  const visited = new Set<string>()
  let entries = 0
  for (const folder of folders) {
    const real = await reading(join(root, folder), (path) => realpath(path))
    if (visited.has(real)) continue
    visited.add(real)
    for (const name of (await reading(real, (path) => readdir(path))).sort()) {
      throwIfAborted(signal)
      if (++entries > MAX_ENTRIES) throw pastLimit(root, MAX_ENTRIES, 'files and folders')
      if (name.startsWith('.') || name === 'node_modules') continue
      // A link that leads nowhere has no status.
      const status = await stat(join(real, name)).catch(() => undefined)
      if (status?.isDirectory()) folders.push(`${folder}${name}/`)
      else if (status?.isFile() && /\.json$/i.test(name)) yield `${folder}${name}`
    }
  }
}

/** A file that is not valid JSON may be a damaged descriptor, so it is kept for the registry to report. */
function isOtherJson(bytes: Uint8Array): boolean {
  try {
    return !isDescriptor(decodeFile(bytes, 'The file'))
  } catch (error) {
    if (isError(error)) return false
    throw error
  }
}

async function reading<Result>(path: string, read: (path: string) => Promise<Result>) {
  try {
    return await read(path)
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code === 'ENOENT') throw unreadable(path, 'does not exist', error)
    if (code === 'ENOTDIR') throw unreadable(path, 'is not a folder', error)
    throw unreadable(path, `cannot be read (${code})`, error)
  }
}

function unreadable(path: string, problem: string, cause?: unknown) {
  return new EthwrightError('erc7730.unreadable', escapeText(`${path} ${problem}`), { path }, cause)
}
