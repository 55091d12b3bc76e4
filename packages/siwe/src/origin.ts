import { describeValue } from '@ethwright/primitives'
import type { RawFields } from './message.js'
import { parseAuthority } from './rfc3986.js'

/** Whether a message is for the site that asks for it to be signed. */
export type SiweOriginVerdict =
  | { readonly matches: true }
  | {
      readonly matches: false
      /** The gravest difference. `'origin'` means that the given origin is no URL with a host. */
      readonly part: 'origin' | 'host' | 'userinfo' | 'scheme' | 'port'
      readonly reason: string
    }

const DEFAULT_PORTS: Readonly<Record<string, string>> = { 'http:': '80', 'https:': '443' }

/** Compares a message with the requesting origin, as ERC-4361 tells wallets to. */
export function judgeOrigin(raw: RawFields, origin: string | URL): SiweOriginVerdict {
  const site = toUrl(origin)
  if (!site?.hostname) {
    return { matches: false, part: 'origin', reason: 'The request comes from no known site' }
  }
  const differs = (part: 'host' | 'scheme' | 'port', claimed: unknown, actual: string) => ({
    matches: false as const,
    part,
    reason: `The message is for the ${part} ${describeValue(claimed)}, but the request comes from ${describeValue(actual)}`,
  })

  const { userinfo, host, port } = parseAuthority(raw.domain ?? '') ?? {}
  if (host?.toLowerCase() !== site.hostname.toLowerCase()) {
    return differs('host', host ?? raw.domain ?? '', site.hostname)
  }
  if (userinfo !== undefined) {
    const reason = 'The domain has text before an "@", which could pass for another site'
    return { matches: false, part: 'userinfo', reason }
  }
  const scheme = raw.scheme?.toLowerCase() ?? 'https'
  if (`${scheme}:` !== site.protocol) return differs('scheme', scheme, site.protocol.slice(0, -1))
  const usual = DEFAULT_PORTS[site.protocol] ?? ''
  if ((port || usual) !== (site.port || usual)) {
    return differs('port', port || usual, site.port || usual)
  }
  return { matches: true }
}

function toUrl(origin: string | URL): URL | undefined {
  try {
    return new URL(origin)
  } catch {
    return undefined
  }
}
