import { abortable, throwIfAborted } from '@ethwright/primitives/core'
import type { Transport } from '../transport.js'
import { parseEndpoint } from './endpoint.js'
import {
  type ConnectionOptions,
  crowdingTest,
  encodeCall,
  type FailureCode,
  failure,
  limitsOf,
  nodeError,
  parseReply,
  type Reply,
} from './json-rpc.js'

/** Options of {@link http}. */
export interface HttpOptions extends ConnectionOptions {
  /** Sent with every request. They never appear in errors. */
  readonly headers?: Readonly<Record<string, string>> | undefined
  /** Used in place of the global `fetch`: for a proxy, an agent, or headers that change. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
}

/** What one POST came to. Each call in it makes an error of its own from this. */
interface Exchange {
  /** The replies, by id. */
  readonly replies?: Map<unknown, Reply>
  /** An error that answers the whole POST. */
  readonly error?: unknown
  /** What to say of a call that has neither. */
  readonly code: FailureCode
  readonly problem: string
  readonly inDoubt: boolean
  readonly httpStatus?: number
  readonly retryAfterMs?: number | undefined
}

/** The codes of the failures that come before any byte of the request is written. */
export const NEVER_SENT = /ECONNREFUSED|ENOTFOUND|EAI_AGAIN|CONNECT_TIMEOUT|CERT/

const INVALID_REQUEST = -32600
const REQUEST_TIMEOUT = 408
/** nginx's status for a request whose sender did not wait for the answer. */
const CLIENT_CLOSED_REQUEST = 499

/** Only a client error, other than a timeout, says that a request was turned away unread. */
export function mayHaveReachedNode(httpStatus: number): boolean {
  const isClientError = httpStatus >= 400 && httpStatus < 500
  return !isClientError || httpStatus === REQUEST_TIMEOUT || httpStatus === CLIENT_CLOSED_REQUEST
}

/**
 * A transport over HTTP. Credentials in the URL are sent as basic authentication.
 *
 * @example
 * http('https://node.example/v2/KEY', { timeout: 10_000 })
 */
export function http(url: string | URL, options: HttpOptions = {}): Transport {
  const { headers: given, fetch: ownFetch, ...limits } = options ?? {}
  const { href, origin, headers, local, redact } = parseEndpoint(url, 'http', given)
  const { timeout, maxReplySize } = limitsOf(limits)
  const batches = new Map<object, { bodies: string[]; exchange: Promise<Exchange> }>()
  let lastId = 0
  headers['content-type'] ??= 'application/json'

  async function post(body: string, signal: AbortSignal | undefined): Promise<Exchange> {
    throwIfAborted(signal)
    const controller = new AbortController()
    const init = { method: 'POST', headers, body, signal: controller.signal }
    let timer: ReturnType<typeof setTimeout> | undefined
    // A custom `fetch` may ignore the signal, so the time limit does not rely on it.
    const outcome = new Promise<Exchange>((resolve) => {
      timer = setTimeout(() => {
        resolve({ code: 'rpc.timeout', problem: `no reply in ${timeout} ms`, inDoubt: true })
      }, timeout)
      fetchExchange(init).then(resolve)
    })
    let exchange: Exchange | undefined
    try {
      exchange = await abortable(outcome, signal)
      return exchange
    } finally {
      clearTimeout(timer)
      if (!exchange?.replies) controller.abort()
    }
  }

  async function fetchExchange(init: RequestInit): Promise<Exchange> {
    try {
      const response = await (ownFetch ?? fetch)(href, init)
      const text = await readText(response, maxReplySize)
      if (text !== undefined) return toExchange(response, text, redact)
      const problem = `the reply is over maxReplySize (${maxReplySize} bytes)`
      return { code: 'rpc.reply-too-large', problem, inDoubt: true }
    } catch (thrown) {
      // The error is not kept as a cause, since it may hold the whole URL.
      const cause = Object(Object(thrown).cause ?? thrown)
      const problem = `the connection failed (${redact(`${cause.code ?? cause.message}`)})`
      return { code: 'rpc.connection-failed', problem, inDoubt: !NEVER_SENT.test(cause.code) }
    }
  }

  function join(key: object, body: string, signal: AbortSignal | undefined): Promise<Exchange> {
    let batch = batches.get(key)
    if (!batch) {
      const bodies: string[] = []
      const exchange = new Promise((resolve) => setTimeout(resolve)).then(() => {
        batches.delete(key)
        return post(bodies.length > 1 ? `[${bodies.join(',')}]` : body, signal)
      })
      batch = { bodies, exchange }
      batches.set(key, batch)
    }
    batch.bodies.push(body)
    return batch.exchange
  }

  return {
    local,
    async request(call, { batch, signal } = {}) {
      const id = ++lastId
      const body = encodeCall(id, call)
      const exchange = await (batch ? join(batch, body, signal) : post(body, signal))
      const reply = exchange.replies?.get(id)
      if (reply?.result !== undefined && !reply.error) return reply.result
      const { code, problem, inDoubt, httpStatus, retryAfterMs } = exchange
      const context = { method: call.method, origin, httpStatus, retryAfterMs }
      const { error } = reply ?? exchange
      throw error
        ? nodeError(error, context, redact)
        : failure(code, problem, { ...context, inDoubt })
    },
  }
}

/** The body, or `undefined` as soon as it passes `limit` bytes, or has too many objects. */
async function readText(response: Response, limit: number): Promise<string | undefined> {
  const isCrowded = crowdingTest(limit)
  // React Native has no streams, and no `TextDecoder`.
  const reader = globalThis.TextDecoder && response.body?.getReader?.()
  if (!reader) {
    const whole = await response.text()
    return whole.length > limit || isCrowded(whole) ? undefined : whole
  }
  const decoder = new TextDecoder()
  let text = ''
  let size = 0
  for (;;) {
    const { done, value } = await reader.read()
    if (done) return text
    size += value.length
    if (size > limit) return
    // Streaming is the slower mode, and needless where a chunk ends on a whole character.
    const last = value.at(-1)
    const endsInAscii = last !== undefined && last < 0x80
    const part = decoder.decode(value, { stream: !endsInAscii })
    if (isCrowded(part)) return
    text += part
  }
}

function toExchange(response: Response, text: string, redact: (text: string) => string): Exchange {
  const { ok, status: httpStatus } = response
  const parsed = parseReply(text)
  const list = (Array.isArray(parsed) ? parsed : [parsed]) as (Reply | null | undefined)[]
  const replies = new Map<unknown, Reply>()
  // Some gateways turn ids into strings.
  for (const reply of list) if (reply) replies.set(Number(reply.id), reply)
  // A refusal of the whole POST has no id, or is geth's invalid request under the first call's id.
  const [only, more] = list
  const isRefusal = !more && (!only?.id || !ok || Object(only.error).code === INVALID_REQUEST)
  const excerpt = ok || /^\s*</.test(text) ? '' : redact(text).slice(0, 200)
  return {
    replies,
    error: isRefusal ? only?.error : undefined,
    code: ok ? 'rpc.invalid-reply' : 'rpc.http-error',
    problem: ok
      ? `the reply ${parsed ? 'does not answer the request' : 'is not JSON-RPC, or is cut short'}`
      : `HTTP ${httpStatus} ${excerpt}`.trim(),
    inDoubt: mayHaveReachedNode(httpStatus),
    httpStatus,
    retryAfterMs: retryAfter(response.headers.get('retry-after')),
  }
}

/** The milliseconds in a `Retry-After` header, which holds seconds or a date. */
function retryAfter(header: string | null): number | undefined {
  if (!header) return undefined
  const seconds = Number(header)
  const wait = Number.isNaN(seconds) ? Date.parse(header) - Date.now() : seconds * 1000
  return Number.isNaN(wait) ? undefined : Math.max(wait, 0)
}
