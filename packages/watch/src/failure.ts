import { describeValue, EthwrightError, isError } from '@ethwright/primitives'
import { classifyRpcError, type FailureDetails } from '@ethwright/rpc-core'

export function invalidOption(option: string, expected: string, value: unknown) {
  const message = `${option}: expected ${expected}, got ${describeValue(value)}`
  return new EthwrightError('watch.invalid-option', message, { option })
}

export function lagging(block: number | bigint | string) {
  const message = `The node does not have block ${block}, or its logs, yet`
  const details = { block: typeof block === 'string' ? block : BigInt(block) }
  return new EthwrightError('watch.lagging', message, details)
}

export function inconsistent(block: number | bigint) {
  const message = `The node's replies about block ${block} disagree with each other`
  return new EthwrightError('watch.inconsistent-replies', message, { block: BigInt(block) })
}

const LASTING =
  /^(signal\.aborted|rpc\.(closed|invalid-argument|chain-mismatch)|watch\.(cursor-mismatch|reorg-too-deep|cannot-retract))$/

/** Whether trying again is pointless. */
export function isLasting(error: unknown): boolean {
  if (isError(error) && LASTING.test(error.code)) return true
  return /^(method-unsupported|state-pruned|user-rejected)$/.test(classifyRpcError(error).kind)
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

/** Milliseconds to wait after `failures` failures in a row, the last of which was `error`. */
export function pauseAfter(error: unknown, failures: number, pollInterval: number): number {
  const first = Math.min(Math.max(pollInterval, 50), 250)
  return (classifyRpcError(error).retryAfterMs ?? 0) + first * 2 ** Math.min(failures - 1, 5)
}
