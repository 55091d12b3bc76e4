// Each part is cut out at its delimiters and then searched for one bad character, which takes
// linear time on any input.

const URI = /^([^:/?#]*):(?:\/\/([^/?#]*))?([^#]*)(?:#(.*))?$/s
const AUTHORITY = /^(?:([^@]*)@)?(\[[^\]]*\]|[^:@]*)(?::(\d*))?$/
const NOT_PCHAR = /[^\w.~!$&'()*+,;=:@%-]|%(?![\da-f]{2})/i

/** The parts of an authority. `host` may be empty. */
export interface Authority {
  readonly userinfo: string | undefined
  readonly host: string
  readonly port: string | undefined
}

export function isScheme(text: string): boolean {
  return /^[a-z][a-z\d+.-]*$/i.test(text)
}

/** Whether `text` is `*pchar`: what one segment of a path may hold. */
export function isSegment(text: string): boolean {
  return !NOT_PCHAR.test(text)
}

export function parseAuthority(text: string): Authority | undefined {
  const [, userinfo, host, port] = AUTHORITY.exec(text) ?? []
  if (host === undefined || !isSegment(userinfo ?? '')) return
  if (isSegment(host) || isIpLiteral(host)) return { userinfo, host, port }
}

export function isUri(text: string): boolean {
  const [, scheme = '', authority = '', pathAndQuery, fragment = ''] = URI.exec(text) ?? []
  const segments = `${pathAndQuery}/${fragment}`.replace(/[/?]/g, '_')
  return isScheme(scheme) && !!parseAuthority(authority) && isSegment(segments)
}

function isIpLiteral(host: string): boolean {
  if (/^\[v[\da-f]+\.[\w.~!$&'()*+,;=:-]+\]$/i.test(host)) return true
  try {
    // On these characters, the URL standard's grammar for IPv6 is that of RFC 3986.
    return /^\[[\da-f:.]+\]$/i.test(host) && !!new URL(`https://${host}`)
  } catch {
    return false
  }
}
