import { type Abi, abiFunction } from '@ethwright/abi'
import { checksumAddress, type Hex } from '@ethwright/primitives'
import {
  type Cost,
  maximumFee,
  type ResolvedTransaction,
  recoverAuthority,
  type SignedAuthorization,
} from '@ethwright/transaction'
import { decodedLines, findCall } from './decoded.js'
import type { Row } from './print.js'
import { chainName, inCurrency, inGwei } from './units.js'

/** Every field of a transaction that its signature covers, and the most that it can cost. */
export function transactionRows(
  transaction: ResolvedTransaction,
  abi: Abi,
  afterCall: readonly Row[] = [],
  { l1Fee = 0n, operatorFee = 0n }: Partial<Cost> = {},
): Row[] {
  const { chainId, from, to, value, data, accessList, authorizationList } = transaction
  const fee = maximumFee(transaction) + l1Fee + operatorFee
  return [
    ['Chain', chainId === undefined ? 'none, so it is valid on any chain' : chainName(chainId)],
    ['From', from && checksumAddress(from)],
    ['To', to ? checksumAddress(to) : 'a new contract'],
    ['Amount', inCurrency(value, chainId)],
    ...(to ? callRows(abi, data) : [['Code', data] as const]),
    ...afterCall,
    ['Type', transaction.type],
    ['Nonce', `${transaction.nonce}`],
    ['Gas limit', `${transaction.gasLimit}`],
    ['Gas price', inGwei(transaction.gasPrice)],
    ['Max fee per gas', inGwei(transaction.maxFeePerGas)],
    ['Priority fee', inGwei(transaction.maxPriorityFeePerGas)],
    ['Max fee per blob gas', inGwei(transaction.maxFeePerBlobGas)],
    ['Blobs', transaction.blobVersionedHashes],
    [
      'Access list',
      accessList?.flatMap(({ address, storageKeys }) => [
        checksumAddress(address),
        ...storageKeys.map((key) => `  ${key}`),
      ]),
    ],
    ['Authorizations', authorizationList?.map(describeAuthorization)],
    ['L1 fee now', l1Fee > 0n && inCurrency(l1Fee, chainId)],
    ['Operator fee', operatorFee > 0n && inCurrency(operatorFee, chainId)],
    ['Fee at most', inCurrency(fee, chainId)],
    ['Total at most', inCurrency(value + fee, chainId)],
  ]
}

/** The decoded call. The raw data is shown too, unless the call stands for every byte of it. */
export function callRows(abi: Abi, data: Hex): Row[] {
  if (data === '0x') return []
  const call = tryCall(abi, data)
  return [
    ['Call', call && decodedLines(call)],
    ['Data', !call?.isExact && data],
  ]
}

/** The call in a transaction's data, if it can be read. Unreadable data is still a transaction. */
export function tryCall(abi: Abi, data: Hex) {
  try {
    const call = findCall(abi, data)
    if (!call) return undefined
    const { encodeCall } = abiFunction(abi, data.slice(0, 10))
    return { ...call, isExact: encodeCall(call.args as unknown[]) === data }
  } catch {
    return undefined
  }
}

function describeAuthorization(authorization: SignedAuthorization): string {
  const { address, chainId, nonce } = authorization
  const where = chainId ? `chain ${chainId}` : 'any chain'
  return `${authorityOf(authorization)} delegates to ${checksumAddress(address)} on ${where}, at nonce ${nonce}`
}

function authorityOf(authorization: SignedAuthorization): string {
  try {
    const authority = recoverAuthority(authorization)
    if (authority) return checksumAddress(authority)
  } catch {
    // A chain skips such an authorization, and runs the transaction.
  }
  return 'No account (the signature is invalid)'
}
