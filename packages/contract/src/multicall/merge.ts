import { abortable, isError, isHex, sleep, zeroAddress } from '@ethwright/primitives/core'
import {
  classifyRpcError,
  type RpcCall,
  type Transport,
  type TransportOptions,
} from '@ethwright/rpc-core'
import { mergerCode } from '../deployless-bytecode.js'
import { unexpected } from '../errors.js'
import type { Answers, Call } from './answer.js'
import { packCalls, parseAnswers } from './deployless.js'
import { MAX_BYTES, split, USUAL_CALLS } from './plan.js'

/** Options of {@link mergeReads}. */
export interface MergeOptions {
  /** Milliseconds to wait for more reads. By default, only reads made together are merged. */
  readonly wait?: number | undefined
}

/** A read that waits to be merged. */
interface Member extends Call {
  readonly signal: AbortSignal | undefined
  /** Gives its result, or `undefined` to have it sent by itself. */
  resolve(result: string | undefined): void
  reject(error: unknown): void
}

/** How long reads go singly after the node has refused to merge them, in milliseconds. */
const REST = 60_000

// Low addresses hold precompiles and rollups' system contracts, some of which only a node can call.
const ORDINARY_ADDRESS = /^0x(?!0{36})[0-9a-f]{40}$/i

/**
 * A layer that merges the `eth_call`s made together for one block into one. Each gets the result or
 * the error that it would get alone: whatever is in doubt is sent by itself.
 *
 * @example
 * createClient({ transport: mergeReads(http(url)) })
 */
export function mergeReads(inner: Transport, options: MergeOptions = {}): Transport {
  const wait = toWait(inner, options ?? {})
  const gathering = new Map<string, Member[]>()
  let restsUntil = 0

  function gather(member: Member, block: unknown, retry: TransportOptions['retry']): void {
    const key = JSON.stringify([block, retry])
    const members = gathering.get(key) ?? []
    gathering.set(key, members)
    if (members.push(member) > 1) return
    const due = wait ? sleep(wait) : Promise.resolve()
    due.then(() => {
      gathering.delete(key)
      const sizes = { maxCalls: USUAL_CALLS, maxBytes: MAX_BYTES }
      for (const group of split(members, sizes)) settle(group, block, retry)
    })
  }

  async function settle(group: Member[], block: unknown, retry: TransportOptions['retry']) {
    const members = group.filter(({ signal }) => !signal?.aborted)
    let answers: Answers = []
    try {
      if (members.length > 1) answers = await ask(members, block, retry)
    } catch (error) {
      for (const member of members) member.reject(error)
      return
    }
    const reached = answers.length || members.length
    for (const [i, member] of members.slice(0, reached).entries()) member.resolve(answers[i]?.data)
    // The gas ran low before these.
    if (reached < members.length) await settle(members.slice(reached), block, retry)
  }

  /** The answers to the first so many members. It throws what each of them would have met too. */
  async function ask(members: Member[], block: unknown, retry: TransportOptions['retry']) {
    const call = { to: zeroAddress, data: `0x00${packCalls(members)}` }
    const params = [call, block, { [zeroAddress]: { code: mergerCode } }]
    const { signal, release } = whenAllAbort(members)
    let answers: Answers = []
    try {
      const result = await inner.request({ method: 'eth_call', params }, { signal, retry })
      if (isHex(result))
        answers = parseAnswers(result.toLowerCase() as typeof result, members.length)
    } catch (error) {
      if (signal.aborted || isOutage(error)) throw error
    } finally {
      release()
    }
    if (!answers.length) restsUntil = Date.now() + REST
    return answers
  }

  return {
    ...inner,
    async request(call, options) {
      const plain = Date.now() < restsUntil ? undefined : asPlainCall(call)
      if (!plain) return inner.request(call, options)
      const { block, ...target } = plain
      const signal = options?.signal
      const merged = new Promise<string | undefined>((resolve, reject) =>
        gather({ ...target, signal, resolve, reject }, block, options?.retry),
      )
      return (await abortable(merged, signal)) ?? inner.request(call, options)
    },
  }
}

function toWait(inner: Transport, { wait = 0, ...unknown }: MergeOptions): number {
  if (!inner?.request) throw unexpected('transport', 'one such as http(url)', inner)
  const [stray] = Object.keys(unknown)
  if (stray !== undefined) throw unexpected('options', 'only wait', stray)
  if (!(Number.isFinite(wait) && wait >= 0)) throw unexpected('wait', 'milliseconds', wait)
  return wait
}

/** The parts of an `eth_call` that has a target, data and a block, and nothing else. */
function asPlainCall({ method, params }: RpcCall): (Call & { block: unknown }) | undefined {
  if (method !== 'eth_call' || !Array.isArray(params) || params.length !== 2) return undefined
  const { to, data, ...others } = Object(params[0])
  const isPlain = Object.values(others).every((value) => value === undefined)
  const hasTarget = isHex(to) && ORDINARY_ADDRESS.test(to)
  return isPlain && hasTarget && isHex(data) ? { to, data, block: params[1] } : undefined
}

/** Whether sending the reads singly would only meet the same failure many times. */
function isOutage(error: unknown): boolean {
  return isError(error, 'rpc.connection-failed') || classifyRpcError(error).kind === 'rate-limited'
}

/** A signal that is aborted once every member's is. One caller's abort must not end the others' reads. */
function whenAllAbort(members: readonly Member[]) {
  const controller = new AbortController()
  const signals = new Set(members.map(({ signal }) => signal))
  const check = () => {
    if ([...signals].every((signal) => signal?.aborted)) controller.abort()
  }
  for (const signal of signals) signal?.addEventListener('abort', check)
  function release() {
    for (const signal of signals) signal?.removeEventListener('abort', check)
  }
  return { signal: controller.signal, release }
}
