import { type Hex, isError } from '@ethwright/primitives/core'
import { withoutUrls } from './outage.js'

/** An error as a node or wallet sends it. */
export interface JsonRpcError {
  readonly code?: number | undefined
  readonly message?: string | undefined
  readonly data?: unknown
}

// Within a JSON string every quote is escaped, so no text can pass for one of these fields.
// Ganache's `result` is sometimes the transaction's hash.
const DATA_FIELD =
  /[{,]"(?:data|return|result(?!":"0x\w{64}"))":"(?:revert\w*:? )?(0x(?:[\da-f]{2})*)"/i

// Hardhat's words, for when a wallet passes on nothing else.
const DATA_IN_WORDS = /^reverted with [\w ]+\(return data: (0x(?:[\da-f]{2})*)\)/i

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
  const revertData = revertDataIn(wording)?.toLowerCase() as Hex | undefined
  const isEmpty = !revertData || revertData === '0x'
  if (!saysRevert && isEmpty && OTHER_CAUSE.test(wording)) return
  return revertData ? { revertData } : {}
}

/** What follows the word "revert" may be the contract's own text, and is never searched for data. */
function revertDataIn(json: string): string | undefined {
  const field = DATA_FIELD.exec(json)?.[1]
  if (field) return field
  const [before = ''] = json.split(/revert/i, 1)
  // Wallets put the node's JSON inside their own message.
  const quotesJson = /\{\\+"/.test(before)
  if (quotesJson) return revertDataIn(json.replace(/\\(.)/g, '$1'))
  return DATA_IN_WORDS.exec(json.slice(before.length))?.[1]
}
