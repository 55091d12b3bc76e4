import { describeValue } from '@ethwright/primitives/core'
import type { Abi, AbiParameter, ParseAbi, ParseAbiParameters } from 'abitype'
import { atIndex } from '../codec/array.js'
import { compileParameters, elementaryCodec, MAX_DEPTH } from '../codec/compile.js'
import { invalidAbi, pastLimit, problem } from '../codec/path.js'
import { normalizeItem } from '../normalize.js'
import { type Declaration, readDeclaration, readParameters, type Written } from './grammar.js'
import { type Scanner, scan } from './scanner.js'

/** @limit Size of a human-readable ABI, in characters. */
const MAX_LENGTH = 4_194_304
/** @limit Size of a human-readable ABI once its structs are written out, in parameters. */
const MAX_PARAMETERS = 262_144

/** The items of human-readable signatures, or `Abi` where they are not known to the compiler. */
export type ParsedAbi<Signatures> = Signatures extends readonly string[]
  ? OrElse<ParseAbi<Signatures>, Abi>
  : Abi

/** The parameters in a human-readable list, as far as they are known to the compiler. */
export type ParsedParameters<Text extends string> = OrElse<
  ParseAbiParameters<Text>,
  readonly AbiParameter[]
>

type OrElse<Parsed, Wide> = [Parsed] extends [never] ? Wide : Parsed extends Wide ? Parsed : Wide

/**
 * The ABI that Solidity-like signatures declare. Structs may be declared anywhere among them, and
 * one string may hold several declarations.
 *
 * @example
 * parseAbi(['function balanceOf(address owner) view returns (uint256)'])
 */
export function parseAbi<const Signatures extends readonly string[] | string>(
  signatures: Signatures,
): ParsedAbi<Signatures>
export function parseAbi(signatures: readonly string[] | string): Abi {
  const declarations: Declaration[] = []
  for (const scanner of scanAll(signatures, 'signatures')) {
    while (scanner.peek()) {
      declarations.push(readDeclaration(scanner))
      scanner.take(';')
    }
  }
  const resolve = createResolver(declarations.filter(({ type }) => type === 'struct'))
  return declarations
    .filter(({ type }) => type !== 'struct')
    .map(({ path, type, name, inputs, outputs, modifiers }) => {
      const stateMutability = modifiers.includes('constant')
        ? 'view'
        : modifiers.find((word) => ['pure', 'view', 'payable'].includes(word))
      const item = { type, name, inputs: resolve(inputs, path), outputs: resolve(outputs, path) }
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
  const parameters = createResolver([])(written, 'parameters')
  compileParameters(parameters, 'parameters')
  return parameters
}

function scanAll(texts: readonly string[] | string, name: string): Scanner[] {
  const list = typeof texts === 'string' ? [texts] : texts
  if (!Array.isArray(list)) throw invalidAbi('an array of strings', list, name)
  let length = 0
  return Array.from(list, (text, i) => {
    const path = list === texts ? name + atIndex(i) : name
    if (typeof text !== 'string') throw invalidAbi('a string', text, path)
    length += text.length + 1
    if (length > MAX_LENGTH) throw pastLimit(MAX_LENGTH, 'characters', name)
    return scan(text, path)
  })
}

/** Gives the function that turns written parameters into JSON ones, with `structs` written out. */
function createResolver(structs: readonly Declaration[]) {
  const byName = new Map<string, readonly Written[]>()
  for (const { name, inputs, path } of structs) {
    if (byName.has(name) || elementaryCodec(name)) {
      throw problem('abi.invalid', `the type ${name} is already defined`, path)
    }
    byName.set(name, inputs)
  }
  // Structs that each hold two of the next would otherwise double in size at every level.
  let count = 0

  return function resolve(list: readonly Written[], path: string, depth = 0): AbiParameter[] {
    if (depth > MAX_DEPTH) throw pastLimit(MAX_DEPTH, 'levels; does a struct hold itself?', path)
    return list.map(({ base, suffix, name, indexed }) => {
      count += 1 + suffix.length / 2
      if (count > MAX_PARAMETERS) throw pastLimit(MAX_PARAMETERS, 'parameters', path)
      const labels = { ...(name && { name }), ...(indexed && { indexed }) }
      const members = typeof base === 'string' ? byName.get(base) : base
      if (members) {
        return { type: `tuple${suffix}`, ...labels, components: resolve(members, path, depth + 1) }
      }
      const codec = elementaryCodec(base as string)
      if (codec) return { type: codec.type + suffix, ...labels }
      const advice = 'declare it as a struct, or write an enum as uint8 and a contract as address'
      throw problem('abi.invalid', `${describeValue(base)} is not a Solidity type; ${advice}`, path)
    })
  }
}
