import type { TypedDataNode } from '@ethwright/eip712'
import { checksumAddress } from '@ethwright/primitives'
import { isUnlimitedAmount } from '@ethwright/primitives/internal'
import { type Client, getTransactionCount } from '@ethwright/rpc-core'
import {
  maximumFee,
  type NormalizedTransaction,
  resolveTransaction,
  transactionFromRpc,
} from '@ethwright/transaction'
import { type ApprovalWarning, type TransactionApproval, warning } from './approval.js'
import { INVALID_PARAMS, NOT_SENT, ProviderRpcError } from './error.js'

type Shown = TransactionApproval['transaction']

export function readTransaction(param: unknown): NormalizedTransaction {
  const transaction = transactionFromRpc(param)
  if (transaction.signature) {
    throw new ProviderRpcError(INVALID_PARAMS, 'The transaction is signed already')
  }
  if (!transaction.to && transaction.data === '0x') {
    throw new ProviderRpcError(INVALID_PARAMS, 'to: is missing, and there is no code to deploy')
  }
  return transaction
}

/** Settles the gas and fees before the person is asked, so that they approve a known cost. */
export async function reviewTransaction(
  client: Client,
  asked: NormalizedTransaction,
): Promise<Omit<TransactionApproval, 'type' | 'account' | 'chainId'>> {
  const { nonce, ...open } = await resolveTransaction(client, asked)
  // A nonce taken now would collide with whatever is approved in the meantime.
  const transaction: Shown = asked.nonce === undefined ? open : { ...open, nonce }
  const warnings = transactionWarnings(transaction)
  if (await isNonceInUse(client, transaction)) {
    const problem = 'belongs to an earlier transaction, which this one would replace'
    warnings.push(warning('nonce-in-use', 'transaction.nonce', problem))
  }
  const maxFee = maximumFee(transaction)
  const { sidecar, ...signed } = transaction
  const tree = { transaction: toNode('transaction', 'transaction', signed) }
  return { transaction, maxFee, maxCost: maxFee + transaction.value, tree, warnings }
}

/** A payment that was approved during the prompt may have taken the nonce that the site named. */
export async function checkNonceAsShown(
  client: Client,
  { transaction, warnings }: Pick<TransactionApproval, 'transaction' | 'warnings'>,
): Promise<void> {
  if (warnings.some(({ code }) => code === 'nonce-in-use')) return
  if (!(await isNonceInUse(client, transaction))) return
  const message = `Another transaction took nonce ${transaction.nonce} during the approval`
  throw new ProviderRpcError(NOT_SENT, message)
}

async function isNonceInUse(client: Client, { from, nonce }: Shown): Promise<boolean> {
  return (
    nonce !== undefined &&
    nonce < (await client.send(getTransactionCount(from as string, 'pending')))
  )
}

function transactionWarnings({ from, to, data, authorizationList }: Shown): ApprovalWarning[] {
  const warnings: ApprovalWarning[] = []
  const add = (code: ApprovalWarning['code'], field: string, text: string) =>
    warnings.push(warning(code, `transaction.${field}`, text))
  if (!to) add('contract-creation', 'to', 'is empty, so this deploys a contract')
  else if (isUnlimitedApproval(data))
    add('unlimited-approval', 'data', 'lets another account take any amount')
  if (to === from && data !== '0x') {
    add('own-account', 'to', 'is your own account, whose code may make any call in your name')
  }
  if (authorizationList) add('delegation', 'authorizationList', 'hands accounts over to contracts')
  return warnings
}

/** Contracts ignore surplus bytes, and older ones pad what is missing, so the same is done here. */
function isUnlimitedApproval(data: string): boolean {
  const word = (index: number) =>
    BigInt(`0x${data.slice(10 + index * 64, 74 + index * 64).padEnd(64, '0')}`)
  switch (data.slice(0, 10)) {
    case '0x095ea7b3': // approve(address,uint256)
    case '0x39509351': // increaseAllowance(address,uint256)
      return isUnlimitedAmount(word(1))
    case '0x87517c45': // Permit2's approve(address,address,uint160,uint48)
      return isUnlimitedAmount(word(2))
    case '0xa22cb465': // setApprovalForAll(address,bool)
      return word(1) !== 0n
    default:
      return false
  }
}

function toNode(name: string, path: string, value: unknown): TypedDataNode {
  const node = (type: string, shown: TypedDataNode['value']) => ({ name, type, path, value: shown })
  if (Array.isArray(value)) {
    return node(
      'array',
      value.map((item, i) => toNode(`[${i}]`, `${path}[${i}]`, item)),
    )
  }
  if (/^(from|to|address)$/.test(name)) {
    return node('address', value ? checksumAddress(value as string) : null)
  }
  if (typeof value === 'string') return node(name === 'type' ? 'string' : 'bytes', value)
  if (typeof value !== 'object') return node('uint256', `${value}`)
  const fields = Object.entries(value as object).filter(([, item]) => item !== undefined)
  return node(
    'tuple',
    fields.map(([key, item]) => toNode(key, `${path}.${key}`, item)),
  )
}
