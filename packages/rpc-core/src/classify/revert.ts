import { type Hex, isError } from '@ethwright/primitives/core'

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
  const revertData = REVERT_DATA.exec(wording)?.[1]?.toLowerCase() as Hex | undefined
  return revertData ? { revertData } : {}
}
