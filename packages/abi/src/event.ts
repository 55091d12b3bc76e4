import { type BytesLike, EthwrightError, type Hex } from '@ethwright/primitives/core'
import type { Abi, AbiEvent } from 'abitype'
import { within } from './codec/path.js'
import type { DecodeOptions } from './codec/reader.js'
import {
  decodeArgs,
  type EncodedLog,
  type EventEntry,
  firstTopic,
  prepareEvent,
  topicsOf,
} from './event-entry.js'
import { entriesOf, lookUp, only } from './lookup.js'
import { filterToTopics, type Topics } from './topics.js'
import type { ImportedAbi, LooseAbi } from './types/imported.js'
import type {
  DecodedLog,
  EventArgsOf,
  EventItem,
  EventName,
  FilterOf,
  Known,
} from './types/items.js'

/** Builds filters for one event, and decodes its logs. */
export interface EventCodec<Item extends AbiEvent = AbiEvent> {
  /** The event's item in the ABI. */
  readonly item: Item
  /** The canonical signature, such as `Transfer(address,address,uint256)`. */
  readonly signature: string
  /** The hash of the signature: the first topic of its logs, unless the event is anonymous. */
  readonly topic: Hex
  /** The topics that match `filter`: for each indexed parameter a value, or an array of them. */
  encodeTopics(filter?: FilterOf<Item>): Topics
  /** The log's arguments: an object, or an array if any lacks a name. Other logs are refused. */
  decodeLog(log: EncodedLog, options?: DecodeOptions): EventArgsOf<Item>
}

/** With an ABI that was imported as JSON, names and values are checked only when it runs. */
export function abiEvent<const A extends LooseAbi>(
  abi: ImportedAbi<A>,
  nameOrSignature: string,
): EventCodec
/**
 * The codec of an event, found by its name, signature or topic. If that fits several, `decodeLog`
 * tells them apart by the log's topics, and the other members throw `abi.ambiguous` where they
 * would differ.
 *
 * @example
 * abiEvent(abi, 'Transfer').encodeTopics({ to: [alice, bob] })
 */
export function abiEvent<const A extends Abi, Name extends EventName<A>>(
  abi: A,
  nameOrSignature: Known<Name, EventItem<A, Name>>,
): EventCodec<EventItem<A, Name>>
export function abiEvent(abi: Abi, key: string): unknown {
  const entries = lookUp(abi, 'event', prepareEvent, key)
  if (entries.length === 1) {
    const entry = only(entries)
    return {
      item: entry.item,
      signature: entry.signature,
      topic: entry.id,
      encodeTopics: (filter) => encodeTopics(entry, filter),
      decodeLog(log, options) {
        if (!emits(entry, topicsOf(log))) throw otherLog(log, entry.layout)
        return decodeArgs(entry, log, options)
      },
    } satisfies EventCodec
  }
  return {
    get item() {
      return only(entries).item
    },
    get signature() {
      return agreed(entries, (entry) => entry.signature)
    },
    get topic() {
      return agreed(entries, (entry) => entry.id)
    },
    encodeTopics: (filter) => agreed(entries, (entry) => encodeTopics(entry, filter)),
    decodeLog(log, options) {
      const matches = entries.filter((entry) => emits(entry, topicsOf(log)))
      if (!matches.length) throw otherLog(log, entries.map(({ layout }) => layout).join(' or '))
      return decodeArgs(only(matches), log, options)
    },
  } satisfies EventCodec
}

/** The answer of the entries that can give one, if it is the same for all of those. */
function agreed<Answer>(entries: readonly EventEntry[], ask: (entry: EventEntry) => Answer) {
  const answers = new Map<string, EventEntry>()
  for (const entry of entries) {
    try {
      answers.set(JSON.stringify(ask(entry)), entry)
    } catch {
      // If every entry refuses, the first is asked again below, and throws.
    }
  }
  return ask(answers.size ? only([...answers.values()]) : (entries[0] as EventEntry))
}

function encodeTopics(entry: EventEntry, filter: unknown): Topics {
  try {
    const topics = filterToTopics(entry.indexed, filter)
    while (topics.at(-1) === null) topics.pop()
    return entry.anonymous ? topics : [entry.id, ...topics]
  } catch (error) {
    throw within(entry.name, error)
  }
}

function emits(entry: EventEntry, topics: readonly BytesLike[]): boolean {
  if (topics.length !== entry.topicCount) return false
  return entry.anonymous || topics[0] === entry.id || firstTopic(topics) === entry.id
}

function otherLog({ topics }: EncodedLog, expected: string) {
  const selector = firstTopic(topics)
  const found = topics.length ? `${topics.length} topics, the first ${selector}` : 'no topics'
  return new EthwrightError('abi.no-match', `The log (${found}) is not ${expected}`, { selector })
}

/** With an ABI that was imported as JSON, names and values are checked only when it runs. */
export function matchLog<const A extends LooseAbi>(
  abi: ImportedAbi<A>,
  log: EncodedLog,
  options?: DecodeOptions,
): DecodedLog | undefined
/**
 * Like {@link decodeLog}, but gives `undefined` for a log that is of no event in the ABI, as many
 * in a receipt are. A log that is of one, and is malformed, still throws.
 */
export function matchLog<const A extends Abi>(
  abi: A,
  log: EncodedLog,
  options?: DecodeOptions,
): DecodedLog<A> | undefined
export function matchLog(abi: Abi, log: EncodedLog, options?: DecodeOptions): unknown {
  const topics = topicsOf(log)
  const topic = firstTopic(topics)
  const matches = entriesOf(
    abi,
    'event',
    prepareEvent,
    undefined,
    // How many topics an unusable event has is not known.
    ({ id, topicCount, anonymous, item }) =>
      id === topic && !anonymous && (topicCount === topics.length || 'unusable' in item),
  )
  if (!matches.length) return
  const entry = only(matches)
  return { name: entry.name, args: decodeArgs(entry, log, options) }
}

/** With an ABI that was imported as JSON, names and values are checked only when it runs. */
export function decodeLog<const A extends LooseAbi>(
  abi: ImportedAbi<A>,
  log: EncodedLog,
  options?: DecodeOptions,
): DecodedLog
/**
 * The event that a log is of, and its arguments. Events with one signature are told apart by their
 * number of topics. Nothing in a log names an anonymous event: decode those with {@link abiEvent}.
 *
 * @example
 * decodeLog(abi, log) // { name: 'Transfer', args: { from: '0x…', to: '0x…', value: 1n } }
 */
export function decodeLog<const A extends Abi>(
  abi: A,
  log: EncodedLog,
  options?: DecodeOptions,
): DecodedLog<A>
export function decodeLog(abi: Abi, log: EncodedLog, options?: DecodeOptions): unknown {
  const decoded = matchLog(abi, log, options)
  if (!decoded) throw otherLog(log, 'an event of the ABI, or is an anonymous one')
  return decoded
}
