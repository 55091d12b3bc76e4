import {
  abortable,
  EthwrightError,
  type Integer,
  isError,
  toUint,
} from '@ethwright/primitives/core'
import { classifyRpcError } from '../classify/classify.js'
import type { RpcErrorKind } from '../classify/rules.js'
import { invalidArgument, mapList, refuseOptions } from '../params/value.js'
import { isInDoubt, isRepeatable, markInDoubt, transientWait } from '../retry.js'
import type { RpcCall } from '../rpc-call.js'
import type { Transport, TransportOptions } from '../transport.js'
import { positive } from '../transports/json-rpc.js'
import {
  bestOf,
  chainMismatch,
  heightOfOthers,
  isResting,
  type Member,
  rest,
  setHeight,
  toMember,
} from './fallback-member.js'
import { asksForHead, heightShown } from './height.js'

/** Options of {@link fallback}. */
export interface FallbackOptions {
  /** The chain that every node must be on. By default, that of the first one to answer. */
  readonly chainId?: Integer | undefined
  /** Milliseconds for which a failed or stuck node goes last: 5,000, doubling to 16 times that. */
  readonly cooldown?: number | undefined
}

/** For how many cooldowns a head may stand still before the other nodes are asked for theirs. */
const STILL_COOLDOWNS = 6
/** Milliseconds for which an answer in hand is held back while they are. */
const COMPARISON_TIME = 3000

interface Answer {
  readonly member: Member
  readonly result: unknown
  /** How many members the call was sent to. */
  readonly asked: number
}

/** Whether a call may be sent to a second node. */
function isMovable(call: RpcCall, given: TransportOptions | undefined): boolean {
  return given?.retry !== false && isRepeatable(call)
}

/** Whether the node itself is unwell, as opposed to giving a verdict on the request. */
function isOutage(error: unknown): boolean {
  if (transientWait(error) !== undefined) return true
  if (!isError(error, 'rpc.node-error') && !isError(error, 'rpc.http-error')) return false
  const { httpStatus } = error.details
  if (error.code === 'rpc.http-error') return httpStatus !== 413
  return (httpStatus === 401 || httpStatus === 403) && classifyRpcError(error).kind === 'unknown'
}

const OF_ONE_NODE: readonly RpcErrorKind[] = [
  'method-unsupported',
  'state-pruned',
  'block-not-found',
  'indexing-in-progress',
]

function anotherMayKnow(error: unknown): boolean {
  return OF_ONE_NODE.includes(classifyRpcError(error).kind)
}

/** Asks a member for its head, and notes it. A relay that only takes transactions gives none. */
async function askHead(member: Member, signal: AbortSignal | undefined) {
  try {
    const head = await member.head.ask(signal)
    setHeight(member, head)
    return head
  } catch (error) {
    if (classifyRpcError(error).kind !== 'method-unsupported') throw error
  }
}

