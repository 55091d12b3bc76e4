import { describeValue } from '@ethwright/primitives'
import { invalidKey, malformed } from './errors.js'
import { checkLength } from './length.js'
import { readAccount, readAccountsIn } from './read/account.js'
import { readFunction } from './read/function.js'
import { splitLink } from './read/parts.js'
import { readQuery } from './read/query.js'
import { inStandardForm } from './read/wallet-keys.js'
import { checkRequest, type PaymentRequest } from './request.js'

/**
 * What a link asks for: one of ERC-681 or EIP-67, or as a wallet's QR code has it. Names stay
 * unresolved. Anything that could mean two things is an error, never guessed at or left out. A
 * value is percent-decoded before it is split into the items of an array.
 *
 * @example
 * parsePaymentUri('ethereum:alice.eth@1?value=2.014e18')
 * // { target: 'alice.eth', chainId: 1, value: 2_014_000_000_000_000_000n, parameters: [] }
 */
export function parsePaymentUri(uri: string): PaymentRequest {
  if (typeof uri !== 'string') throw malformed(`must be a string, got ${describeValue(uri)}`)
  const parts = splitLink(checkLength(uri))
  const { fields, parameters, call, walletKeys } = readQuery(parts)
  if (call !== undefined && (parts.functionName || parameters.length)) {
    throw invalidKey('function', 'cannot be given with another function or other arguments')
  }
  const { functionName, parameters: given } =
    call === undefined ? { functionName: parts.functionName, parameters } : readFunction(call)
  const written = {
    ...fields,
    target: readAccount(parts.target, fields.chainId, 'target'),
    functionName,
    parameters: readAccountsIn(given, fields.chainId),
  }
  return checkRequest(inStandardForm(written, walletKeys))
}
