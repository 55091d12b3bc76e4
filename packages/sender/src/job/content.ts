import { type Address, EthwrightError } from '@ethwright/primitives'
import {
  type NormalizedTransaction,
  normalizeTransaction,
  recoverAuthority,
  type Transaction,
} from '@ethwright/transaction'
import { toJson } from './record.js'

/** @limit Call data of one job, in bytes. */
const MAX_DATA = 2_097_152

/** A checked copy of what is to be queued. It refuses what a queue cannot get mined once. */
export function toContent(given: Transaction, account: Address): NormalizedTransaction {
  if (typeof given?.to === 'string' && given.to.includes('.')) {
    throw unsupported('to', 'a name may point elsewhere by the time it is paid; resolve it first')
  }
  const { from, nonce, block, signature, ...content } = normalizeTransaction(given)
  if (from && from !== account) {
    const message = `The transaction is from ${from}, but the sender's account is ${account}`
    throw new EthwrightError('transaction.wrong-signer', message, { from, signer: account })
  }
  if (signature) throw unsupported('signature', 'the sender signs each job itself')
  if (nonce !== undefined && nonce !== 'pending') {
    throw unsupported('nonce', 'the sender assigns each nonce itself')
  }
  if (block !== undefined) throw unsupported('block', 'a job is estimated when its turn comes')
  if (content.type === 'eip4844') {
    const reason = "nodes do not hold an account's blob transactions beside its others"
    throw unsupported(content.sidecar ? 'sidecar' : 'type', `${reason}; use sendTransaction`)
  }
  if (content.to === null && content.data === '0x') {
    throw unsupported('to', 'it is missing, and with no data there is no contract to create')
  }
  if (content.data.length > MAX_DATA * 2 + 2) {
    throw unsupported('data', `it is over ${MAX_DATA} bytes`)
  }
  if (content.type === 'eip7702' && !content.authorizationList?.length) {
    throw unsupported('authorizationList', 'an eip7702 transaction needs at least one')
  }
  for (const [index, authorization] of content.authorizationList?.entries() ?? []) {
    if (recoverAuthority(authorization) !== account) continue
    const reason = "the account's own authorization is bound to a nonce; use sendTransaction"
    throw unsupported(`authorizationList[${index}]`, reason)
  }
  return content
}

/** Refuses content that is meant for another chain than the queue's. */
export function checkChain(content: NormalizedTransaction, actual: number): void {
  const { chainId: expected = actual, authorizationList = [] } = content
  if (expected !== actual) {
    const message = `The transaction is for chain ${expected}, but the sender is on chain ${actual}`
    throw new EthwrightError('rpc.chain-mismatch', message, { expected, actual })
  }
  for (const [index, { chainId }] of authorizationList.entries()) {
    if (!chainId || chainId === BigInt(actual)) continue
    const reason = `it is ${chainId}, so chain ${actual} would skip the authorization`
    throw unsupported(`authorizationList[${index}].chainId`, reason)
  }
}

/** The first field in which two jobs differ, other than by spelling out a default. */
export function firstDifference(a: NormalizedTransaction, b: NormalizedTransaction) {
  const [left, right] = [withDefaults(a), withDefaults(b)]
  const fields = Object.keys(left) as (keyof typeof left)[]
  return fields.find((field) => toJson(left[field]) !== toJson(right[field]))
}

function withDefaults(content: NormalizedTransaction) {
  const { to, value, data, authorizationList = [], accessList = [], gasLimit = 'auto' } = content
  const { gasPrice = 'standard', maxFeePerGas = 'standard', type = 'eip1559' } = content
  const { maxPriorityFeePerGas = 'standard' } = content
  const fees = { gasPrice, maxFeePerGas, maxPriorityFeePerGas }
  return { to, value, data, authorizationList, accessList, gasLimit, ...fees, type }
}

function unsupported(path: string, reason: string) {
  return new EthwrightError('sender.unsupported', `${path} cannot be queued: ${reason}`, { path })
}