/**
 * Uses the first transport that works. A node is asked its chain before its first use, and one on
 * another chain is never used. One that is stuck below a block that another has shown goes last.
 * What is not safe to repeat goes to one node only.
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
  }).map(toMember)
  if (members.length === 0) throw invalidArgument('transports', 'at least one', transports)
  const { chainId, cooldown = 5000, ...unknown } = options
  refuseOptions(unknown)
  positive(cooldown, 'cooldown')
  let expected = chainId === undefined ? undefined : Number(toUint(chainId, 'chainId', 53))

  const isBehind = (member: Member) => member.height < heightOfOthers(members, member)

  function restAfter(member: Member, error: unknown) {
    // What comes back after an outage may be another node, or the same one with fewer blocks.
    member.isChecked = false
    rest(member, cooldown, transientWait(error))
  }

  /** Asks a member what must be known before it is used, and rests it if it is behind another. */
  async function check(member: Member, signal: AbortSignal | undefined) {
    const wasChecked = member.isChecked
    if (!wasChecked) {
      const actual = await member.chainId.ask(signal)
      expected ??= actual
      if (actual !== expected) throw chainMismatch(member, expected, actual)
    }
    // Taken before the question, since the others may go on while it is answered.
    const seen = heightOfOthers(members, member)
    const mayBeBehind = seen >= 0n && (!wasChecked || member.height < seen)
    if (mayBeBehind && !isResting(member)) {
      const head = await askHead(member, signal)
      if (head !== undefined && head < seen) rest(member, cooldown)
    }
    member.isChecked = true
    member.isUnreachable = false
  }

  async function firstToAnswer<Result>(
    candidates: readonly Member[],
    use: (member: Member) => Promise<Result>,
    mayRepeat: boolean,
    signal: AbortSignal | undefined,
  ): Promise<Result> {
    const errors: unknown[] = []
    const checked = new Set<Member>()
    let inDoubt = false
    for (let untried = candidates; untried.length > 0; ) {
      const member = bestOf(untried)
      let isSent = false
      try {
        if (!checked.has(member)) await check(member, signal)
        checked.add(member)
        // One that has proved to be behind gives way, and is still there if the others fail.
        if (bestOf(untried) !== member) continue
        isSent = true
        const result = await use(member)
        if (!isBehind(member)) member.failures = member.restsUntil = 0
        return result
      } catch (thrown) {
        if (signal?.aborted) throw thrown
        untried = untried.filter((other) => other !== member)
        const error = isSent ? thrown : asUnsent(thrown)
        const isDown = !isSent || isOutage(error)
        if (isDown) restAfter(member, error)
        if (!isSent) member.isUnreachable = true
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

  /** Asks the other members for their heads, to learn whether `doubted` or the chain has stopped. */
  async function compareHeads(doubted: Member, signal: AbortSignal | undefined) {
    doubted.trustedAt = performance.now()
    const others = members.filter((other) => other !== doubted && !isResting(other))
    await Promise.all(
      others.map(async (other) => {
        const limit = new AbortController()
        const timer = setTimeout(() => limit.abort(), COMPARISON_TIME)
        try {
          const asking = other.isChecked ? askHead(other, limit.signal) : check(other, limit.signal)
          await abortable<unknown>(asking, signal)
        } catch (error) {
          if (signal?.aborted) throw error
          restAfter(other, error)
        } finally {
          clearTimeout(timer)
          limit.abort()
        }
      }),
    )
  }

  /** Asks the best member, and asks again if its answer shows that it is stuck. */
  async function answer(call: RpcCall, given: TransportOptions | undefined): Promise<Answer> {
    const signal = given?.signal
    const mayRepeat = isMovable(call, given)
    let asked = 0
    async function use(member: Member) {
      asked++
      const before = member.height
      const result = await member.transport.request(call, given)
      const height = heightShown(call, result)
      const hasFallen = height !== undefined && height < before && asksForHead(call)
      if (height !== undefined && (hasFallen || height > member.height)) setHeight(member, height)
      return { member, result, asked, hasFallen }
    }

    const first = await firstToAnswer(members, use, mayRepeat, signal)
    const isStill = performance.now() - first.member.trustedAt > cooldown * STILL_COOLDOWNS
    if (!asksForHead(call) || !(first.hasFallen || isStill)) return first
    await compareHeads(first.member, signal)
    if (!isBehind(first.member)) return first
    rest(first.member, cooldown)
    return mayRepeat ? firstToAnswer(members, use, mayRepeat, signal) : first
  }

  const batches = new WeakMap<object, Promise<Answer>[]>()

  /**
   * A batch's answers are read together: a block vouches for the logs that came with it. So when one
   * of its calls has had to go to another node, the rest follow.
   */
  async function request(call: RpcCall, given: TransportOptions | undefined) {
    const answering = answer(call, given)
    const key = given?.batch
    const isRead = isMovable(call, given) && call.method !== 'eth_sendRawTransaction'
    if (!key || !isRead) return (await answering).result
    const batch = batches.get(key) ?? []
    batches.set(key, batch)
    batch.push(answering)
    const own = await answering.finally(() => {
      if (batches.get(key) === batch) batches.delete(key)
    })
    let furthest = own
    for (const other of await abortable(Promise.allSettled(batch), given.signal)) {
      if (other.status === 'fulfilled' && other.value.asked > furthest.asked) furthest = other.value
    }
    if (furthest.member === own.member) return own.result
    return furthest.member.transport.request(call, given)
  }

  const subscribable = members.filter(({ transport }) => transport.subscribe)
  const subscribe: Transport['subscribe'] = (params, listener, given) =>
    firstToAnswer(
      subscribable,
      ({ transport }) =>
        (transport.subscribe as NonNullable<Transport['subscribe']>)(params, listener, given),
      true,
      given?.signal,
    )
  return {
    local: transports.every((transport) => transport.local),
    request,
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
