import { type Hex, isError } from '@ethwright/primitives/core'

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
  if (!/[^_]revert|"code\\*":3\b|"code":-32015,"data":"0x/i.test(wording)) return
  const revertData = revertDataIn(wording)?.toLowerCase() as Hex | undefined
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
