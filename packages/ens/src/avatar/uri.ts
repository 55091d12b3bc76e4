import { EthwrightError } from '@ethwright/primitives'
import { toUrl } from '../offchain/guarded-fetch.js'

/** For each scheme that needs a gateway, the URL that its ids are put after. */
export type Gateways = Readonly<Record<'ipfs' | 'ipns' | 'ar', string>>

// Many contracts write ipfs://ipfs/CID.
const BY_GATEWAY = /^(ipfs|ipns|ar):\/\/(?:\1\/)?(\w[\w.-]*|-[\w-]+)([/?#].*)?$/i

export function toGateways(options: {
  readonly ipfsGateway?: string | undefined
  readonly arweaveGateway?: string | undefined
}): Gateways {
  const { ipfsGateway = 'https://ipfs.io', arweaveGateway = 'https://arweave.net' } = options
  const ipfs = toBase(ipfsGateway, 'ipfsGateway').replace(/\/ipfs$/, '')
  return {
    ipfs: `${ipfs}/ipfs/`,
    ipns: `${ipfs}/ipns/`,
    ar: `${toBase(arweaveGateway, 'arweaveGateway')}/`,
  }
}

/** The HTTP or HTTPS URL at which a URI is read, unless it is of another kind. */
export function toWebUrl(uri: string, gateways: Gateways): URL | undefined {
  const [, scheme, id, rest = ''] = BY_GATEWAY.exec(uri) ?? []
  if (!scheme) return parseWebUrl(uri)
  const root = `${gateways[scheme.toLowerCase() as keyof Gateways]}${id}`
  const url = parseWebUrl(root + rest)
  // With "..", a record could reach the other pages of a gateway that the caller trusts.
  return url?.href.startsWith(root) ? url : undefined
}

function toBase(gateway: string, path: string): string {
  const url = typeof gateway === 'string' && parseWebUrl(gateway)
  if (url && !url.search) return `${url.origin}${url.pathname}`.replace(/\/$/, '')
  // The value is not shown, as it may hold a key.
  const message = `${path}: expected an HTTP or HTTPS URL without a query or credentials`
  throw new EthwrightError('ens.invalid-argument', message, { path })
}

function parseWebUrl(text: string): URL | undefined {
  try {
    return toUrl(text)
  } catch {
    return undefined
  }
}
