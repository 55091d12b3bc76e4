import { describeValue, escapeText, type Hex, keccak256, toHex } from '@ethwright/primitives/core'
import { atIndex } from './codec/array.js'
import { contentOf } from './codec/bytes.js'
import type { Codec } from './codec/codec.js'
import { invalidValue, problem, within } from './codec/path.js'
import type { IndexedHash } from './types/values.js'

/** The `topics` of a log filter: at each position one topic, any of several, or `null` for any. */
export type Topics = (Hex | Hex[] | null)[]

/** An event's indexed parameter. */
export interface Indexed {
  readonly name: string
  readonly codec: Codec
}

const isArrayOrTuple = (type: string) => type.endsWith(']') || type.endsWith(')')

/** Whether a topic holds the hash of a value of this type, and not the value. */
export function isHashed({ type, dynamic }: Codec): boolean {
  return dynamic || isArrayOrTuple(type)
}

/** One position for each of `parameters`, from an object by their names or an array in order. */
export function filterToTopics(parameters: readonly Indexed[], filter: unknown): Topics {
  const values = valuesOf(parameters, filter ?? [])
  return parameters.map(({ name, codec }, i) => {
    try {
      return positionOf(codec, values[i])
    } catch (error) {
      throw within(name ? `.${escapeText(name)}` : atIndex(i), error)
    }
  })
}

function valuesOf(parameters: readonly Indexed[], filter: unknown): readonly unknown[] {
  if (Array.isArray(filter)) {
    if (filter.length <= parameters.length) return filter
    const counts = `${parameters.length} indexed parameters, got ${filter.length} values`
    throw problem('abi.invalid-value', `the event has ${counts}`)
  }
  if (typeof filter !== 'object') throw invalidValue('an object or an array', filter)
  const given = new Map(Object.entries(filter as object))
  for (const key of given.keys()) {
    if (key && parameters.filter(({ name }) => name === key).length === 1) continue
    // Dropping the key would quietly match more logs than were asked for.
    const message = `${describeValue(key)} does not name an indexed parameter, so nodes cannot filter by it`
    throw problem('abi.invalid-value', message)
  }
  return parameters.map(({ name }) => given.get(name))
}

function positionOf(codec: Codec, value: unknown): Topics[number] {
  if (value === undefined || value === null) return null
  if (!Array.isArray(value)) return toTopic(codec, value)
  if (isArrayOrTuple(codec.type)) {
    // An array is one value of an array or tuple type if it can be, and else a list of them.
    try {
      return toTopic(codec, value)
    } catch (error) {
      if (!value.length || value.some((item) => typeof item !== 'object')) throw error
    }
  }
  if (!value.length) {
    throw problem('abi.invalid-value', 'nodes would take an empty list to match every log')
  }
  return Array.from(value, (alternative, i) => {
    try {
      return toTopic(codec, alternative)
    } catch (error) {
      throw within(atIndex(i), error)
    }
  })
}

function toTopic(codec: Codec, value: unknown): Hex {
  if (!isHashed(codec)) return `0x${codec.encode(value)}`
  const marked = value as Partial<IndexedHash> | null | undefined
  if (marked?.indexed === true) return toHex(marked.hash as Hex, '.hash', 32)
  const { type } = codec
  if (type === 'bytes' || type === 'string') return keccak256(contentOf(type, value))
  return keccak256(`0x${codec.encode(value, true)}`)
}
