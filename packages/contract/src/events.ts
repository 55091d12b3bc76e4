import {
  type Abi,
  type AbiEvent,
  abiEvent,
  type DecodedLog,
  decodeLog,
  type EventArgsOf,
  type EventCodec,
  type EventItem,
  type EventName,
  type FilterOf,
  type ImportedAbi,
  type Known,
  type LooseAbi,
  type Topics,
  topicOf,
} from '@ethwright/abi'
import { type Address, type ErrorCode, isError, toAddress } from '@ethwright/primitives/core'
import { getLogs, type Log, type LogFilter, type RpcRequest } from '@ethwright/rpc-core'
import { checkAbi } from './contract.js'
import { invalidArgument, unexpected } from './errors.js'

/** A log with the name and arguments of its event. */
export interface EventLog<Name extends string = string, Args = unknown> extends Log {
  readonly name: Name
  readonly args: Args
}

/** The {@link EventLog} of an event item. */
export type EventLogOf<Item> = Item extends AbiEvent
  ? EventLog<Item['name'], EventArgsOf<Item>>
  : never

/** A log of any of the ABI's events, bar anonymous ones. Checking `name` narrows `args`. */
export type ContractEvent<A extends Abi> = Log & DecodedLog<A>

/** Which logs to get, and how to read them. `getEvents`, `scanLogs` and `streamLogs` take one. */
export interface ContractEventFilter<Event = EventLog> {
  /** `undefined` stands for every contract. */
  readonly address: Address | readonly Address[] | undefined
  readonly topics: Topics
  /** The log as an event. The log of another event throws `abi.no-match`. */
  decodeLog(log: Log): Event
}

/** A contract, or an ABI at several addresses, or with no `address` at all of them. */
export interface EventSource<A extends Abi = Abi> {
  readonly abi: A
  readonly address?: string | readonly string[] | undefined
}

/** The blocks to get events from: a range, which ends at the latest block by default, or one block. */
export type EventRange =
  | (Pick<LogFilter, 'toBlock'> & { readonly fromBlock: NonNullable<LogFilter['fromBlock']> })
  | { readonly blockHash: NonNullable<LogFilter['blockHash']> }

/** With an ABI that was imported as JSON, names and values are checked only when it runs. */
export function eventFilter<const A extends LooseAbi>(
  source: Omit<EventSource, 'abi'> & { readonly abi: ImportedAbi<A> },
  name?: string,
  where?: FilterOf<AbiEvent>,
): ContractEventFilter
/**
 * A filter for one event. `where` gives, for any indexed parameter, a value or a list of them.
 *
 * @example
 * eventFilter(token, 'Transfer', { to: [alice, bob] })
 */
export function eventFilter<const A extends Abi, Name extends EventName<A>>(
  source: EventSource<A>,
  name: Known<Name, EventItem<A, Name>>,
  where?: FilterOf<EventItem<A, Name>>,
): ContractEventFilter<EventLogOf<EventItem<A, Name>>>
/** A filter for all the events of an ABI, bar anonymous ones. */
export function eventFilter<const A extends Abi>(
  source: EventSource<A>,
): ContractEventFilter<ContractEvent<A>>
export function eventFilter(source: EventSource, name?: string, where?: unknown): unknown {
  const abi = checkAbi(source?.abi)
  const address = toAddresses(source.address)
  if (name === undefined) return { address, ...everyEvent(abi, where) }
  const codec = abiEvent(abi, name) as EventCodec
  return { address, topics: codec.encodeTopics(where as never), decodeLog: decoderOf(name, codec) }
}

/**
 * A request for past events, in one `eth_getLogs`. For a range that a node may find too long, give
 * the filter to `scanLogs` instead.
 *
 * @example
 * await client.send(getEvents(eventFilter(token, 'Transfer'), { fromBlock: 19_000_000n }))
 */
