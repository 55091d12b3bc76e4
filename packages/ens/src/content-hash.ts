import { type Hex, hexToBytes } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import { base32nopad, base58, base64urlnopad } from '@scure/base'
import { withSelector } from './calldata.js'
import { labelsOf, nodeOf } from './name.js'
import { type EnsOptions, openSource, readRecord } from './resolver.js'

/** Where a name's site is kept. */
export interface ContentHash {
  /** The record itself: a multicodec prefix, then the content's address. */
  readonly bytes: Hex
  /** An `ipfs://`, `ipns://`, `bzz://` or `ar://` URI, or `null` for any other record. */
  readonly uri: string | null
}

const CONTENTHASH = '0xbc1c58d1'

/** A name's content hash (ENSIP-7), or `null` if it has none. */
export async function resolveContentHash(
  client: Client,
  name: string,
  options?: EnsOptions,
): Promise<ContentHash | null> {
  const labels = labelsOf(name)
  const calldata = withSelector(CONTENTHASH, ['bytes32'], [nodeOf(labels)])
  const bytes = await readRecord(await openSource(client, options), labels, calldata, 'bytes')
  return bytes && bytes !== '0x' ? { bytes, uri: contentUri(bytes) } : null
}

// A version of 1, then varints for the content's type, the hash function and the digest's length.
const CID = /^01(?:(?:[89a-f].){0,8}[0-7].){2}((?:[89a-f].)?[0-7].)(.*)$/

export function contentUri(record: Hex): string | null {
  const after = (prefix: string) => (record.startsWith(prefix) ? record.slice(prefix.length) : '')
  const bytes = (digits: string) => hexToBytes(`0x${digits}`)

  // For dag-pb under SHA-256, ENSIP-7 shows the older form of CID, which is the bare multihash.
  const multihash = after('0xe3010170')
  if (/^1220.{64}$/.test(multihash)) return `ipfs://${base58.encode(bytes(multihash))}`
  for (const [scheme, cid] of Object.entries({ ipfs: after('0xe301'), ipns: after('0xe501') })) {
    if (isCid(cid)) return `${scheme}://b${base32nopad.encode(bytes(cid)).toLowerCase()}`
  }
  const swarm = after('0xe40101fa011b20')
  if (swarm.length === 64) return `bzz://${swarm}`
  const arweave = after('0x90b2ca05')
  return arweave.length === 64 ? `ar://${base64urlnopad.encode(bytes(arweave))}` : null
}

export function isCid(digits: string): boolean {
  const [, length, digest] = CID.exec(digits) ?? []
  const [low = 0, high = 0] = hexToBytes(`0x${length ?? ''}`)
  return digest?.length === ((low & 127) + high * 128) * 2
}
