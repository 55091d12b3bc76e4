import { describeValue } from '@ethwright/primitives'
import { malformed } from '../errors.js'

/** The parts of a link. All but `query` are percent-decoded. */
export interface LinkParts {
  readonly target: string
  readonly chain: string | undefined
  readonly functionName: string | undefined
  readonly query: string
}

// What may stand before the target: the scheme, ICAP's scheme, or MetaMask's web link for the same.
const START =
  /^(?:ethereum:(?:\/\/| +)?|iban:|https:\/\/(?:metamask\.app\.link|link\.metamask\.io)\/send\/)(?:pay-)?/i
const BARE_ADDRESS = /^0x[\da-f]{40}(?:$|[@/?])/i
const CAIP_10 = /^eip155:(\d+):(0x[\da-f]{40})$/i
const PARTS = /^([^@/?]*)(?:@([^/?]*))?(?:\/([^?]*))?(?:\?(.*))?$/s

export function splitLink(uri: string): LinkParts {
  const link = unwrap(uri.trim())
  // A reader that follows RFC 3986 would stop at "#", and so see another payment.
  if (/[\p{Cc}#]/u.test(link)) {
    throw malformed('holds a "#", line break or control character that is not percent-encoded')
  }
  const [, target = '', chain, functionName, query = ''] = PARTS.exec(afterScheme(link)) ?? []
  return {
    target: decode(target),
    chain,
    functionName: functionName ? decode(functionName) : undefined,
    query,
  }
}

function afterScheme(link: string): string {
  if (START.test(link)) return link.replace(START, '')
  if (BARE_ADDRESS.test(link)) return link
  if (CAIP_10.test(link)) return link.replace(CAIP_10, '$2@$1')
  throw malformed('must start with "ethereum:", or be an address')
}

/** Undoes the encoding of a link whose delimiters were all percent-encoded, as inside another URL. */
function unwrap(link: string): string {
  return !/[@/?]/.test(link) && /%(3a|40|2f|3f)/i.test(link) ? decode(link) : link
}

export function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    throw malformed(`has percent-encoding that is not UTF-8, in ${describeValue(text)}`)
  }
}
