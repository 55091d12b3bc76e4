import {
  type BytesLike,
  describeValue,
  EthwrightError,
  escapeText,
  type Hex,
  isBytes,
  keccak256,
  textToBytes,
  toAddress,
  toHex,
} from '@ethwright/primitives/core'
import { invalidArgument, unexpected } from './errors.js'

/** Where solc left room for libraries, by source file and library name. Only the names are used. */
export type LinkReferences = Readonly<Record<string, Readonly<Record<string, unknown>>>>

/** Code as compilers write it: bytes, hex with or without `0x`, or solc's and Foundry's object. */
export type Bytecode =
  | string
  | Uint8Array
  | { readonly object: string; readonly linkReferences?: LinkReferences | undefined }

/** Code, and the libraries that it calls. */
export interface Linkable {
  readonly bytecode: Bytecode
  /** Addresses by full name (`'src/Math.sol:Math'`) or, with `linkReferences`, by name alone. */
  readonly libraries?: Readonly<Record<string, string>> | undefined
  readonly linkReferences?: LinkReferences | undefined
}

// A placeholder is as long as an address, and is the only thing in bytecode with an underscore.
const PLACEHOLDER = /__.{36}__/g

/**
 * Bytecode with the address of each library in its place. A library that is missing or not needed
 * is refused by name.
 *
 * @example
 * linkBytecode({ ...artifact, libraries: { Math: mathAddress } })
 */
export function linkBytecode(linkable: Linkable): Hex {
  const { bytecode, libraries, linkReferences } = { ...linkable }
  const compiled = typeof bytecode === 'object' && !isBytes(bytecode) ? bytecode : undefined
  const source = isBytes(bytecode) ? toHex(bytecode) : (compiled?.object ?? bytecode)
  if (typeof source !== 'string') throw unexpected('bytecode', 'hex or bytes', bytecode)
  const fullNames = Object.entries(linkReferences ?? compiled?.linkReferences ?? {}).flatMap(
    ([file, names]) => Object.keys(names ?? {}).map((name) => `${file}:${name}`),
  )
  const addresses = addressesByPlaceholder(libraries ?? {}, fullNames, source)
  const missing = new Set<string>()
  const linked = source.trim().replace(PLACEHOLDER, (placeholder) => {
    if (!addresses.has(placeholder)) missing.add(placeholder)
    return addresses.get(placeholder) ?? placeholder
  })
  if (missing.size) throw unlinked(missing, fullNames)
  return toHex((linked.startsWith('0x') ? linked : `0x${linked}`) as BytesLike, 'bytecode')
}

function addressesByPlaceholder(
  libraries: Readonly<Record<string, string>>,
  fullNames: readonly string[],
  source: string,
): Map<string, string> {
  const needed = new Set(source.match(PLACEHOLDER))
  const addresses = new Map<string, string>()
  for (const [name, address] of Object.entries(libraries)) {
    const path = `libraries[${describeValue(name)}]`
    const [fullName = name, other] = fullNames.filter((full) => full.endsWith(`:${name}`))
    if (other) throw invalidArgument(path, escapeText(`could be ${fullName} or ${other}`))
    const placeholder = placeholdersOf(fullName).find((each) => needed.has(each))
    if (!placeholder) {
      const hint = needed.size ? '; give its full name (file:Name), or linkReferences' : ''
      throw invalidArgument(path, `the bytecode has no place for this library${hint}`)
    }
    if (addresses.has(placeholder)) throw invalidArgument(path, 'this library is given twice')
    addresses.set(placeholder, toAddress(address, path).slice(2))
  }
  return addresses
}

/** The placeholder that solc writes since 0.5, and the one that it wrote before. */
function placeholdersOf(fullName: string): string[] {
  const hash = keccak256(textToBytes(fullName)).slice(2, 36)
  return [`__$${hash}$__`, `__${fullName.slice(0, 36).padEnd(36, '_')}__`]
}

function unlinked(placeholders: ReadonlySet<string>, fullNames: readonly string[]) {
  const names = new Map(
    fullNames.flatMap((name) => placeholdersOf(name).map((each) => [each, name] as const)),
  )
  const libraries = Array.from(placeholders, (each) => names.get(each) ?? each)
  const message = `The bytecode calls ${libraries.join(' and ')}; give each address in libraries`
  return new EthwrightError('contract.unlinked', escapeText(message), { libraries })
}
