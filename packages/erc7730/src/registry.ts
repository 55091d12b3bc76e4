import { type EthwrightError, type FileContents, isError } from '@ethwright/primitives/core'
import { type Descriptor, readDescriptor } from './descriptor/descriptor.js'
import { chainOfIncludes, merge, normalizePath } from './descriptor/includes.js'
import { type DescriptorFile, readFile } from './descriptor/json.js'
import { invalidArgument, pastLimit } from './errors.js'

/** Descriptors by their paths. Each is a file's text, its bytes, or the object parsed from it. */
export interface DescriptorFiles {
  readonly [path: string]: FileContents
}

/** Checked descriptors, for `describeTransaction` and `describeTypedData`. */
export interface Registry {
  /** The files that were left out, and why. */
  readonly problems: readonly { readonly path: string; readonly error: EthwrightError }[]
}

/** @limit Descriptors in a registry, in files. */
export const MAX_FILES = 16_384
/** @limit Size of a registry, counting a file again each time that it is included, in bytes. */
export const MAX_REGISTRY_SIZE = 67_108_864

const contents = /* @__PURE__ */ new WeakMap<Registry, readonly Descriptor[]>()

/**
 * Checks ERC-7730 descriptors and resolves their `includes` among them. Nothing is fetched. A bad
 * file is left out and listed in `problems`; if every file is bad, the first one's error is thrown.
 *
 * @example
 * const registry = createRegistry({ 'shop/calldata-Shop.json': text })
 */
export function createRegistry(files: DescriptorFiles): Registry {
  const sources = sourcesOf(files)
  let size = 0
  const opened = new Map<string, DescriptorFile | EthwrightError>()
  function open(path: string): DescriptorFile | undefined {
    if (!sources.has(path)) return undefined
    const file = opened.get(path) ?? attempt(() => readFile(sources.get(path) as object, path))
    opened.set(path, file)
    if (file instanceof Error) throw file
    size += file.size
    return file
  }

  const descriptors: Descriptor[] = []
  const problems: { path: string; error: EthwrightError }[] = []
  for (const path of sources.keys()) {
    const outcome = attempt(() => {
      const layers = chainOfIncludes(path, open).map(({ json }) => json)
      return readDescriptor(layers.reduceRight(merge), path)
    })
    if (outcome instanceof Error) problems.push({ path, error: outcome })
    else if (outcome) descriptors.push(outcome)
    if (size > MAX_REGISTRY_SIZE) throw pastLimit('The registry', MAX_REGISTRY_SIZE, 'bytes')
  }
  if (problems[0] && problems.length === sources.size) throw problems[0].error
  const registry = Object.freeze({ problems })
  contents.set(registry, descriptors)
  return registry
}

export function descriptorsOf(registry: Registry): readonly Descriptor[] {
  const descriptors = contents.get(registry)
  if (!descriptors) throw invalidArgument('registry', 'the result of createRegistry', registry)
  return descriptors
}

function sourcesOf(files: DescriptorFiles): Map<string, FileContents> {
  // A map or a promise has no keys, and would make an empty registry.
  if (Object.prototype.toString.call(files) !== '[object Object]') {
    throw invalidArgument('files', 'a plain object of descriptors by path', files)
  }
  const entries = Object.entries(files)
  if (entries.length > MAX_FILES) throw pastLimit('The registry', MAX_FILES, 'files')
  const sources = new Map<string, FileContents>()
  for (const [written, file] of entries) {
    const path = normalizePath(written)
    if (sources.has(path)) throw invalidArgument('files', 'each path once', written)
    sources.set(path, file)
  }
  return sources
}

function attempt<Result>(read: () => Result): Result | EthwrightError {
  try {
    return read()
  } catch (error) {
    if (isError(error)) return error
    throw error
  }
}
