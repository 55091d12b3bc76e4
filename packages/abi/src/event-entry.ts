import { type BytesLike, type Hex, toHex } from '@ethwright/primitives/core'
import type { AbiEvent } from 'abitype'
import type { Codec } from './codec/codec.js'
import { invalidValue } from './codec/path.js'
import { type DecodeOptions, openReader } from './codec/reader.js'
import { type TupleCodec, tupleCodec } from './codec/tuple.js'
import { cachePerItem } from './item-cache.js'
import type { Entry } from './lookup.js'
import { identify } from './signature.js'
import { type Indexed, isHashed } from './topics.js'

/** The parts of a log that decoding needs. */
export interface EncodedLog {
  readonly topics: readonly BytesLike[]
  readonly data: BytesLike
}

/** A prepared event. */
export interface EventEntry extends Entry {
  readonly item: AbiEvent
  readonly name: string
  readonly anonymous: boolean
  readonly indexed: readonly Indexed[]
  readonly topicCount: number
  /** All the arguments, whether they come from topics or from data. */
  readonly args: TupleCodec
}

export const prepareEvent = /* @__PURE__ */ cachePerItem((item: AbiEvent): EventEntry => {
  const { inputs, signature, hash } = identify(item)
  const anonymous = item.anonymous === true
  const indexed: Indexed[] = []
  let topicCount = anonymous ? 0 : 1
  const members = inputs.members.map((codec, i) => {
    if (!item.inputs[i]?.indexed) return codec
    indexed.push({ name: inputs.names[i] as string, codec })
    return topicCodec(codec, topicCount++)
  })
  const args = tupleCodec(members, inputs.names)
  const layout = `${item.name}${args.type}${anonymous ? ' anonymous' : ''}`
  return {
    item,
    name: item.name,
    signature,
    id: hash,
    layout,
    anonymous,
    indexed,
    topicCount,
    args,
  }
})

/** A member that takes no room in the log's data, and reads a topic instead. */
function topicCodec(codec: Codec, position: number): Codec {
  const hashed = isHashed(codec)
  return {
    type: `${codec.type} indexed`,
    dynamic: false,
    size: 0,
    encode: () => '',
    decode({ topics, lenient }) {
      const hex = toHex(topics?.[position] as Hex, '', 32)
      if (hashed) return { indexed: true, hash: hex }
      return codec.decode({ hex, lenient, topics, claimed: 0, values: 0 }, 2)
    },
  }
}

export function topicsOf(log: EncodedLog): readonly BytesLike[] {
  if (Array.isArray(log?.topics)) return log.topics
  throw invalidValue('an array', log?.topics, 'log.topics')
}

/** The first topic in lowercase, or `0x` if there is none. */
export function firstTopic(topics: readonly BytesLike[]): Hex {
  return topics.length ? toHex(topics[0] as Hex, 'log.topics[0]', 32) : '0x'
}

export function decodeArgs(
  entry: EventEntry,
  log: EncodedLog,
  options: DecodeOptions | undefined,
): unknown {
  return entry.args.read(openReader(log.data, options, log.topics), 2, entry.name)
}
