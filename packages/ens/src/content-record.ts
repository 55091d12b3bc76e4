import { type BytesLike, bytesToHex, type Hex, isBytes, isHex, toHex } from '@ethwright/primitives'
import { base32nopad, base36, base58, base64urlnopad } from '@scure/base'
import { isCid } from './content-hash.js'
import { invalidArgument } from './errors.js'

// The bound keeps decoding quick, as base 36 and base 58 take quadratic time.
const URI = /^(ipfs|ipns|bzz|ar):\/\/([\w-]{1,1000})\/?$/

/** The record (ENSIP-7) for a URI. Bytes are taken to be a record already. */
export function contentRecord(content: string | BytesLike): Hex {
  if (isBytes(content) || isHex(content)) return toHex(content)
  const [, scheme, id] = (typeof content === 'string' && URI.exec(content.trim())) || []
  let cause: unknown
  try {
    const record = id && recordOf(scheme, id)
    if (record) return record
  } catch (error) {
    cause = error
  }
  const expected = 'an ipfs://, ipns://, bzz:// or ar:// URI with a whole id and no path, or bytes'
  throw invalidArgument('content', expected, content, cause)
}

function recordOf(scheme: string | undefined, id: string): Hex | undefined {
  if (scheme === 'bzz')
    return /^[\da-f]{64}$/i.test(id) ? `0xe40101fa011b20${id.toLowerCase()}` : undefined
  if (scheme === 'ar')
    return id.length === 43 ? `0x90b2ca05${digitsOf(base64urlnopad.decode(id))}` : undefined
  // A bare multihash stands for dag-pb content in IPFS, and for a libp2p key in IPNS.
  const cid = scheme === 'ipfs' ? cidOf(id, '70') : cidOf(id, '72')
  if (!isCid(cid)) return undefined
  return scheme === 'ipfs' ? `0xe301${cid}` : `0xe501${cid}`
}

/** The digits of a CID of version 1. The first character of its text names the base. */
function cidOf(id: string, defaultCodec: string): string {
  if (/^(Qm|1)/.test(id)) return `01${defaultCodec}${digitsOf(base58.decode(id))}`
  const rest = id.slice(1)
  if (id.startsWith('b')) return digitsOf(base32nopad.decode(rest.toUpperCase()))
  if (id.startsWith('k')) return digitsOf(base36.decode(rest))
  return id.startsWith('z') ? digitsOf(base58.decode(rest)) : ''
}

function digitsOf(bytes: Uint8Array): string {
  return bytesToHex(bytes).slice(2)
}
