import type { Abi, AbiParameter, ParseAbiParameters } from 'abitype'
import { atIndex } from '../codec/array.js'
import { compileParameters } from '../codec/compile.js'
import { invalidAbi, pastLimit } from '../codec/path.js'
import { normalizeItem } from '../normalize.js'
import type { ParseDeclarations } from '../types/declarations.js'
import { readParameters } from './parameter.js'
import { createResolver, indexTypes } from './resolve.js'
import { createCounter, type Scanner, scan } from './scanner.js'
import { readSource, type Source } from './source.js'

/** @limit Size of a human-readable ABI, in characters. */
const MAX_LENGTH = 4_194_304
/** @limit Size of a human-readable ABI, in strings or in items. */
const MAX_ITEMS = 65_536

/** The items of human-readable signatures, or `Abi` where they are not known to the compiler. */
export type ParsedAbi<Signatures> = Signatures extends readonly string[]
  ? OrElse<ParseDeclarations<Signatures>, Abi>
  : Abi

/** The parameters in a human-readable list, as far as they are known to the compiler. */
export type ParsedParameters<Text extends string> = OrElse<
  ParseAbiParameters<Text>,
  readonly AbiParameter[]
>

type OrElse<Parsed, Wide> = [Parsed] extends [never] ? Wide : Parsed extends Wide ? Parsed : Wide

/**
 * The ABI that Solidity-like signatures declare. Structs, enums and value types may be declared
 * anywhere among them, and one string may hold several declarations, or whole interfaces.
 *
 * @example
 * parseAbi(['function balanceOf(address owner) view returns (uint256)'])
 */
export function parseAbi<const Signatures extends readonly string[] | string>(
  signatures: Signatures,
): ParsedAbi<Signatures>
export function parseAbi(signatures: readonly string[] | string): Abi {
  const source: Source = { items: [], types: [] }
  for (const scanner of scanAll(signatures, 'signatures')) readSource(scanner, source)
  if (source.items.length > MAX_ITEMS) throw pastLimit(MAX_ITEMS, 'items', 'signatures')
  const resolve = createResolver(indexTypes(source.types))
  return source.items.map(({ path, scope, type, name, inputs, outputs, modifiers }) => {
    const stateMutability = modifiers.includes('constant')
      ? 'view'
      : modifiers.find((word) => ['pure', 'view', 'payable'].includes(word))
    const item = {
      type,
      name,
      inputs: resolve(inputs, path, scope),
      outputs: resolve(outputs, path, scope),
    }
    const anonymous = modifiers.includes('anonymous') || undefined
    return normalizeItem({ ...item, stateMutability, anonymous }, path)
  })
}

/**
 * The parameters in a comma-separated list.
 *
 * @example
 * parseAbiParameters('address to, (uint256 id, bytes data)[] items')
 */
export function parseAbiParameters<const Text extends string>(text: Text): ParsedParameters<Text>
export function parseAbiParameters(text: string): readonly AbiParameter[] {
  if (typeof text !== 'string') throw invalidAbi('a string', text, 'parameters')
  const scanner = scanAll(text, 'parameters')[0] as Scanner
  const written = readParameters(scanner, true, 0)
  if (scanner.peek()) throw scanner.unexpected('"," or the end')
  const parameters = createResolver()(written, 'parameters')
  compileParameters(parameters, 'parameters')
  return parameters
}

function scanAll(texts: readonly string[] | string, name: string): Scanner[] {
  const list = typeof texts === 'string' ? [texts] : texts
  if (!Array.isArray(list)) throw invalidAbi('an array of strings', list, name)
  if (list.length > MAX_ITEMS) throw pastLimit(MAX_ITEMS, 'items', name)
  const count = createCounter()
  let length = 0
  return Array.from(list, (text, i) => {
    const path = list === texts ? name + atIndex(i) : name
    if (typeof text !== 'string') throw invalidAbi('a string', text, path)
    length += text.length + 1
    if (length > MAX_LENGTH) throw pastLimit(MAX_LENGTH, 'characters', name)
    return scan(text, path, count)
  })
}
