import {
  formatTypedData,
  inspectTypedData,
  parseTypedData,
  serializeTypedData,
  type TypedData,
  type TypedDataOptions,
} from '@ethwright/eip712'
import type { Address } from '@ethwright/primitives'
import { type ApprovalWarning, type TypedDataApproval, warning } from './approval.js'
import { otherChain } from './error.js'

/** `given` is the parsed request, with any keys that its types do not declare. */
export function reviewTypedData(
  given: TypedData,
  account: Address,
  chainId: number,
  options: TypedDataOptions,
): Pick<TypedDataApproval, 'typedData' | 'tree' | 'warnings'> {
  // Whatever its declared type, or with none, a chain id says which chain the site means.
  const stated = given.domain.chainId
  const isNumeric =
    typeof stated !== 'object' && /^(-?\d{1,78}|0x[\da-f]{1,64})$/i.test(`${stated}`)
  if (isNumeric && BigInt(stated as string) !== BigInt(chainId)) {
    throw otherChain('typed data', BigInt(stated as string), chainId)
  }
  const typedData = parseTypedData(serializeTypedData(given, options), options)
  const warnings: ApprovalWarning[] = inspectTypedData(given, { ...options, chainId })
  if (typedData.domain.verifyingContract === account) {
    const problem = 'is your own account, so the signature may hand over control of it'
    warnings.push(warning('own-account', 'domain.verifyingContract', problem))
  }
  return { typedData, tree: formatTypedData(typedData, options), warnings }
}
