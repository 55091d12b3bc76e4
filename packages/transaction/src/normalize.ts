import {
  describeValue,
  EthwrightError,
  type Integer,
  parseSignature,
  toAddress,
  toHex,
  toUint,
} from '@ethwright/primitives'
import { toSignedAuthorization } from './authorization.js'
import { toSidecar, versionedHashes } from './blob/sidecar.js'
import { hasField, TYPES } from './envelope/layout.js'
import { checkKeys, invalidField, mapList } from './shape.js'
import type { NormalizedTransaction, Transaction, TransactionType } from './transaction.js'

type Converters = {
  readonly [Key in keyof Transaction]-?: (
    value: NonNullable<Transaction[Key]>,
    path: string,
  ) => NormalizedTransaction[Key]
}

export const SPEEDS = ['slow', 'standard', 'fast'] as const

const CONVERTERS: Converters = {
  type: (type, path) => oneOf(type, TYPES, path, ''),
  chainId: (id, path) => Number(toUint(id, path, 53)),
  from: toAddress,
  to: toAddress,
  value: toUint,
  data: toHex,
  nonce: (nonce, path) => valueOrPolicy(nonce, ['pending', 'latest'], path, 64),
  gasLimit: toGasLimit,
  gasPrice: toFee,
  maxFeePerGas: toFee,
  maxPriorityFeePerGas: toFee,
  accessList: (list, path) =>
    mapList(list, path, (item, path) => {
      checkKeys(item, ['address', 'storageKeys'], path)
      return {
        address: toAddress(item.address, `${path}.address`),
        storageKeys: mapList(item.storageKeys, `${path}.storageKeys`, toHash),
      }
    }),
  authorizationList: (list, path) => mapList(list, path, toSignedAuthorization),
  maxFeePerBlobGas: toUint,
  blobVersionedHashes: (list, path) => mapList(list, path, toHash),
  sidecar: toSidecar,
  block: (block) => (typeof block === 'object' ? { ...block } : block),
  signature: parseSignature,
}

const FIELDS = /* @__PURE__ */ Object.keys(CONVERTERS) as (keyof Transaction)[]

/** Fields that only some types have, each with the type it implies. The first one present decides. */
const IMPLIED_TYPES = [
  ['authorizationList', 'eip7702'],
  ['sidecar', 'eip4844'],
  ['blobVersionedHashes', 'eip4844'],
  ['maxFeePerBlobGas', 'eip4844'],
  ['maxFeePerGas', 'eip1559'],
  ['maxPriorityFeePerGas', 'eip1559'],
  ['gasPrice', 'legacy'],
  ['accessList', undefined],
] as const

/**
 * A checked copy of a transaction that shares nothing with it, with `type` filled in if the fields
 * decide it. Unknown keys and fields that contradict each other are refused by name.
 *
 * @example
 * normalizeTransaction({ to, value: 1, gasPrice: 'fast' })
 * // { type: 'legacy', to, value: 1n, data: '0x', gasPrice: 'fast' }
 */
export function normalizeTransaction(transaction: Transaction): NormalizedTransaction {
  checkKeys(transaction, FIELDS, '')
  const fields: Record<string, unknown> = { to: null, value: 0n, data: '0x' }
  for (const key of FIELDS) {
    const value = transaction[key]
    if (value === undefined || (value === null && key === 'to')) continue
    fields[key] = CONVERTERS[key](value as never, key)
  }
  const normalized = fields as unknown as NormalizedTransaction
  const { sidecar, blobVersionedHashes } = normalized
  if (sidecar) fields.blobVersionedHashes = versionedHashes(sidecar, blobVersionedHashes)
  const type = typeOf(normalized)
  if (type) fields.type = type
  checkConsistency(normalized)
  return normalized
}

function typeOf(transaction: NormalizedTransaction): TransactionType | undefined {
  let { type } = transaction
  let decidedBy = `type '${type}'`
  for (const [field, implied] of IMPLIED_TYPES) {
    if (transaction[field] === undefined) continue
    if (!type) {
      type = implied === 'legacy' && transaction.accessList ? 'eip2930' : implied
      decidedBy = field
    } else if (!hasField(type, field)) {
      const message = `${field} cannot go with ${decidedBy}; leave one of them out`
      throw new EthwrightError('transaction.conflict', message, { path: field })
    }
  }
  return type
}

/** The rules between fields that every node enforces. */
export function checkConsistency(transaction: NormalizedTransaction): void {
  const { type, to, maxFeePerGas: cap, maxPriorityFeePerGas: tip } = transaction
  if (typeof tip === 'bigint' && typeof cap === 'bigint' && tip > cap) {
    const message = `maxPriorityFeePerGas (${tip}) is above maxFeePerGas (${cap}), which includes it`
    throw new EthwrightError('transaction.conflict', message, { path: 'maxPriorityFeePerGas' })
  }
  if (to === null && (type === 'eip4844' || type === 'eip7702')) {
    throw invalidField('to', `is missing, and an ${type} transaction cannot create a contract`)
  }
}

function toHash(value: Uint8Array | `0x${string}`, path: string) {
  return toHex(value, path, 32)
}

function toFee(fee: NonNullable<Transaction['gasPrice']>, path: string) {
  return valueOrPolicy(fee, SPEEDS, path, 256)
}

function toGasLimit(limit: NonNullable<Transaction['gasLimit']>, path: string) {
  if (typeof limit !== 'object' || !limit) return valueOrPolicy(limit, ['auto'], path, 64)
  checkKeys(limit, ['marginPercent'], path)
  return { marginPercent: Number(toUint(limit.marginPercent, `${path}.marginPercent`, 16)) }
}

function valueOrPolicy<const Policy extends string>(
  value: Integer | string,
  policies: readonly Policy[],
  path: string,
  bits: number,
): bigint | Policy {
  if (typeof value !== 'string') return toUint(value, path, bits)
  return oneOf(value, policies, path, 'an integer or ')
}

function oneOf<Name extends string>(
  value: string,
  names: readonly Name[],
  path: string,
  orElse: string,
): Name {
  if (names.includes(value as Name)) return value as Name
  const expected = `${orElse}one of '${names.join("', '")}'`
  throw invalidField(path, `expected ${expected}, got ${describeValue(value)}`)
}
