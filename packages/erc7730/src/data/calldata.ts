import {
  type AbiFunction,
  type AbiParameter,
  decodeParameters,
  encodeParameters,
  rawStringBytes,
} from '@ethwright/abi'
import { type Hex, isError } from '@ethwright/primitives/core'
import { type DescriptionWarning, warning } from '../description.js'
import { childrenOf, type Datum, isAtom, typedAtom } from './datum.js'

/** The arguments of a call, unless they cannot be read for certain, and what is odd about its bytes. */
export interface DecodedArguments {
  readonly root: Datum | undefined
  readonly warnings: readonly DescriptionWarning[]
}

/** Decodes calldata, and encodes the result again to learn whether it accounts for every byte. */
export function decodeArguments(item: AbiFunction, data: Hex): DecodedArguments {
  const encoded: Hex = `0x${data.slice(10)}`
  const types = item.inputs.map(withoutNames)
  const unaccounted = (text: string) => [warning('unaccounted-calldata', 'data', text)]
  let root: Datum
  let expected: Hex
  try {
    // Dirty padding is refused: one contract masks it, and another reads the whole word.
    root = structDatum(item.inputs, decodeParameters(types, encoded), item.name)
    expected = encodeParameters(types, childrenOf(root).map(encodable))
  } catch (error) {
    if (!isError(error)) throw error
    const text = `is not a valid encoding of the arguments of ${item.name}, so none is shown`
    return { root: undefined, warnings: unaccounted(text) }
  }
  if (encoded === expected) return { root, warnings: [] }
  const text = encoded.startsWith(expected)
    ? `has ${(encoded.length - expected.length) / 2} bytes after the arguments, which are not shown`
    : 'is not laid out in the standard way, so the contract may read more than is shown'
  return { root, warnings: unaccounted(text) }
}

/** Tuples without names decode to arrays, whatever names they had. */
function withoutNames(parameter: AbiParameter): AbiParameter {
  const { type } = parameter
  if (!('components' in parameter)) return { type }
  return { type, components: parameter.components.map(withoutNames) }
}

function structDatum(
  parameters: readonly AbiParameter[],
  values: readonly unknown[],
  path: string,
): Datum {
  const members = new Map<string, Datum>()
  for (const [i, parameter] of parameters.entries()) {
    // A member with no name of its own goes by its position, so that none is lost.
    const name = parameter.name && !members.has(parameter.name) ? parameter.name : `${i}`
    members.set(name, toDatum(parameter, values[i], `${path}.${name}`))
  }
  return { kind: 'struct', path, members }
}

function toDatum(parameter: AbiParameter, value: unknown, path: string): Datum {
  const { type } = parameter
  if (type.endsWith(']')) {
    const item = { ...parameter, type: type.slice(0, type.lastIndexOf('[')) }
    const items = (value as unknown[]).map((each, i) => toDatum(item, each, `${path}[${i}]`))
    return { kind: 'array', path, items }
  }
  if ('components' in parameter) return structDatum(parameter.components, value as unknown[], path)
  return typedAtom(type, value, path)
}

function encodable(datum: Datum): unknown {
  if (!isAtom(datum)) return childrenOf(datum).map(encodable)
  return datum.kind === 'string' ? rawStringBytes(datum.value) : datum.value
}
