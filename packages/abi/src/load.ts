import {
  decodeJson,
  describeValue,
  EthwrightError,
  escapeText,
  type FileContents,
} from '@ethwright/primitives/core'
import { isRecord } from '@ethwright/primitives/internal'
import type { Abi } from 'abitype'
import { invalidAbi } from './codec/path.js'
import { loadItems } from './load-items.js'
import { parseAbi } from './text/parse.js'

/** Options of {@link loadAbi}. */
export interface LoadAbiOptions {
  /** Which contract to take from compiler output that holds several: `Name` or `File.sol:Name`. */
  readonly contract?: string | undefined
}

/** @limit Size of an ABI or artifact file, in bytes. */
const MAX_FILE_SIZE = 67_108_864

/**
 * Nearly all the values of a large artifact or build-info file are under these keys. solc's `AST`
 * is left out with the `sources` that hold it, since a contract may have that name.
 */
const SYNTAX_TREES = ['sources', 'ast', 'legacyAST', 'irAst', 'irOptimizedAst', 'legacyAssembly']

/**
 * The ABI in a JSON file, checked and in today's form. The file may be a bare array of items or of
 * signatures, a Hardhat, Foundry or Truffle artifact, solc's output or metadata, or an Etherscan
 * reply. An item that cannot be coded fails only when it is used.
 *
 * @example
 * loadAbi(await readFile('out/Token.sol/Token.json'))
 */
export function loadAbi(file: FileContents, options?: LoadAbiOptions): Abi {
  const found = findAbi(readJson(file), options?.contract)
  // Etherscan and old versions of solc give the ABI as JSON inside a JSON string.
  const items = typeof found === 'string' ? readJson(found) : found
  if (!Array.isArray(items)) throw invalidAbi('an array of items', items, 'abi')
  if (typeof items[0] === 'string') return parseAbi(items as string[])
  return loadItems(items)
}

function readJson(file: FileContents): unknown {
  return decodeJson(file, { name: 'The ABI', maxSize: MAX_FILE_SIZE, omit: SYNTAX_TREES })
}

function findAbi(json: unknown, contract: string | undefined): unknown {
  if (!isRecord(json)) return json
  const holder = isRecord(json.output) ? json.output : json
  if (holder.abi !== undefined) {
    const { contractName: name } = holder
    if (contract === undefined || typeof name !== 'string' || `:${contract}`.endsWith(`:${name}`))
      return holder.abi
    throw noContract(contract, [name])
  }
  if (isRecord(holder.contracts)) return chooseContract(holder.contracts, contract)
  if (json.result === undefined) {
    throw noAbi(
      'The file holds no ABI: expected an array, or an "abi", "contracts" or "result" key',
    )
  }
  // Etherscan's `getabi` gives the ABI as its result, and `getsourcecode` a list of contracts.
  const result: unknown = (Array.isArray(json.result) && json.result[0]?.ABI) || json.result
  if (typeof result !== 'string' || result.trimStart().startsWith('[')) return result
  // Only the start is shown, as some replies go on to quote the API key.
  const [reason = ''] = /^[A-Za-z /]{0,60}(?![^\s.,:(])/.exec(result) ?? []
  throw noAbi(`The explorer sent no ABI, but "${reason.trim()}"`)
}

function chooseContract(contracts: object, wanted: string | undefined): unknown {
  const abis = new Map<string, unknown>()
  for (const [key, value] of Object.entries(contracts)) {
    if (!isRecord(value)) continue
    // `--combined-json` keys a contract by `File.sol:Name`; standard JSON by file, then by name.
    if (value.abi !== undefined && !isRecord(value.abi)) abis.set(key, value.abi)
    for (const [name, inner] of Object.entries(value)) {
      if (isRecord(inner) && inner.abi !== undefined) abis.set(`${key}:${name}`, inner.abi)
    }
  }
  const all = [...abis.keys()]
  const candidates = all.filter((id) => wanted === undefined || `:${id}`.endsWith(`:${wanted}`))
  if (candidates.length === 1) return abis.get(candidates[0] as string)
  if (candidates.length) {
    const message = `The file holds several contracts; choose one with { contract }: ${listOf(candidates)}`
    throw new EthwrightError('abi.ambiguous', message, { candidates })
  }
  if (!all.length) throw noAbi('The compiler output holds no ABI; was "abi" among its outputs?')
  throw noContract(wanted, all)
}

function noContract(wanted: string | undefined, ids: readonly string[]) {
  return noAbi(`The file has no contract ${describeValue(wanted)}; it has ${listOf(ids)}`, ids)
}

function listOf(ids: readonly string[]): string {
  return escapeText(ids.slice(0, 20).join(', ')) + (ids.length > 20 ? ', …' : '')
}

function noAbi(message: string, contracts: readonly string[] = []) {
  return new EthwrightError('abi.no-abi', message, { contracts })
}
