import { abortable } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import { readAddress } from '../address.js'
import { OWN_COIN_TYPE } from '../deployment.js'
import { labelsOf } from '../name.js'
import { requireAllowed } from '../offchain/guarded-fetch.js'
import { toPolicy } from '../offchain/options.js'
import { type EnsOptions, openSource } from '../resolver.js'
import { readText } from '../text.js'
import { imageInMetadata } from './metadata.js'
import { metadataUriIfOwned, parseNft } from './nft.js'
import { toGateways, toWebUrl } from './uri.js'

/** Options of {@link resolveAvatar}. Its requests follow `offchain`, as look-ups do. */
export interface AvatarOptions extends EnsOptions {
  /** What `ipfs://` and `ipns://` are read through. The default is `https://ipfs.io`. */
  readonly ipfsGateway?: string | undefined
  /** What `ar://` is read through. The default is `https://arweave.net`. */
  readonly arweaveGateway?: string | undefined
}

/**
 * The URL of a name's avatar (ENSIP-12), or `null` if it has none. An NFT counts only while the
 * name's address owns it. The URL has passed the guard, or is a `data:` image; it is not fetched.
 *
 * @example
 * image.src = (await resolveAvatar(client, 'alice.eth')) ?? placeholder
 */
export async function resolveAvatar(
  client: Client,
  name: string,
  options: AvatarOptions = {},
): Promise<string | null> {
  const labels = labelsOf(name)
  const source = await openSource(client, options, ['ipfsGateway', 'arweaveGateway'])
  const policy = { ...toPolicy(options.offchain), signal: options.signal }
  const gateways = toGateways(options)

  let image = (await readText(source, labels, 'avatar'))?.trim()
  const nft = image && parseNft(image)
  if (nft) {
    // Who owns a token on another chain cannot be checked through this client.
    if (nft.chainId !== source.chain.id) return null
    const holder = await readAddress(source, labels, OWN_COIN_TYPE)
    const uri = holder && (await metadataUriIfOwned(source, nft, holder))
    image = uri ? await imageInMetadata(uri, gateways, policy) : undefined
  }
  if (!image) return null
  if (/^data:image\//i.test(image)) return image
  const url = toWebUrl(image, gateways)
  if (!url) return null
  await abortable(requireAllowed(url, policy), policy.signal)
  return url.href
}
