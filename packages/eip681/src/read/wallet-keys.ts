import { parseEther } from '@ethwright/primitives'
import { toPayableAddress } from '../account.js'
import { invalidKey, invalidValue } from '../errors.js'
import type { PaymentRequestInput } from '../request.js'
import { readAccount } from './account.js'

/** The keys that wallets use and no standard has. */
export interface WalletKeys {
  readonly amount: string | undefined
  readonly contractAddress: string | undefined
  readonly decimal: bigint | undefined
}

interface Written extends PaymentRequestInput {
  readonly chainId?: number
  readonly value?: bigint
}

/** The ERC-681 request that means the same as a link with such keys. */
export function inStandardForm(request: Written, keys: WalletKeys): PaymentRequestInput {
  const { amount, contractAddress, decimal } = keys
  const [used] = Object.entries(keys).find(([, value]) => value !== undefined) ?? []
  if (!used) return request
  if (
    request.functionName !== undefined ||
    request.parameters?.length ||
    request.data !== undefined
  ) {
    throw invalidKey(used, "has no known meaning in a call; a token's amount is its uint256")
  }
  if (amount === undefined) return fromImToken(request, contractAddress, decimal)
  if (contractAddress !== undefined || decimal !== undefined) {
    throw invalidKey('amount', 'could count whole tokens or their smallest units')
  }
  return { ...request, value: readAmount(amount, request.value) }
}

/**
 * imToken's target is the payee even for a token. `value` counts smallest units, and 0 is "any". A
 * token's `decimal` is therefore not used.
 */
function fromImToken(
  { value, ...request }: Written,
  contractAddress: string | undefined,
  decimal: bigint | undefined,
): PaymentRequestInput {
  if (contractAddress === undefined) {
    if (decimal !== 18n) throw invalidValue('decimal', '18, as no token is named', decimal)
    return { ...request, value: value || undefined }
  }
  const token = readAccount(contractAddress, request.chainId, 'contractAddress')
  const payee = { type: 'address', value: request.target }
  return {
    ...request,
    target: toPayableAddress(token, 'contractAddress', "a token's address"),
    functionName: 'transfer',
    parameters: value ? [payee, { type: 'uint256', value }] : [payee],
  }
}

/** The wei in BIP-21's `amount`. Most wallets count it in ether, but some have counted wei. */
function readAmount(text: string, value: bigint | undefined): bigint {
  const expected = 'ether with a decimal point and up to 18 places, such as 1.0'
  if (!/^(\d{1,60}|\d{0,60}\.\d{1,18})$/.test(text)) throw invalidValue('amount', expected, text)
  const asEther = parseEther(text)
  const asWei = text.includes('.') ? undefined : BigInt(text)
  if (value !== undefined) {
    if (value === asEther || value === asWei) return value
    throw invalidKey('amount', 'contradicts value')
  }
  if (!asWei) return asEther
  throw invalidValue('amount', `${expected}, since a whole number could also be wei`, text)
}
