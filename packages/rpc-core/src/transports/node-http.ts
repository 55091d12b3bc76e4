import { type Agent, request as plainRequest } from 'node:http'
import { request as secureRequest } from 'node:https'
import { pipeline } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { refuseOptions } from '../params/value.js'
import type { Transport } from '../transport.js'
import { type HttpOptions, http } from './http.js'

/** Options of {@link nodeHttp}. */
export interface NodeHttpOptions extends Omit<HttpOptions, 'fetch'> {
  /** An `Agent` of `node:http` or `node:https`. Node's global one keeps connections alive. */
  readonly agent?: object | undefined
}

/**
 * The same transport as `http`, on Node's own HTTP client, which takes far less processor time
 * for each request than its `fetch` does. It does not follow redirects.
 */
export function nodeHttp(url: string | URL, options: NodeHttpOptions = {}): Transport {
  const { agent, headers, timeout, maxReplySize, ...unknown } = options ?? {}
  refuseOptions(unknown)
  return http(url, {
    headers,
    timeout,
    maxReplySize,
    fetch: (href, init) => post(href, init, agent as Agent | undefined),
  })
}

/** Gives only the part of a `Response` that the transport reads: a whole one is the costly part. */
function post(href: string, init: RequestInit, agent: Agent | undefined): Promise<Response> {
  const request = href.startsWith('https:') ? secureRequest : plainRequest
  const headers = { 'accept-encoding': 'gzip', ...(init.headers as Record<string, string>) }
  return new Promise((resolve, reject) => {
    const outgoing = request(href, { method: 'POST', headers, agent }, (incoming) => {
      const { statusCode: status = 0 } = incoming
      const isZipped = incoming.headers['content-encoding'] === 'gzip'
      // A failure anywhere in the pipeline surfaces when its end is read.
      const body = isZipped ? pipeline(incoming, createGunzip(), () => {}) : incoming
      const chunks = body[Symbol.asyncIterator]()
      resolve({
        status,
        ok: status >= 200 && status < 300,
        headers: { get: (name: string) => incoming.headers[name] ?? null },
        body: { getReader: () => ({ read: () => chunks.next() }) },
      } as unknown as Response)
    })
    init.signal?.addEventListener('abort', () => outgoing.destroy())
    outgoing.on('error', reject).end(init.body)
  })
}
