import { type ErrorCode, type ErrorOf, isError } from '@ethwright/primitives/core'
import { findRevert, wordingOf } from './classify/revert.js'
import { isRateLimit, isServerTrouble, statedWait } from './classify/transient.js'
import type { FailureDetails } from './errors.js'
import type { RetryOptions, RpcCall } from './rpc-call.js'

// Reading a filter's changes uses them up, and asking for an encryption key opens a wallet.
const REPEATABLE = [
  /^eth_get(?!FilterChanges|Encryption)/,
  /^eth_(call|estimateGas|createAccessList|simulateV1|sendRawTransaction)$/,
  /^eth_(chainId|blockNumber|syncing|accounts|config|capabilities)$/,
  /^eth_(\w*(Fee|Price|PerGas)|feeHistory)$/,
  /^(net_|web3_|txpool_|trace_|debug_(get|trace))/,
]

/** Whether sending `call` twice does no harm: see `RpcCall.repeatable`. */
export function isRepeatable(call: RpcCall): boolean {
  return call?.repeatable ?? REPEATABLE.some((pattern) => pattern.test(call?.method))
}

/** Whether a method asks for something to be broadcast. */
export function isSend(method: string): boolean {
  return /^(eth|wallet)_send/.test(method)
}

/** Whether a provider turned a call away because there were too many. */
export function isRateLimited(error: unknown): boolean {
  if (!isError(error)) return false
  const { httpStatus } = error.details as FailureDetails
  if (!isError(error, 'rpc.node-error')) return httpStatus === 429
  const wording = wordingOf(error.details)
  // Providers pad a cap on ranges with talk of quotas.
  return isRateLimit(wording, httpStatus) && !/range/i.test(wording) && !findRevert(error)
}

const PASSING: readonly ErrorCode[] = [
  'rpc.connection-failed',
  'rpc.timeout',
  'rpc.invalid-reply',
  'rpc.lagging',
]

/** A server's error, "too many requests" or "request timeout". */
function isPassingStatus(httpStatus: number): boolean {
  return httpStatus >= 500 || httpStatus === 429 || httpStatus === 408
}

/** The least wait before the same request may fare better, or `undefined` if it never will. */
export function transientWait(error: unknown): number | undefined {
  if (!isError(error)) return
  const { httpStatus = 0, retryAfterMs } = error.details as FailureDetails
  if (error.code === 'rpc.node-error') {
    const wording = wordingOf((error as ErrorOf<'rpc.node-error'>).details)
    // A request that was too much for the server will be so again.
    const passing =
      isRateLimit(wording, httpStatus) ||
      (isServerTrouble(wording, httpStatus) &&
        !/too large|batch|range|query|execution/i.test(wording))
    return passing && !findRevert(error) ? (retryAfterMs ?? statedWait(wording) ?? 0) : undefined
  }
  const passing =
    error.code === 'rpc.http-error' ? isPassingStatus(httpStatus) : PASSING.includes(error.code)
  return passing ? (retryAfterMs ?? 0) : undefined
}

/** How long to wait after failed attempt number `attempt`, or `undefined` to give up. */
export function retryDelay(
  error: unknown,
  attempt: number,
  jitter: number,
  { attempts = 5, delay = 200, maxDelay = 30_000 }: RetryOptions = {},
): number | undefined {
  const least = attempt < attempts ? transientWait(error) : undefined
  if (least === undefined || least > maxDelay) return
  // After a thousand attempts, a delay of zero times the power is NaN.
  const backoff = delay * 2 ** (attempt - 1) || 0
  return least + Math.min(backoff, maxDelay - least) * (1 - jitter / 2)
}

/** Whether the attempt that failed with `error` may have had an effect. */
export function isInDoubt(error: unknown): boolean {
  return (error as { details?: FailureDetails } | undefined)?.details?.inDoubt === true
}

/** Records on the last attempt's error that an earlier attempt may have had an effect. */
export function markInDoubt(error: unknown): void {
  if (isError(error)) Object.assign(error.details, { inDoubt: true })
}
