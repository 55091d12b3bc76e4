import { arrayCodec, atIndex } from './array.js'
import { bytesCodec } from './bytes.js'
import type { Codec } from './codec.js'
import { invalidAbi, pastLimit, within } from './path.js'
import { type TupleCodec, tupleCodec } from './tuple.js'
import { addressCodec, boolCodec, fixedBytesCodec, integerCodec } from './word.js'

/** @limit Nesting of arrays and tuples in an ABI type, in levels. */
export const MAX_DEPTH = 64
/** @limit Size of one list of ABI parameters, in types, counting those inside tuples and arrays. */
const MAX_TYPES = 65_536

/** Integers up to this width are decoded to a `number`, as abitype types them. */
const MAX_NUMBER_BITS = 48

/** The codec of a list of parameters, which are checked on the way. Errors begin with `path`. */
export function compileParameters(parameters: unknown, path: string): TupleCodec {
  return compileTuple(parameters, path, 0, { types: 0 })
}

function compileTuple(
  parameters: unknown,
  path: string,
  depth: number,
  count: { types: number },
): TupleCodec {
  if (!Array.isArray(parameters)) throw invalidAbi('an array of parameters', parameters, path)
  const members: Codec[] = []
  const names: string[] = []
  try {
    for (const parameter of parameters) {
      const name = parameter?.name ?? ''
      if (typeof name !== 'string') throw invalidAbi('a name', name)
      names.push(name)
      members.push(compileType(parameter?.type ?? parameter, parameter?.components, depth, count))
    }
  } catch (error) {
    throw within(path + atIndex(members.length), error)
  }
  return tupleCodec(members, names)
}

function compileType(
  type: unknown,
  components: unknown,
  depth: number,
  count: { types: number },
): Codec {
  if (depth > MAX_DEPTH) throw pastLimit(MAX_DEPTH, 'levels of nesting')
  if (++count.types > MAX_TYPES) throw pastLimit(MAX_TYPES, 'types')
  if (type === 'tuple') return compileTuple(components, '.components', depth + 1, count)
  if (typeof type === 'string') {
    const elementary = elementaryCodec(type)
    if (elementary) return elementary
    const suffix = /\[(0|[1-9]\d{0,9})?\]$/.exec(type)
    if (suffix) {
      const item = compileType(type.slice(0, suffix.index), components, depth + 1, count)
      // Solidity has no such array, and no amount of data would bound its length.
      if (!item.size) throw invalidAbi('an array of items that take up space', type)
      return arrayCodec(item, suffix[1] ? Number(suffix[1]) : undefined)
    }
  }
  throw invalidAbi('a Solidity type', type)
}

// Only valid names get in, and there are some five thousand of those.
const elementaryCodecs = /* @__PURE__ */ new Map<string, Codec>()

/** The codec of a type that is neither an array nor a tuple, if `type` names one. */
export function elementaryCodec(type: string): Codec | undefined {
  let codec = elementaryCodecs.get(type)
  if (!codec) {
    codec = createElementary(type)
    if (codec) elementaryCodecs.set(type, codec)
  }
  return codec
}

function createElementary(type: string): Codec | undefined {
  if (type === 'address') return addressCodec()
  if (type === 'bool') return boolCodec()
  if (type === 'bytes' || type === 'string') return bytesCodec(type)
  // An address and a selector.
  if (type === 'function') return fixedBytesCodec(type, 24)
  if (/^u?int$/.test(type)) return createElementary(`${type}256`)
  if (/^u?fixed$/.test(type)) return createElementary(`${type}128x18`)

  const [, kind = '', width, decimals] =
    /^(bytes|u?int|u?fixed)([1-9]\d*)(?:x(0|[1-9]\d?))?$/.exec(type) ?? []
  const size = Number(width)
  if (kind === 'bytes') {
    return size <= 32 && decimals === undefined ? fixedBytesCodec(type, size) : undefined
  }
  if (!(size <= 256 && size % 8 === 0)) return undefined
  // A fixed-point value is coded as the integer that its digits spell.
  if (kind.endsWith('fixed')) {
    return Number(decimals) <= 80 ? integerCodec(type, size, false) : undefined
  }
  return decimals === undefined ? integerCodec(type, size, size <= MAX_NUMBER_BITS) : undefined
}
