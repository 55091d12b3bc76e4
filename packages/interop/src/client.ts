import { abortable, isError, throwIfAborted } from '@ethwright/primitives'
import type { ClientOptions, Transport } from '@ethwright/rpc-core'
import {
  failure,
  isSend,
  keepOrigins,
  markInDoubt,
  mayHaveReachedNode,
  NEVER_SENT,
  nodeError,
  parseEndpoint,
  plainError,
} from '@ethwright/rpc-core/internal'

/** The options of `createClient`, but for the transport. */
export type AdapterClientOptions = Omit<ClientOptions, 'transport'>

/** What another library's error comes to, once its wrappers are off. */
export type Fault = { readonly httpStatus?: number | undefined; readonly url?: unknown } & (
  | { readonly is: 'answer'; readonly error: unknown }
  | { readonly is: 'http-status'; readonly httpStatus: number }
  | { readonly is: 'timeout' }
  | { readonly is: 'too-large' }
  /** Anything else. `error` is the innermost cause. */
  | { readonly is: 'broken'; readonly error: unknown }
)

/** Another library's way to a node. */
export interface ForeignLink {
  request(method: string, params: unknown, signal: AbortSignal | undefined): Promise<unknown>
  explain(thrown: unknown): Fault
  /** Whether one `request` is known to reach one node, at most once. */
  readonly isSingleAttempt: boolean
  readonly url: unknown
}

/**
 * A transport whose errors are as our own transports' are. The other library's error is not kept as
 * a cause, since it quotes the node's whole URL and the signed bytes.
 */
export function adaptTransport(link: ForeignLink): Transport {
  return {
    local: endpointOf(link.url)?.local,
    async request({ method, params = [] }, { signal } = {}) {
      try {
        return (await abortable(link.request(method, params, signal), signal)) ?? null
      } catch (thrown) {
        throwIfAborted(signal)
        const error = toError(link.explain(thrown), method, link.url)
        // Only the last attempt's failure comes out. An earlier one may have delivered the bytes.
        if (isSend(method) && !link.isSingleAttempt) {
          const ofAnswer = isError(error, 'rpc.node-error') && { mayBeRepeat: true }
          Object.assign(error.details, { inDoubt: true }, ofAnswer)
        }
        throw error
      }
    },
  }
}

function toError(fault: Fault, method: string, usualUrl: unknown) {
  const endpoint = endpointOf(fault.url ?? usualUrl)
  const redact = (text: string) => keepOrigins(endpoint?.redact(text) ?? text)
  const context = { method, origin: endpoint?.origin, httpStatus: fault.httpStatus }
  const doubtful = { ...context, inDoubt: true }
  switch (fault.is) {
    case 'answer': {
      const error = nodeError(plainError(fault.error), context, redact)
      // Without a code it may be the provider that broke, at a point that nobody can tell.
      if (error.details.code === undefined) markInDoubt(error)
      return error
    }
    case 'http-status': {
      const inDoubt = mayHaveReachedNode(fault.httpStatus)
      return failure('rpc.http-error', `HTTP ${fault.httpStatus}`, { ...context, inDoubt })
    }
    case 'timeout':
      return failure('rpc.timeout', 'no reply in time', doubtful)
    case 'too-large':
      return failure('rpc.reply-too-large', "the reply is over the transport's limit", doubtful)
    case 'broken': {
      const { code, shortMessage, message = fault.error } = Object(fault.error)
      const isSystemCode = typeof code === 'string' && !shortMessage
      const why = redact(`${isSystemCode ? code : (shortMessage ?? message)}`)
      const inDoubt = !(isSystemCode && NEVER_SENT.test(code))
      return failure('rpc.connection-failed', `the connection failed (${why})`, {
        ...context,
        inDoubt,
      })
    }
  }
}

function endpointOf(url: unknown) {
  if (typeof url !== 'string') return undefined
  try {
    return parseEndpoint(url, /^ws/i.test(url) ? 'ws' : 'http')
  } catch {
    // Such as the path of an IPC socket.
    return undefined
  }
}
