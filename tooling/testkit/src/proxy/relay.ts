import { setTimeout as sleep } from 'node:timers/promises'
import {
  type Failure,
  type Faults,
  type Forward,
  type Interceptor,
  type ProxyCall,
  type ProxyReply,
  pickFailure,
} from './faults.js'
import { lagging } from './lag.js'
import { capped } from './log-caps.js'

/** What the proxy's owner can read and change. */
export interface RelayState {
  faults: Faults
  readonly random: () => number
  readonly interceptors: Set<Interceptor>
  readonly counts: Record<string, number>
  readonly stats: { requests: number; failures: number }
}

/** What to write back, and the failure that decides how. */
export interface Outcome {
  readonly failure: Failure | undefined
  readonly text: string
}

const RATE_LIMITED = { error: { code: -32005, message: 'rate limit exceeded' } }

/** Takes one HTTP body or socket message through the faults, to the node and back. */
export async function relay(body: string, node: Forward, state: RelayState): Promise<Outcome> {
  const parsed = JSON.parse(body)
  const calls: ProxyCall[] = [parsed].flat().map((call) => ({ ...call, params: call.params ?? [] }))
  const { faults, random, counts, stats } = state
  stats.requests++
  for (const { method } of calls) counts[method] = (counts[method] ?? 0) + 1

  // Every roll is made on arrival, so that the node's timing cannot change which requests fail.
  const isTarget = calls.some(({ method }) => faults.methods?.includes(method) ?? true)
  const happens = (rate = 0) => random() < rate && isTarget
  let failure = isTarget ? pickFailure(faults, random()) : undefined
  const isDelayed = happens(faults.delay)
  const isReordered = happens(faults.reorder)
  const plans = calls.map((call) => ({
    call,
    rank: random(),
    lags: random() < (faults.lagRate ?? 1),
  }))
  const reachesNode = !failure || failure === 'dropReply' || failure === 'garble'

  if (Array.isArray(parsed) && calls.length > (faults.maxBatchSize ?? Infinity)) {
    const error = { code: -32600, message: 'batch too large' }
    return {
      failure: undefined,
      text: JSON.stringify([{ jsonrpc: '2.0', id: calls[0]?.id, error }]),
    }
  }
  const answered = await Promise.all(
    plans.map(async ({ call, rank, lags }) => {
      const forward = capped(faults.lag && lags ? lagging(node, faults.lag) : node, faults)
      const reply = reachesNode ? await intercepted(call, forward, state) : RATE_LIMITED
      if (typeof reply === 'string') failure = reply
      return { id: call.id, rank, reply }
    }),
  )
  if (isReordered) answered.sort((a, b) => a.rank - b.rank)
  if (isDelayed) await sleep(faults.delayMs ?? 50, undefined, { ref: false })
  if (failure) stats.failures++

  const replies = answered.map(({ id, reply }) => ({
    ...(failure === 'rateLimit' || typeof reply === 'string' ? RATE_LIMITED : reply),
    jsonrpc: '2.0',
    id,
  }))
  const text = JSON.stringify(Array.isArray(parsed) ? replies : replies[0])
  return { failure, text: failure === 'garble' ? text.slice(0, text.length / 2) : text }
}

async function intercepted(
  call: ProxyCall,
  forward: Forward,
  state: RelayState,
): Promise<ProxyReply | Failure> {
  let forwarded: Promise<ProxyReply> | undefined
  const pass = (changed = call) => {
    forwarded = forward(changed)
    return forwarded
  }
  for (const interceptor of [...state.interceptors]) {
    const verdict = await interceptor(call, pass)
    if (verdict === 'dropReply' || verdict === 'garble') await (forwarded ?? pass())
    if (verdict) return verdict
  }
  return forwarded ?? pass()
}
