import { type BytesLike, type Hex, toUint } from '@ethwright/primitives/core'
import { type CallOverrides, OVERRIDE_WRITERS } from '../params/overrides.js'
import { type TransactionRequest, toWord } from '../params/transaction.js'
import { type BlockId, type FieldWriters, invalidArgument, writeFields } from '../params/value.js'
import { decodeFields, decodeHash, isSet, presentListOf } from '../reply/value.js'
import { type RpcRequest, request } from '../request.js'
import { locate } from '../requests/block.js'
import { toCallParams } from '../requests/call.js'
import { type CallFrame, decodeCallFrame, decodeFailure } from './call-frame.js'
import { decodeState, decodeStateDiff, type StateDiff, type TracedState } from './prestate.js'

/** Which tracer to run, and how. */
export interface TracerOptions {
  /** The default is `'callTracer'`. */
  readonly tracer?: 'callTracer' | 'prestateTracer' | undefined
  /** For the call tracer: gives each frame's logs too. */
  readonly withLog?: boolean | undefined
  /** For the call tracer: leaves out the calls that the first one makes. */
  readonly onlyTopCall?: boolean | undefined
  /** For the prestate tracer: gives what changed, before and after. */
  readonly diffMode?: boolean | undefined
  /** Milliseconds that the node may spend on each transaction. geth's default is 5,000. */
  readonly timeout?: number | undefined
}

/** What the tracer that `Options` choose gives for one transaction. */
export type TraceOf<Options> = Options extends { readonly tracer: 'prestateTracer' }
  ? Options extends { readonly diffMode: true }
    ? StateDiff
    : TracedState
  : CallFrame

/** The trace of one of a block's transactions, or why the node could not make it. */
export type TransactionTrace<Trace = CallFrame> = {
  /** Older nodes do not say. */
  readonly transactionHash?: Hex
} & (
  | { readonly result: Trace; readonly error?: undefined }
  | { readonly result?: undefined; readonly error: string }
)

const TRACER_WRITERS: FieldWriters<TracerOptions> = {
  tracer(tracer, path) {
    if (tracer === 'callTracer' || tracer === 'prestateTracer') return tracer
    throw invalidArgument(path, "'callTracer' or 'prestateTracer'", tracer)
  },
  withLog: Boolean,
  onlyTopCall: Boolean,
  diffMode: Boolean,
  timeout: (timeout, path) => `${toUint(timeout, path)}ms`,
}

/**
 * The trace of a mined transaction (`debug_traceTransaction`).
 *
 * @example
 * traceTransaction(hash, { tracer: 'prestateTracer', diffMode: true })
 */
export function traceTransaction<const Options extends TracerOptions = TracerOptions>(
  hash: BytesLike,
  options?: Options,
): RpcRequest<TraceOf<Options>> {
  const { config, decode } = toTracer<Options>(options, TRACER_WRITERS)
  return request('debug_traceTransaction', [toWord(hash, 'hash'), config], decode)
}

/**
 * The trace that a transaction would have, without sending it (`debug_traceCall`).
 *
 * @example
 * traceCall({ from, to, data }, 'latest', { withLog: true })
 */
export function traceCall<const Options extends TracerOptions & CallOverrides = TracerOptions>(
  transaction: TransactionRequest,
  block?: BlockId,
  options?: Options,
): RpcRequest<TraceOf<Options>> {
  const { config, decode } = toTracer<Options>(options, { ...TRACER_WRITERS, ...OVERRIDE_WRITERS })
  return request('debug_traceCall', [...toCallParams(transaction, block), config], decode)
}

/**
 * The trace of each transaction of a block (`debug_traceBlockByHash`, `debug_traceBlockByNumber`).
 * One may fail, as by a timeout, while the request succeeds.
 */
export function traceBlock<const Options extends TracerOptions = TracerOptions>(
  block?: BlockId,
  options?: Options,
): RpcRequest<TransactionTrace<TraceOf<Options>>[]> {
  const [by, param] = locate(block)
  const { config, decode } = toTracer<Options>(options, TRACER_WRITERS)
  function decodeEntry(raw: unknown): TransactionTrace<TraceOf<Options>> {
    const fields = decodeFields(raw, 'trace')
    const named = isSet(fields.txHash) && { transactionHash: decodeHash(fields.txHash, 'txHash') }
    // Erigon gives a JSON-RPC error where geth gives text.
    const { error } = decodeFailure(Object(fields.error).message ?? fields.error)
    if (error) return { ...named, error }
    if (!isSet(fields.result)) return { ...named, error: 'no result' }
    return { ...named, result: decode(fields.result) }
  }
  return request(`debug_traceBlockBy${by}`, [param, config], presentListOf(decodeEntry))
}

function toTracer<Options>(
  options: TracerOptions | undefined,
  writers: FieldWriters<TracerOptions>,
) {
  const written = writeFields(options ?? {}, 'options', writers)
  const { tracer = 'callTracer', withLog, onlyTopCall, diffMode, ...rest } = written
  const isCallTracer = tracer === 'callTracer'
  const ofOtherTracer = isCallTracer ? diffMode : withLog || onlyTopCall
  if (ofOtherTracer) throw invalidArgument('options', `only the options of ${tracer}`, options)

  const tracerConfig = isCallTracer ? { withLog, onlyTopCall } : { diffMode }
  const isConfigured = Boolean(withLog || onlyTopCall || diffMode)
  const config = { tracer, ...(isConfigured && { tracerConfig }), ...rest }
  const decodePrestate = diffMode ? decodeStateDiff : decodeState
  const decode = (result: unknown) =>
    (isCallTracer ? decodeCallFrame(result) : decodePrestate(result)) as TraceOf<Options>
  return { config, decode }
}
