import type { Hex } from '@ethwright/primitives/core'
import { atIndex } from './codec/array.js'
import { contentOf } from './codec/bytes.js'
import type { Codec } from './codec/codec.js'
import { compileParameters } from './codec/compile.js'
import { invalidAbi } from './codec/path.js'
import { tupleCodec } from './codec/tuple.js'
import type { InputValues, ParameterLike } from './types/values.js'

/**
 * The packed encoding of `values`, as `abi.encodePacked` gives it. Like Solidity, it refuses tuples
 * and arrays of dynamic items.
 *
 * @example
 * encodePacked(['uint16', 'string'], [1, 'hi']) // '0x00016869'
 */
export function encodePacked<const Types extends readonly ParameterLike[]>(
  types: Types,
  values: InputValues<Types>,
): Hex {
  const { members, names } = compileParameters(types, 'types')
  const packed = members.map((codec, i) => ({ ...codec, dynamic: false, encode: packer(codec, i) }))
  return `0x${tupleCodec(packed, names).write(values, 'values')}`
}

function packer({ type, encode }: Codec, index: number): Codec['encode'] {
  if (type === 'bytes' || type === 'string') return (value) => contentOf(type, value).slice(2)
  const holdsTuple = type.includes('(')
  const hasDynamicItems = /^(bytes|string)\[/.test(type) || type.includes('[][')
  if (holdsTuple || hasDynamicItems) {
    throw invalidAbi('a type that Solidity can pack', type, `types${atIndex(index)}`)
  }
  // The items of an array keep their padding.
  if (type.endsWith(']')) return (value) => encode(value, true)
  // Bytes fill a word from its start, and all other types from its end.
  const width = Number(/\d+/.exec(type)?.[0])
  if (type === 'function') return (value) => encode(value).slice(0, 48)
  if (type.startsWith('bytes')) return (value) => encode(value).slice(0, width * 2)
  if (type === 'address') return (value) => encode(value).slice(-40)
  if (type === 'bool') return (value) => encode(value).slice(-2)
  return (value) => encode(value).slice(-width / 4)
}
