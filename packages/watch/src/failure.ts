import { describeValue, type ErrorCode, EthwrightError, isError } from '@ethwright/primitives'
import { classifyRpcError, type FailureDetails } from '@ethwright/rpc-core'

/** The error for an option that is not allowed. */
export function invalidOption(option: string, expected: string, value: unknown) {
  const message = `${option}: expected ${expected}, got ${describeValue(value)}`
  return new EthwrightError('watch.invalid-option', message, { option })
}

/** The error for a block that the node lacks, and may yet get. */
export function lagging(block: number | bigint | string) {
  const message = `The node does not have block ${block}, or its logs. It is behind, or has pruned them`
  const details = { block: typeof block === 'string' ? block : BigInt(block) }
  return new EthwrightError('watch.lagging', message, details)
}

/** The error for what the node has pruned. */
export function historyUnavailable(block: number, what: 'blocks' | 'logs' | 'states') {
  const message = `The node has later ${what}, but has pruned those at block ${block}. Use a node that keeps more history, or start at a later block`
  return new EthwrightError('watch.history-unavailable', message, { block: BigInt(block) })
}

/** The error for replies that cannot all be about one block. */
export function inconsistent(block: number | bigint) {
  const message = `The node's replies about block ${block} disagree with each other`
  return new EthwrightError('watch.inconsistent-replies', message, { block: BigInt(block) })
}

const LASTING: readonly ErrorCode[] = [
  'signal.aborted',
  'rpc.closed',
  'rpc.invalid-argument',
  'rpc.chain-mismatch',
  'watch.cursor-mismatch',
  'watch.reorg-too-deep',
  'watch.cannot-retract',
]

const provedLasting = /* @__PURE__ */ new WeakSet<object>()

/** Records that a failure, whatever its words, has been shown not to pass. */
export function markLasting(refusal: unknown): unknown {
  provedLasting.add(refusal as object)
  return refusal
}

const likelyLasting = /* @__PURE__ */ new WeakSet<object>()

/** Records that a failure is for good at one node, though the same URL may lead to another. */
export function markLastingIfRepeated(refusal: object): unknown {
  likelyLasting.add(refusal)
  return refusal
}

/** Whether trying again is pointless. */
export function isLasting(error: unknown): boolean {
  if (isError(error) && (LASTING.includes(error.code) || provedLasting.has(error))) return true
  const { kind } = classifyRpcError(error)
  return kind === 'method-unsupported' || kind === 'state-pruned' || kind === 'user-rejected'
}

/** Behind one URL there may be nodes that keep more, so what one lacks is asked for this often. */
const LACKING_ATTEMPTS = 6

/** A function to call with each failure since the last progress. It says when to give up. */
export function countFailures(): (error: unknown) => 'retry' | 'give-up' {
  let lacks = 0
  return (error) => {
    if (isError(error, 'watch.history-unavailable') || likelyLasting.has(error as object)) lacks++
    return isLasting(error) || lacks >= LACKING_ATTEMPTS ? 'give-up' : 'retry'
  }
}

export function httpStatusOf(error: unknown): number {
  return (isError(error) && (error.details as Partial<FailureDetails>).httpStatus) || 0
}

/** Whether the provider turned down the URL or its key. */
export function isUnauthorized(error: unknown): boolean {
  const isLimit = classifyRpcError(error).kind === 'rate-limited'
  return !isLimit && [401, 403, 404].includes(httpStatusOf(error))
}

/** Whether the node is up and will not serve this request, so that another kind may fare better. */
export function isRefusal(error: unknown): boolean {
  const { kind } = classifyRpcError(error)
  if (kind === 'rate-limited' || kind === 'block-not-found') return false
  const status = httpStatusOf(error)
  return kind !== 'unknown' || (status < 502 && (status >= 400 || isError(error, 'rpc.node-error')))
}

/** What `reading` gives, or `undefined` if the node will not serve it. */
export function unlessRefused<Result>(reading: Promise<Result>): Promise<Result | undefined> {
  return reading.catch((error) => (isRefusal(error) ? undefined : Promise.reject(error)))
}

/** Whether the node may be saying that it has no such block, for whatever reason. */
export function isAbsence(error: unknown): boolean {
  if (isError(error, 'watch.lagging') || isError(error, 'rpc.lagging')) return true
  const { kind } = classifyRpcError(error)
  if (kind === 'block-not-found' || kind === 'state-pruned') return true
  const isVerdict = isError(error, 'rpc.node-error') && isRefusal(error)
  return kind === 'unknown' && isVerdict && !isUnauthorized(error)
}

/** Milliseconds to wait after `failures` failures in a row, the last of which was `error`. */
export function pauseAfter(error: unknown, failures: number, pollInterval: number): number {
  const first = Math.min(Math.max(pollInterval, 50), 250)
  return (classifyRpcError(error).retryAfterMs ?? 0) + first * 2 ** Math.min(failures - 1, 5)
}
