import {
  type Address,
  type ErrorOf,
  type Hex,
  isError,
  isHex,
  throwIfAborted,
} from '@ethwright/primitives'
import { failed, fetchText, refused, toUrl } from './guarded-fetch.js'
import type { Policy } from './options.js'

/** What a contract wants asked, and of whom. */
export interface Query {
  readonly sender: Address
  readonly urls: readonly string[]
  readonly data: Hex
}

export type GatewayError = ErrorOf<'ens.gateway-refused' | 'ens.gateway-failed'>

/** @limit Gateways that are tried for one off-chain look-up, in URLs. */
const MAX_URLS = 8

export function isGatewayError(error: unknown): error is GatewayError {
  return isError(error, 'ens.gateway-refused') || isError(error, 'ens.gateway-failed')
}

/** The answer of the first gateway that has one. */
export async function askGateways(query: Query, policy: Policy): Promise<Hex> {
  let failure: GatewayError | undefined
  for (const template of query.urls.slice(0, MAX_URLS)) {
    try {
      return await askGateway(template, query, policy)
    } catch (error) {
      if (!isGatewayError(error)) throw error
      // An outage says more than the refusal of a spare URL.
      if (error.code === 'ens.gateway-failed' || !failure) failure = error
      // ERC-3668: a 4xx is a verdict on the query, which another gateway would repeat.
      if (error.code === 'ens.gateway-failed' && `${error.details.httpStatus}`[0] === '4') break
    }
  }
  throw failure ?? refused(undefined, 'The contract named no gateway')
}

async function askGateway(template: string, { sender, data }: Query, policy: Policy): Promise<Hex> {
  throwIfAborted(policy.signal)
  const url = toUrl(template.replaceAll('{sender}', sender).replaceAll('{data}', data))
  const body = template.includes('{data}') ? undefined : JSON.stringify({ data, sender })
  const reply = await fetchText(url, body, policy)
  try {
    const answer = JSON.parse(reply.text).data
    if (isHex(answer)) return answer
  } catch {
    // Text that is not JSON is refused below, with JSON of the wrong shape.
  }
  throw failed(reply.url, 'invalid-reply', 'did not answer with JSON such as {"data":"0x…"}')
}
