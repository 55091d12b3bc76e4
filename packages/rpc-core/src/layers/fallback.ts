import {
  abortable,
  EthwrightError,
  type Integer,
  isError,
  toUint,
} from '@ethwright/primitives/core'
import { classifyRpcError } from '../classify/classify.js'
import { invalidArgument, mapList, refuseOptions } from '../params/value.js'
import { decodeNumber } from '../reply/value.js'
import { isInDoubt, isRepeatable, markInDoubt, transientWait } from '../retry.js'
import type { Transport } from '../transport.js'
import { positive } from '../transports/json-rpc.js'

/** Options of {@link fallback}. */
export interface FallbackOptions {
  /** The chain that every node must be on. By default, that of the first one to answer. */
  readonly chainId?: Integer | undefined
  /** Milliseconds for which a failed node goes last. The default is 5,000, doubling to 16 times. */
  readonly cooldown?: number | undefined
}

interface Member {
  readonly transport: Transport
  readonly index: number
  failures: number
  restsUntil: number
  verified?: Promise<void> | undefined
}

/** Whether the node itself is unwell, as opposed to giving a verdict on the request. */
function isOutage(error: unknown): boolean {
  if (transientWait(error) !== undefined) return true
  if (!isError(error, 'rpc.node-error') && !isError(error, 'rpc.http-error')) return false
  const { httpStatus } = error.details
  if (error.code === 'rpc.http-error') return httpStatus !== 413
  return (httpStatus === 401 || httpStatus === 403) && classifyRpcError(error).kind === 'unknown'
}

function anotherMayKnow(error: unknown): boolean {
  return /^(method-unsupported|state-pruned|block-not-found|indexing-in-progress)$/.test(
    classifyRpcError(error).kind,
  )
}

/**
 * Uses the first transport that works. A node is asked its chain before its first use, and one on
 * another chain is never used. What is not safe to repeat goes to one node only.
 *
 * @example
 * createClient({ transport: fallback([http(primary), http(spare)], { chainId: 1 }) })
 */
export function fallback(
  transports: readonly Transport[],
  options: FallbackOptions = {},
): Transport {
  const members = mapList(transports, 'transports', (transport, path) => {
    if (typeof transport?.request === 'function') return transport
    throw invalidArgument(path, 'a transport such as http(url)', transport)
  }).map((transport, index): Member => ({ transport, index, failures: 0, restsUntil: 0 }))
  if (members.length === 0) throw invalidArgument('transports', 'at least one', transports)
  const { chainId, cooldown = 5000, ...unknown } = options
  refuseOptions(unknown)
  positive(cooldown, 'cooldown')
  let expected = chainId === undefined ? undefined : Number(toUint(chainId, 'chainId', 53))

  async function verify({ transport, index }: Member) {
    const actual = decodeNumber(await transport.request({ method: 'eth_chainId' }))
    expected ??= actual
    if (actual === expected) return
    const message = `transports[${index}] is on chain ${actual}, not chain ${expected}; check its URL`
    throw new EthwrightError('rpc.chain-mismatch', message, { expected, actual })
  }

  function rest(member: Member, error: unknown) {
    // What comes back after an outage may be another node.
    member.verified = undefined
    // Calls that fail together are one outage.
    if (member.restsUntil > performance.now()) return
    const backoff = cooldown * 2 ** Math.min(member.failures++, 4)
    member.restsUntil = performance.now() + Math.max(backoff, transientWait(error) ?? 0)
  }

  async function firstToAnswer<Result>(
    candidates: readonly Member[],
    use: (transport: Transport) => Promise<Result>,
    mayRepeat: boolean,
    signal: AbortSignal | undefined,
  ): Promise<Result> {
    const now = performance.now()
    const errors: unknown[] = []
    let inDoubt = false
    for (const member of [...candidates].sort(
      (a, b) => +(a.restsUntil > now) - +(b.restsUntil > now),
    )) {
      let isSent = false
      try {
        member.verified ??= verify(member)
        await abortable(member.verified, signal)
        isSent = true
        const result = await use(member.transport)
        member.failures = member.restsUntil = 0
        return result
      } catch (thrown) {
        if (signal?.aborted) throw thrown
        const error = isSent ? thrown : asUnsent(thrown)
        const isDown = !isSent || isOutage(error)
        if (isDown) rest(member, error)
        inDoubt ||= isInDoubt(error)
        if (isSent && !(mayRepeat && (isDown || anotherMayKnow(error)))) {
          errors.splice(0, errors.length, error)
          break
        }
        errors.push(error)
      }
    }
    // A wrong URL must be heard of. Otherwise the error that lets the client try again is best.
    const error =
      errors.find((each) => isError(each, 'rpc.chain-mismatch')) ??
      errors.find((each) => transientWait(each) !== undefined) ??
      errors[0]
    if (inDoubt) markInDoubt(error)
    throw error
  }

  const subscribable = members.filter(({ transport }) => transport.subscribe)
  const subscribe: Transport['subscribe'] = (params, listener, given) =>
    firstToAnswer(
      subscribable,
      (transport) =>
        (transport.subscribe as NonNullable<Transport['subscribe']>)(params, listener, given),
      true,
      given?.signal,
    )
  return {
    local: transports.every((transport) => transport.local),
    request: (call, given) =>
      firstToAnswer(
        members,
        (transport) => transport.request(call, given),
        given?.retry !== false && isRepeatable(call),
        given?.signal,
      ),
    subscribe: subscribable.length > 0 ? subscribe : undefined,
    close() {
      for (const { transport } of members) transport.close?.()
    },
  }
}

/** A copy, for one caller, of a failed chain check's error: the caller's request was never sent. */
function asUnsent(error: unknown): unknown {
  if (!isError(error)) return error
  return new EthwrightError(error.code, error.message, {
    ...error.details,
    inDoubt: false,
  } as never)
}
