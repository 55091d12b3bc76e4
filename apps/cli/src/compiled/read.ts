import { readdir, stat } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { type Abi, loadAbi } from '@ethwright/abi'
import { decodeJson, isError } from '@ethwright/primitives'
import { Failure } from '../failure.js'
import { MAX_INPUT, readInput } from '../input/file.js'

/** A compiled contract, or an ABI by itself. */
export interface Artifact {
  readonly name: string
  /** Its source's path in the project, as far as the file tells. */
  readonly source: string
  /** What else its file's name says, such as the version of the compiler. */
  readonly variant: string
  readonly file: string
  /** Whether its file was named, and not found in a folder. */
  readonly isNamed: boolean
  readonly abi: Abi
  /** How many items of the file's ABI cannot be used. */
  readonly oddItems: number
  readonly bytecode: string
  /** The libraries that its code calls, by source and name. */
  readonly linkReferences: Readonly<Record<string, Readonly<Record<string, readonly never[]>>>>
}

/** @limit Files and folders that `abi types` looks through. */
const MAX_ENTRIES = 100_000

const NOT_ARTIFACTS = new Set(['build-info', 'cache', 'node_modules'])
const PLACEHOLDER = /__[ -~]{36}__/g

/** The artifacts in files and folders. In a folder, JSON of other kinds is passed over. */
export async function readArtifacts(paths: readonly string[]): Promise<Artifact[]> {
  const artifacts: Artifact[] = []
  for (const path of paths) {
    const isFolder = (await stat(path).catch(() => undefined))?.isDirectory()
    for (const file of isFolder ? await listFiles(path) : [path]) {
      const artifact = await readArtifact(file, !isFolder)
      if (artifact) artifacts.push(artifact)
    }
  }
  return artifacts
}

/** The JSON files under `root`. Links to folders are not followed, since they may form a loop. */
async function listFiles(root: string): Promise<string[]> {
  const files = new Set<string>()
  const folders = [root]
  let count = 0
  for (const folder of folders) {
    const entries = await readdir(folder, { withFileTypes: true }).catch(({ code }) => {
      throw new Failure(`Could not read the folder ${folder} (${code})`)
    })
    count += entries.length
    if (count > MAX_ENTRIES) throw new Failure(`${root} holds more than ${MAX_ENTRIES} files`)
    for (const entry of entries) {
      if (entry.name.startsWith('.') || NOT_ARTIFACTS.has(entry.name)) continue
      if (entry.isDirectory()) folders.push(join(folder, entry.name))
      else if (/\.json$/i.test(entry.name)) files.add(join(folder, entry.name))
    }
  }
  // Foundry can write a part of an artifact again beside it, as `Token.abi.json`.
  const isRepeat = (file: string) =>
    file.endsWith('.abi.json') && files.has(file.replace(/\.abi\.json$/, '.json'))
  return [...files].filter((file) => !isRepeat(file)).sort()
}

async function readArtifact(file: string, isNamed: boolean): Promise<Artifact | undefined> {
  const bytes = await readInput(file)
  try {
    const json = Object(decodeJson(bytes, { name: 'It', maxSize: MAX_INPUT }))
    const isArtifact = Array.isArray(json) ? json.some(isAbiItem) : json.abi !== undefined
    if (!isNamed && !isArtifact) return undefined
    const abi = loadAbi(bytes)
    const oddItems = countOdd(json.abi ?? json, abi)
    return { ...identify(json, file), file, isNamed, abi, oddItems, ...readCode(json) }
  } catch (error) {
    if (isError(error, 'abi.ambiguous')) {
      throw new Failure(`${file} holds several contracts; give the artifact of each`)
    }
    throw error instanceof Error ? new Failure(`${file}: ${error.message}`) : error
  }
}

function isAbiItem(item: unknown): boolean {
  if (typeof item === 'string') return /^\s*(function|event|error) /.test(item)
  return Array.isArray(Object(item).inputs)
}

/** `loadAbi` marks an item that it cannot code, and drops one that has no proper name or type. */
function countOdd(given: unknown, abi: Abi): number {
  const isJson = Array.isArray(given) && typeof given[0] !== 'string'
  const dropped = isJson ? given.length - abi.length : 0
  return dropped + abi.filter((item) => 'unusable' in item).length
}

/** Hardhat states the name and source, and Foundry has them in the compiler's metadata. */
function identify(json: Record<string, unknown>, file: string) {
  const [stem = '', ...rest] = basename(file)
    .replace(/\.json$/i, '')
    .split('.')
  const [target] = Object.entries(Object(Object(json.metadata).settings?.compilationTarget))
  const folder = basename(dirname(file))
  const name = firstText(json.contractName, target?.[1], stem)
  if (!name || (file === '-' && name === stem))
    throw new Failure("It does not say the contract's name")
  const source = firstText(json.sourceName, target?.[0], Object(json.ast).absolutePath) ?? folder
  return { name, source: source.replaceAll('\\', '/'), variant: rest.join('.') }
}

function firstText(...values: unknown[]): string | undefined {
  return values.find((value): value is string => typeof value === 'string' && value !== '')
}

function readCode(json: Record<string, unknown>): Pick<Artifact, 'bytecode' | 'linkReferences'> {
  const code = json.bytecode ?? Object(json.evm).bytecode ?? Object(json.data).bytecode ?? ''
  const text: unknown = typeof code === 'string' ? code : Object(code).object
  const digits = typeof text === 'string' ? text.trim().replace(/^0x/, '') : undefined
  if (
    digits === undefined ||
    digits.length % 2 ||
    /[^0-9a-f]/i.test(digits.replace(PLACEHOLDER, ''))
  ) {
    throw new Failure('Its bytecode is not hex')
  }
  // Linking needs only the names.
  const sources = Object.entries(Object(json.linkReferences ?? Object(code).linkReferences))
  const namesOf = (libraries: unknown) => Object.keys(Object(libraries)).map((name) => [name, []])
  const linkReferences = Object.fromEntries(
    sources.map(([source, libraries]) => [source, Object.fromEntries(namesOf(libraries))]),
  )
  return { bytecode: `0x${digits}`, linkReferences }
}
