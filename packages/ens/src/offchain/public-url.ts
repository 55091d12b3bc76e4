// Reserved names, and those that private networks use by custom.
const PRIVATE_NAME =
  /\.(localhost|localdomain|local|internal|intranet|private|lan|home|corp|svc|consul|arpa)$/

// IANA's special-purpose ranges (RFC 6890), multicast and the reserved top.
const PRIVATE_IPV4 = [
  '0.0.0.0/8',
  '10.0.0.0/8',
  '100.64.0.0/10',
  '127.0.0.0/8',
  '169.254.0.0/16',
  '172.16.0.0/12',
  '192.0.0.0/24',
  '192.0.2.0/24',
  '192.88.99.0/24',
  '192.168.0.0/16',
  '198.18.0.0/15',
  '198.51.100.0/24',
  '203.0.113.0/24',
  '224.0.0.0/3',
]

/**
 * Whether a URL is HTTPS, and its host is neither a loopback, private, link-local or reserved
 * address nor a local name. It reads only the URL, and cannot tell where DNS will send a name.
 */
export function isPublicUrl(url: URL): boolean {
  if (url?.protocol !== 'https:') return false
  const host = url.hostname.toLowerCase().replace(/\.$/, '')
  if (host.startsWith('[')) return isPublicIpv6(host)
  // URL turns every spelling of an IPv4 address into four decimals. Where it is a partial copy of
  // the standard, as in React Native, the other spellings get here, and are refused.
  if (/(^|\.)(\d+|0x[\da-f]*)$/.test(host)) return isPublicIpv4(host)
  // A single label is looked up in the local network's own domain.
  return /^[\w-]+(\.[\w-]+)+$/.test(host) && !PRIVATE_NAME.test(host)
}

function isPublicIpv4(host: string): boolean {
  if (!/^((0|[1-9]\d{0,2})\.){4}$/.test(`${host}.`)) return false
  const toNumber = (text: string) => text.split('.').reduce((sum, part) => sum * 256 + +part, 0)
  return PRIVATE_IPV4.every((range) => {
    const [first = '', bits] = range.split('/')
    return (toNumber(host) ^ toNumber(first)) >>> (32 - Number(bits)) !== 0
  })
}

/** Only global unicast passes, which leaves out mapped and translated IPv4 addresses too. */
function isPublicIpv6(host: string): boolean {
  const [first = 0, second = 0] = host
    .slice(1)
    .split(':')
    .map((group) => Number.parseInt(group, 16) || 0)
  // Within it, Teredo and 6to4 tunnel to IPv4 addresses, and two ranges are for documentation.
  if (first === 0x2001) return second >= 0x200 && second !== 0xdb8
  return first >= 0x2000 && first < 0x3fff && first !== 0x2002
}
