import { textToBytes } from '@ethwright/primitives'
import { bytesToText } from '@ethwright/primitives/internal'
import { base64 } from '@scure/base'
import { failed, fetchText } from '../offchain/guarded-fetch.js'
import type { Policy } from '../offchain/options.js'
import { type Gateways, toWebUrl } from './uri.js'

const DATA_URL = /^data:([^,]*),(.*)$/is

/** The URI of the image that a token's metadata names, if it names one. */
export async function imageInMetadata(
  uri: string,
  gateways: Gateways,
  policy: Policy,
): Promise<string | undefined> {
  const { image, image_url, image_data } = Object(await readMetadata(uri.trim(), gateways, policy))
  const found = [image, image_url, image_data].find((field) => typeof field === 'string' && field)
  const text: string | undefined = found?.trim()
  if (!text || !/^<(svg|\?xml)/.test(text)) return text
  // JSON can spell half of a surrogate pair, which has no UTF-8.
  const svg = textToBytes(text.replace(/\p{Cs}/gu, '\ufffd'))
  return `data:image/svg+xml;base64,${base64.encode(svg)}`
}

async function readMetadata(uri: string, gateways: Gateways, policy: Policy): Promise<unknown> {
  const [, type, contents] = DATA_URL.exec(uri) ?? []
  if (contents !== undefined) return readInline(type as string, contents)
  const url = toWebUrl(uri, gateways)
  if (!url) return undefined
  const reply = await fetchText(url, undefined, policy)
  const metadata = attempt(() => JSON.parse(reply.text))
  // A page in place of JSON is how many servers report an outage.
  if (metadata === undefined) throw failed(reply.url, 'invalid-reply', 'did not answer with JSON')
  return metadata
}

function readInline(type: string, contents: string): unknown {
  if (/;base64$/i.test(type)) {
    const bytes = () => Uint8Array.from(atob(contents), (character) => character.charCodeAt(0))
    return attempt(() => JSON.parse(bytesToText(bytes()).replace(/^\ufeff/, '')))
  }
  // Many contracts write the JSON as it is, without percent-encoding it.
  return (
    attempt(() => JSON.parse(contents)) ?? attempt(() => JSON.parse(decodeURIComponent(contents)))
  )
}

function attempt(parse: () => unknown): unknown {
  try {
    return parse()
  } catch {
    return undefined
  }
}