export function getEvents<Event>(
  filter: ContractEventFilter<Event>,
  range: EventRange,
): RpcRequest<Event[]> {
  if (typeof filter?.decodeLog !== 'function') {
    throw unexpected('filter', 'one from eventFilter', filter)
  }
  const { fromBlock, toBlock, blockHash, ...rest } = (range ?? {}) as LogFilter
  // A node would search the latest block alone, and the answer would pass for the whole history.
  if (fromBlock === undefined && blockHash === undefined) {
    throw invalidArgument('range', 'needs fromBlock or blockHash')
  }
  const [stray] = Object.keys(rest)
  if (stray) throw unexpected('range', 'only fromBlock, toBlock or blockHash', stray)
  const { address, topics } = filter
  const request = getLogs({ address, topics, fromBlock, toBlock, blockHash })
  // Among all contracts, anyone can emit a log that has these topics and does not decode.
  const isOther = address === undefined ? isUndecodable : isOtherEvent
  return {
    method: request.method,
    params: request.params,
    decode: (result) => decodeEach(request.decode(result), filter.decodeLog, isOther),
  }
}

/** With an ABI that was imported as JSON, names and values are checked only when it runs. */
export function receiptEvents<const A extends LooseAbi>(
  contract: { readonly abi: ImportedAbi<A>; readonly address: string },
  receipt: { readonly logs: readonly Log[] },
  name?: string,
): EventLog[]
/**
 * The events that a contract emitted in a transaction. Logs of other addresses are left out, however
 * alike they look.
 *
 * @example
 * const [transfer] = receiptEvents(token, receipt, 'Transfer')
 */
export function receiptEvents<const A extends Abi, Name extends EventName<A>>(
  contract: { readonly abi: A; readonly address: string },
  receipt: { readonly logs: readonly Log[] },
  name: Known<Name, EventItem<A, Name>>,
): EventLogOf<EventItem<A, Name>>[]
/** All the events of its ABI, bar anonymous ones, that a contract emitted in a transaction. */
export function receiptEvents<const A extends Abi>(
  contract: { readonly abi: A; readonly address: string },
  receipt: { readonly logs: readonly Log[] },
): ContractEvent<A>[]
export function receiptEvents(
  contract: { abi: Abi; address: string },
  receipt: { logs: readonly Log[] },
  name?: string,
): unknown {
  const abi = checkAbi(contract?.abi)
  const address = toAddress(contract.address)
  if (!Array.isArray(receipt?.logs)) throw unexpected('receipt', 'a receipt', receipt)
  const logs = receipt.logs.filter((log) => log.address.toLowerCase() === address)
  const decode =
    name === undefined ? anyEventDecoder(abi) : decoderOf(name, abiEvent(abi, name) as EventCodec)
  return decodeEach<unknown>(logs, decode, isOtherEvent)
}

function toAddresses(address: EventSource['address']): ContractEventFilter['address'] {
  if (address === undefined) return
  if (!Array.isArray(address)) return toAddress(address as string)
  // Nodes read an empty list as every contract.
  if (!address.length) throw invalidArgument('address', 'the list is empty')
  return Array.from(address, (each, i) => toAddress(each, `address[${i}]`))
}

function everyEvent(abi: Abi, where: unknown) {
  if (where !== undefined) throw invalidArgument('name', 'is needed to filter by arguments')
  const events = abi.filter((item): item is AbiEvent => item?.type === 'event' && !item.anonymous)
  if (!events.length) throw invalidArgument('abi', 'has no events, bar anonymous ones')
  return {
    topics: [[...new Set(events.map(topicOf))]],
    decodeLog: anyEventDecoder(abi),
  }
}

function anyEventDecoder(abi: Abi) {
  return (log: Log) => ({ ...log, ...decodeLog(abi, log) })
}

function decoderOf(key: string, codec: EventCodec): (log: Log) => EventLog {
  // Overloads have no one item, but they share the name that the key begins with.
  const name = key.startsWith('0x') ? codec.signature : key
  const bare = name.replace(/\(.*/s, '').trim()
  return (log) => ({ ...log, name: bare, args: codec.decodeLog(log) })
}

const UNDECODABLE: readonly ErrorCode[] = [
  'abi.no-match',
  'abi.malformed',
  'abi.dirty-word',
  'abi.limit',
]

const isOtherEvent = (error: unknown) => isError(error, 'abi.no-match')
const isUndecodable = (error: unknown) => isError(error) && UNDECODABLE.includes(error.code)

function decodeEach<Event>(
  logs: readonly Log[],
  decode: (log: Log) => Event,
  isOther: (error: unknown) => boolean,
): Event[] {
  const events: Event[] = []
  for (const log of logs) {
    try {
      events.push(decode(log))
    } catch (error) {
      if (!isOther(error)) throw error
    }
  }
  return events
}
