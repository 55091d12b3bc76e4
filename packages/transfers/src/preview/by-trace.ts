import type { SignalOptions } from '@ethwright/primitives'
import type { Client, TransactionRequest } from '@ethwright/rpc-core'
import { traceCall } from '@ethwright/rpc-core/trace'
import { effectsOf } from '../effects.js'
import { ETHER_LOGGER, type Run } from './run.js'

/** A constructor that logs once: PUSH1 0, PUSH1 0, LOG0. */
const LOGS_ONCE = '0x60006000a0'

/** Runs a transaction under the call tracer. */
export async function runTraced(
  client: Client,
  transaction: TransactionRequest,
  options: SignalOptions,
): Promise<Run> {
  const trace = (request: TransactionRequest) =>
    client.send(traceCall(request, undefined, { withLog: true }), options)
  const frame = await trace(transaction)
  if (frame.error !== undefined) return { status: 'reverted', revertData: frame.output }

  const effects = [...effectsOf(frame)]
  if (effects.some(({ kind }) => kind === 'unknown')) {
    return { status: 'doubtful', reason: 'its trace has a call of an unknown kind with a value' }
  }
  // A tracer ignores an option that it does not know, which would hide every token.
  if (!effects.some(({ kind }) => kind === 'log')) {
    const { logs } = await trace({ from: transaction.from, data: LOGS_ONCE })
    if (!logs.length) return { status: 'doubtful', reason: 'its tracer leaves logs out' }
  }
  return {
    status: 'success',
    effects: effects.filter((each) => each.kind !== 'log' || each.log.address !== ETHER_LOGGER),
  }
}
