import {
  type Abi,
  type AbiEvent,
  type AbiFunction,
  abiEvent,
  abiFunction,
  type DecodeOptions,
  decodeRevert,
  describeRevert,
  type EncodedLog,
  selectorOf,
  signatureOf,
  topicOf,
} from '@ethwright/abi'
import type { Hex } from '@ethwright/primitives'
import { withChecksums } from './explain.js'
import { inline, namedTree, valueTree } from './values.js'

/** An item of an ABI, and the arguments that some data gives it. */
export interface Decoded<Item extends AbiFunction | AbiEvent> {
  readonly item: Item
  readonly args: unknown
}

/** The call in calldata, or `undefined` if the ABI has no function with its selector. */
export function findCall(
  abi: Abi,
  data: Hex,
  options?: DecodeOptions,
): Decoded<AbiFunction> | undefined {
  const selector = data.slice(0, 10)
  if (!abi.some((item) => item.type === 'function' && selectorOf(item) === selector)) return
  const { item, decodeCall } = abiFunction(abi, selector)
  return { item, args: decodeCall(data, options) }
}

/** A function that decodes a log, or gives `undefined` if the ABI has no event for it. */
export function createLogDecoder(abi: Abi, options?: DecodeOptions) {
  const events = abi.filter((item) => item.type === 'event')
  const byLayout = new Map<string, AbiEvent[]>()
  for (const event of events) {
    const key = `${topicOf(event)} ${event.inputs.filter(({ indexed }) => indexed).length + 1}`
    if (!event.anonymous) byLayout.set(key, [...(byLayout.get(key) ?? []), event])
  }
  // Nothing in a log names an anonymous event, so one is assumed only when it is the only event.
  const assumed = events.length === 1 && events[0]?.anonymous ? events : undefined
  return (log: EncodedLog): Decoded<AbiEvent> | undefined => {
    const matches = byLayout.get(`${log.topics[0]} ${log.topics.length}`) ?? assumed
    if (!matches?.[0]) return undefined
    const { item, decodeLog } = abiEvent(matches as Abi, matches[0].name)
    return { item, args: decodeLog(log, options) }
  }
}

/** As `createLogDecoder`, but a log that does not fit its event gives `undefined` too. */
export function createTolerantLogDecoder(abi: Abi) {
  const decode = createLogDecoder(abi)
  return (log: EncodedLog) => {
    try {
      return decode(log)
    } catch {
      return undefined
    }
  }
}

export function decodedLines({ item, args }: Decoded<AbiFunction | AbiEvent>): string[] {
  return namedTree(signatureOf(item), item.inputs, args)
}

export function decodedJson({ item, args }: Decoded<AbiFunction | AbiEvent>) {
  return { name: item.name, signature: signatureOf(item), args }
}

/** A function's result: a single plain value by itself, for scripts, and else a tree. */
export function resultLines({ outputs }: AbiFunction, result: unknown): string[] {
  const [only] = outputs
  if (!only) return []
  if (outputs.length > 1) return valueTree(outputs, result)
  return /^tuple|]$/.test(only.type) ? valueTree(outputs, [result]) : [inline(only, result)]
}

/** Why a contract reverted, on one line. */
export function revertReason(abi: Abi, data: Hex | undefined): string {
  if (!data || data === '0x') return 'no reason was given'
  try {
    return withChecksums(describeRevert(decodeRevert(abi, data)))
  } catch {
    return `${data.slice(0, 1000)} (--abi decodes a contract's own errors)`
  }
}
