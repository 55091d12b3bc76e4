import type { Address, Hex } from '@ethwright/primitives/core'
import {
  decodeAddress,
  decodeData,
  decodeFields,
  decodeHash,
  decodeList,
  decodeNumber,
  decodeOptionalAddress,
  decodeQuantity,
  decodeString,
  invalidResult,
  isSet,
  keepExtra,
} from '../reply/value.js'

/** @limit Nesting of the calls in a trace, which the EVM keeps to 1,024, in levels. */
const MAX_DEPTH = 1_100

/** A log of a {@link CallFrame}. */
export interface CallFrameLog {
  readonly address: Address
  readonly topics: readonly Hex[]
  readonly data: Hex
  /** How many of its frame's calls came before it. Older nodes do not say. */
  readonly position?: number
}

/** One call, creation or self-destruction, with those that it made. */
export interface CallFrame {
  /**
   * In capitals: `CALL`, `STATICCALL`, `DELEGATECALL`, `CALLCODE`, `CREATE`, `CREATE2`,
   * `SELFDESTRUCT`, or a chain's own.
   */
  readonly type: string
  readonly from: Address
  /** `null` for a creation that failed. */
  readonly to: Address | null
  /** The value of a `DELEGATECALL` or `CALLCODE` does not move. */
  readonly value: bigint
  readonly gas: bigint
  readonly gasUsed: bigint
  readonly input: Hex
  readonly output: Hex
  /** Why it failed. All that is within it was undone too, and has no `error` to say so. */
  readonly error?: string
  readonly calls: readonly CallFrame[]
  /** Empty without `withLog`. */
  readonly logs: readonly CallFrameLog[]
  /** Every other field, as the node sent it. */
  readonly extra?: Readonly<Record<string, unknown>>
}

export function decodeCallFrame(raw: unknown, depth = 0): CallFrame {
  if (depth > MAX_DEPTH) throw invalidResult('calls', `at most ${MAX_DEPTH} levels`, depth)
  const { type, from, to, value, gas, gasUsed, input, output, error, calls, logs, ...rest } =
    decodeFields(raw, 'trace')
  const frame: CallFrame = {
    type: decodeString(type, 'type').toUpperCase(),
    from: decodeAddress(from, 'from'),
    to: decodeOptionalAddress(to, 'to'),
    value: decodeQuantity(value ?? '0x0', 'value'),
    gas: decodeQuantity(gas ?? '0x0', 'gas'),
    gasUsed: decodeQuantity(gasUsed ?? '0x0', 'gasUsed'),
    input: decodeData(input ?? '0x', 'input'),
    output: decodeData(output ?? '0x', 'output'),
    ...decodeFailure(error),
    calls: decodeList(calls ?? [], 'calls', (call) => decodeCallFrame(call, depth + 1)),
    logs: decodeList(logs ?? [], 'logs', decodeFrameLog),
  }
  for (const key in rest) keepExtra(frame, key, rest[key])
  return frame
}

/** The `error` field of a trace, which some nodes leave empty for a success. */
export function decodeFailure(error: unknown): { error?: string } {
  return isSet(error) && error !== '' ? { error: decodeString(error, 'error') } : {}
}

function decodeFrameLog(raw: unknown): CallFrameLog {
  const { address, topics, data, position } = decodeFields(raw, 'logs')
  return {
    address: decodeAddress(address, 'address'),
    topics: decodeList(topics ?? [], 'topics', decodeHash),
    data: decodeData(data ?? '0x', 'data'),
    ...(isSet(position) && { position: decodeNumber(position, 'position') }),
  }
}
