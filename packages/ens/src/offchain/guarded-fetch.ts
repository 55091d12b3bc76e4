import { abortable, EthwrightError, sleep, throwIfAborted } from '@ethwright/primitives'
import { bytesToText } from '@ethwright/primitives/internal'
import type { GatewayFailure } from '../errors.js'
import type { Policy } from './options.js'

/** @limit Redirects that are followed from one off-chain gateway, in requests. */
const MAX_REDIRECTS = 3

/** A reply's text, and where it came from after any redirects. */
export interface Reply {
  readonly url: URL
  readonly text: string
}

/** Fetches a URL that a stranger chose, within the policy's guard, time and size. */
export async function fetchText(
  url: URL,
  body: string | undefined,
  policy: Policy,
): Promise<Reply> {
  throwIfAborted(policy.signal)
  const controller = new AbortController()
  const { signal } = controller
  // A custom `fetch` may ignore the signal, so the time limit does not rely on it.
  const late = sleep(policy.timeout, signal).then(() => {
    throw failed(url, 'timeout', `did not answer in ${policy.timeout} ms`)
  })
  try {
    const answer = follow(url, body, { ...policy, signal })
    return await abortable(Promise.race([answer, late]), policy.signal)
  } finally {
    // This stops the timer, and drops every reply that was not read to its end.
    controller.abort()
  }
}

async function follow(first: URL, firstBody: string | undefined, policy: Policy): Promise<Reply> {
  const { fetch, signal = null } = policy
  let url = first
  let body = firstBody
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const { href } = url
    await requireAllowed(url, policy)
    throwIfAborted(policy.signal)
    const response = await connected(url, () =>
      fetch(href, {
        method: body ? 'POST' : 'GET',
        ...(body && { body, headers: { 'content-type': 'application/json' } }),
        redirect: 'manual',
        credentials: 'omit',
        referrerPolicy: 'no-referrer',
        signal,
      }),
    )
    if (response.type === 'opaqueredirect' || response.redirected) {
      const problem = 'redirected to a URL that this fetch does not show for checking'
      throw refused(url.origin, `The gateway ${url.origin} ${problem}`)
    }
    const location = response.headers.get('location')
    if (![301, 302, 303, 307, 308].includes(response.status) || !location) {
      return readAnswer(url, response, policy.maxReplySize)
    }
    // As in fetch itself, only 307 and 308 repeat a POST.
    if (response.status < 307) body = undefined
    url = toUrl(location, url)
  }
  throw failed(first, 'too-many-redirects', `redirected more than ${MAX_REDIRECTS} times`)
}

async function readAnswer(url: URL, response: Response, limit: number): Promise<Reply> {
  const { ok, status } = response
  if (!ok) throw failed(url, 'http-error', `answered HTTP ${status}`, status)
  const text = await connected(url, () => readUpTo(response, limit))
  if (text === undefined) throw failed(url, 'too-large', `sent more than ${limit} bytes`)
  return { url, text }
}

export async function requireAllowed({ href, origin }: URL, { allowUrl }: Policy): Promise<void> {
  if (await allowUrl(new URL(href))) return
  const advice = 'by default, only public HTTPS hosts are; see the allowUrl option'
  throw refused(origin, `The gateway ${origin} is not allowed: ${advice}`)
}

/** Counts bytes after any decompression, and stops reading as soon as there are too many. */
async function readUpTo(response: Response, limit: number): Promise<string | undefined> {
  const reader = response.body?.getReader?.()
  if (!reader) {
    const whole = await response.text()
    return whole.length > limit ? undefined : whole
  }
  const chunks: Uint8Array[] = []
  let size = 0
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length
    if (size > limit) return
    chunks.push(chunk.value)
  }
  const whole = new Uint8Array(size)
  let at = 0
  for (const chunk of chunks) {
    whole.set(chunk, at)
    at += chunk.length
  }
  return bytesToText(whole).replace(/^\ufeff/, '')
}

async function connected<Result>(url: URL, action: () => Promise<Result>): Promise<Result> {
  try {
    return await action()
  } catch (error) {
    // The error is not kept as a cause, since it may hold the whole URL.
    const code = /^[A-Z_]+$/.exec(Object(Object(error).cause).code)?.[0]
    throw failed(url, 'connection-failed', `could not be reached${code ? ` (${code})` : ''}`)
  }
}

export function toUrl(text: string, base?: URL): URL {
  try {
    const url = new URL(text, base)
    if (/^https?:$/.test(url.protocol) && !url.username && !url.password) return url
  } catch {
    // What cannot be parsed is refused below.
  }
  throw refused(undefined, "A gateway's URL is not HTTP or HTTPS, or holds credentials")
}

export function refused(origin: string | undefined, message: string) {
  return new EthwrightError('ens.gateway-refused', message, { origin })
}

export function failed(
  { origin }: URL,
  reason: GatewayFailure,
  problem: string,
  httpStatus?: number,
) {
  const details = { origin, reason, httpStatus }
  return new EthwrightError('ens.gateway-failed', `The gateway ${origin} ${problem}`, details)
}
