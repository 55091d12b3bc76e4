import { decodeParameters, encodeParameters } from '@ethwright/abi'
import { type Address, EthwrightError, type Hex } from '@ethwright/primitives'
import { withoutSelector, withSelector } from '../calldata.js'
import { askGateways, type GatewayError, isGatewayError, type Query } from './gateway.js'
import type { Policy } from './options.js'

/** What the look-ups of one read share. */
export interface Session extends Policy {
  queries: number
  /** A failure that was passed to the contract, and will explain its revert if one follows. */
  failure?: GatewayError | undefined
}

/** @limit Off-chain queries for one read, counting those inside batches, in queries. */
const MAX_QUERIES = 32

const LOCAL_GATEWAY = 'x-batch-gateway:true'
const QUERY = '0xa780bab6'
const HTTP_ERROR = '0x01800152'
const ERROR = '0x08c379a0'

const REQUESTS = {
  type: 'tuple[]',
  components: [
    { name: 'sender', type: 'address' },
    { name: 'urls', type: 'string[]' },
    { name: 'data', type: 'bytes' },
  ],
} as const

/**
 * The answer to a query. A batch (ENSIP-21) is taken apart here rather than sent to a batch gateway,
 * so that no third party sees it, and each URL in it passes the same checks as any other.
 */
export async function answerQuery(query: Query, session: Session): Promise<Hex> {
  if (++session.queries > MAX_QUERIES) throw pastLimit(MAX_QUERIES, 'queries')
  if (!query.urls.includes(LOCAL_GATEWAY) || !query.data.startsWith(QUERY)) {
    return askGateways(query, session)
  }
  const [queries] = decodeLookup(query.sender, () =>
    decodeParameters([REQUESTS], withoutSelector(query.data)),
  )
  if (session.queries + queries.length > MAX_QUERIES) throw pastLimit(MAX_QUERIES, 'queries')
  const outcomes = await Promise.allSettled(queries.map((each) => answerQuery(each, session)))
  const failures = outcomes.map(({ status }) => status === 'rejected')
  const responses = outcomes.map((outcome) => {
    if (outcome.status === 'fulfilled') return outcome.value
    if (!isGatewayError(outcome.reason)) throw outcome.reason
    session.failure ??= outcome.reason
    return encodeFailure(outcome.reason)
  })
  return encodeParameters(['bool[]', 'bytes[]'], [failures, responses])
}

function encodeFailure(error: GatewayError): Hex {
  // The contract may pass this on to another gateway, so it is told the code alone.
  const status = error.code === 'ens.gateway-failed' && error.details.httpStatus
  return status
    ? withSelector(HTTP_ERROR, ['uint16', 'string'], [status, error.code])
    : withSelector(ERROR, ['string'], [error.code])
}

export function decodeLookup<Values>(address: Address, decode: () => Values): Values {
  try {
    return decode()
  } catch (cause) {
    const message = `${address} asked for an off-chain look-up that cannot be decoded`
    throw new EthwrightError('ens.invalid-lookup', message, { address }, cause)
  }
}

export function pastLimit(limit: number, unit: string) {
  const message = `The contract asked for more than ${limit} off-chain ${unit} in one read`
  return new EthwrightError('ens.lookup-limit', message, { limit })
}
