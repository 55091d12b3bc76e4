import { EthwrightError } from '@ethwright/primitives/core'

/** Where a node is. Only `origin` may be shown: providers put keys in every other part of a URL. */
export interface Endpoint {
  /** The URL without its credentials, which `fetch` refuses. */
  readonly href: string
  readonly origin: string
  /** The caller's headers in lowercase, and the URL's credentials as `authorization`. */
  readonly headers: Record<string, string>
  readonly local: boolean
  /** Removes the URL's and the headers' secrets from text that a server or library wrote. */
  redact(text: string): string
}

/** Checks a URL and its headers. */
export function parseEndpoint(
  text: string | URL,
  scheme: 'http' | 'ws',
  given?: Readonly<Record<string, string>>,
): Endpoint {
  let path = 'url'
  try {
    // A page may name a path on its own site.
    const url = new URL(text, `${text}`.startsWith('/') ? location.href : undefined)
    if (url.protocol === `${scheme}:` || url.protocol === `${scheme}s:`) {
      path = 'headers'
      return describe(url, Object.fromEntries(Object.entries(given ?? {}).map(toHeader)))
    }
  } catch {
    // The platform's own error quotes what it was given.
  }
  const expected =
    path === 'url' ? `a URL that starts with ${scheme}:// or ${scheme}s://` : 'valid HTTP headers'
  throw new EthwrightError('rpc.invalid-argument', `${path}: expected ${expected}`, { path })
}

function toHeader([name, value]: [string, string]): [string, string] {
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name) || /[^\t -~]/.test(value.trim())) throw new TypeError()
  return [name.toLowerCase(), value.trim()]
}

function describe(url: URL, headers: Record<string, string>): Endpoint {
  const credentials = `${url.username}:${url.password}`
  // One character for each byte is the form that `btoa` takes.
  if (credentials !== ':') headers.authorization ??= `Basic ${btoa(unescapeBytes(credentials))}`
  url.username = ''
  url.password = ''
  const tail = url.pathname + url.search
  const all = `${tail} ${credentials} ${Object.values(headers).join(' ')}`
  // Short pieces, such as `v2`, are not keys, and removing them would garble the node's words.
  const pieces = `${all} ${unescapeBytes(all)}`.match(/[^\s/?&=:]{6,}/g) ?? []
  const secrets = [tail, url.pathname, url.search, credentials, ...pieces].filter(
    (secret) => secret.length > 2,
  )
  return {
    href: url.href,
    origin: url.origin,
    headers,
    local: /^(localhost|127(\.\d+){3}|\[::1])$/.test(url.hostname),
    redact: (text) => secrets.reduce((rest, secret) => rest.replaceAll(secret, '…'), text),
  }
}

function unescapeBytes(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number(`0x${hex}`)))
}
