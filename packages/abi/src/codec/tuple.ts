import { describeValue, escapeText } from '@ethwright/primitives/core'
import { isRecord } from '@ethwright/primitives/internal'
import { atIndex, encodeSequence, toList } from './array.js'
import { type Codec, type Reader, WORD } from './codec.js'
import { problem, within } from './path.js'
import { claim, countValues, readMember } from './reader.js'

/** The codec of a struct or of a list of parameters. */
export interface TupleCodec extends Codec {
  readonly members: readonly Codec[]
  readonly names: readonly string[]
  /** The members' encoding, from an array or an object. Errors' paths begin with `path`. */
  write(values: unknown, path: string): string
  /** The members at `at`, as an array or in the tuple's own shape. */
  read(reader: Reader, at: number, path: string, asArray?: boolean): unknown
}

/** `names` has an empty string for each member that has no name. */
export function tupleCodec(members: readonly Codec[], names: readonly string[]): TupleCodec {
  const dynamic = members.some((member) => member.dynamic)
  const headSize = members.reduce((sum, member) => sum + member.size, 0)
  const keys = new Set(names)
  const named = keys.size === names.length && !keys.has('')
  const hasProto = keys.has('__proto__')
  const codecAt = (i: number) => members[i] as Codec
  const segmentAt = (i: number) => (names[i] ? `.${escapeText(names[i])}` : atIndex(i))

  function valuesOf(value: unknown): readonly unknown[] {
    if (!named || !isRecord(value)) return toList(value, members.length)
    for (const key of Object.keys(value)) {
      if (keys.has(key)) continue
      const message = `${describeValue(key)} is not one of (${escapeText(names.join(', '))})`
      throw problem('abi.invalid-value', message)
    }
    return names.map((name, i) => {
      if (!Object.hasOwn(value, name))
        throw problem('abi.invalid-value', 'is missing', segmentAt(i))
      return value[name]
    })
  }

  function encode(value: unknown, inPlace?: boolean): string {
    return encodeSequence(valuesOf(value), headSize, inPlace, codecAt, segmentAt)
  }

  function emptyObject(): object {
    // Once `__proto__` is an own key, assigning to it no longer sets the prototype.
    return hasProto ? { ['__proto__']: 0 } : {}
  }

  function decodeMembers(reader: Reader, start: number, asObject: boolean): unknown {
    const values = (asObject ? emptyObject() : []) as Record<string, unknown>
    let i = 0
    try {
      for (let at = start; i < members.length; i++) {
        const member = members[i] as Codec
        const value = readMember(reader, member, at, start, headSize)
        // Two stores, so that the engine can specialise each.
        if (asObject) values[names[i] as string] = value
        else values[i] = value
        at += member.size
      }
    } catch (error) {
      throw within(segmentAt(i), error)
    }
    return values
  }

  return {
    type: `(${members.map((member) => member.type).join()})`,
    dynamic,
    size: dynamic ? WORD : headSize,
    encode,
    decode(reader, at) {
      countValues(reader, 3)
      if (dynamic) claim(reader, at, headSize)
      return decodeMembers(reader, at, named)
    },
    members,
    names,
    write(values, path) {
      try {
        return encode(values)
      } catch (error) {
        throw within(path, error)
      }
    },
    read(reader, at, path, asArray) {
      try {
        claim(reader, at, headSize)
        return decodeMembers(reader, at, named && !asArray)
      } catch (error) {
        throw within(path, error)
      }
    },
  }
}
