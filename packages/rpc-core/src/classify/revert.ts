import { type Hex, isError } from '@ethwright/primitives/core'
import { withoutUrls } from './outage.js'

/** An error as a node or wallet sends it. */
export interface JsonRpcError {
  readonly code?: number | undefined
  readonly message?: string | undefined
  readonly data?: unknown
}

// Ganache's `result` is sometimes the transaction's hash. Quotes may be escaped, since wallets put
// the node's JSON inside their own message.
const REVERT_DATA =
  /(?:"(?:data|return|result(?!":"0x\w{64}"))\\*":\\*"(?:revert\w*:? )?|return data: )(0x(?:[\da-f]{2})*)[\\")]/i

// ZKsync gives code 3, with the data "0x", to every refusal and to its forwarder's failures.
const CODE_3 = /"code\\*":3\b/
const OTHER_CAUSE = /"message":"(?!"|(vm )?execution (error|failed)|internal json-rpc error)/i

/** All that an error says, as one text: wallets and gateways nest the node's words anywhere. */
export function wordingOf({ code, data, message }: JsonRpcError): string {
  try {
    return JSON.stringify({ code, data, message })
  } catch {
    return typeof message === 'string' ? `"${message}"` : ''
  }
}

/**
 * The revert in a thrown or JSON-RPC error, or `undefined` if it is something else. `revertData` is
 * absent when the node sent none. This is `classifyRpcError` for reverts alone, and much smaller.
 *
 * @example
 * const revertData = findRevert(error)?.revertData
 */
export function findRevert(error: unknown): { readonly revertData?: Hex } | undefined {
  if (isError(error) && error.code !== 'rpc.node-error') return
  const wording = wordingOf(Object(isError(error) ? error.details : error))
  const saysRevert = /[^_]revert|"code":-32015,"data":"0x/i.test(withoutUrls(wording))
  if (!saysRevert && !CODE_3.test(wording)) return
  const revertData = REVERT_DATA.exec(wording)?.[1]?.toLowerCase() as Hex | undefined
  const isEmpty = !revertData || revertData === '0x'
  if (!saysRevert && isEmpty && OTHER_CAUSE.test(wording)) return
  return revertData ? { revertData } : {}
}
