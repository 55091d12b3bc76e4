import {
  describeValue,
  EthwrightError,
  type Hex,
  isHex,
  parseSignature,
} from '@ethwright/primitives'
import { toQuantity, toRpcTransaction } from '@ethwright/rpc-core'
import { TYPES } from './envelope/layout.js'
import { unsupportedType } from './envelope/resolved.js'
import { toV } from './envelope/serialize.js'
import { normalizeTransaction } from './normalize.js'
import { checkKeys, invalidField, mapList } from './shape.js'
import type { NormalizedTransaction, Transaction } from './transaction.js'

type Json = Readonly<Record<string, unknown>>

// biome-ignore format: grouped by how they are read
const QUANTITIES = ['chainId', 'nonce', 'value', 'gasPrice', 'maxFeePerGas', 'maxPriorityFeePerGas', 'maxFeePerBlobGas']
const AS_THEY_ARE = ['from', 'to', 'accessList', 'blobVersionedHashes']
// biome-ignore format: grouped by what they become
const OTHERS = ['type', 'gas', 'gasLimit', 'data', 'input', 'authorizationList', 'blobs', 'commitments', 'proofs', 'r', 's', 'v', 'yParity']

/** A transaction as JSON-RPC writes it, with its signature if it has one. Policies are left out. */
export function transactionToRpc(transaction: Transaction): Record<string, unknown> {
  const normalized = normalizeTransaction(transaction)
  const json = toRpcTransaction(normalized)
  const { signature, type } = normalized
  if (!signature) return json
  const { r, s, yParity } = signature
  const v = toQuantity(toV(normalized, yParity))
  return {
    ...json,
    r: toQuantity(BigInt(r)),
    s: toQuantity(BigInt(s)),
    v,
    ...(type !== 'legacy' && { yParity: v }),
  }
}

/**
 * The transaction in a JSON-RPC request such as `eth_sendTransaction`. It is about to be signed, so
 * anything unknown or ambiguous is refused. For a node's reply, use `decodeTransaction`.
 */
export function transactionFromRpc(request: unknown): NormalizedTransaction {
  checkKeys(request, [...QUANTITIES, ...AS_THEY_ARE, ...OTHERS], '')
  // JSON has no `undefined`, so `null` stands for it.
  const json: Json = Object.fromEntries(
    Object.entries(request as Json).filter(([, value]) => value !== null),
  )
  const fields: Record<string, unknown> = {
    data: either(json, 'data', 'input', (value) => (isHex(value) ? value.toLowerCase() : value)),
    gasLimit: either(json, 'gas', 'gasLimit', quantity),
  }
  for (const key of AS_THEY_ARE) fields[key] = json[key]
  for (const key of QUANTITIES) if (json[key] !== undefined) fields[key] = quantity(json[key], key)
  if (json.type !== undefined) {
    const byte = quantity(json.type, 'type')
    fields.type = TYPES[Number(byte)]
    if (!fields.type) throw unsupportedType(toQuantity(byte))
  }
  if (json.authorizationList !== undefined) {
    fields.authorizationList = mapList(
      json.authorizationList as Json[],
      'authorizationList',
      readAuthorization,
    )
  }
  const { blobs, commitments, proofs } = json
  if (blobs ?? commitments ?? proofs) fields.sidecar = { blobs, commitments, proofs }
  if (json.r ?? json.s ?? json.v ?? json.yParity) {
    let v = quantity(json.v ?? json.yParity, 'v')
    if (v >= 35n) {
      fields.chainId ??= (v - 35n) / 2n
      if (fields.chainId !== (v - 35n) / 2n) throw conflict('v', 'chainId')
      v = (v + 1n) % 2n
    }
    const yParity = json.yParity === undefined ? v : quantity(json.yParity, 'yParity')
    fields.signature = parseSignature({ r: json.r as Hex, s: json.s as Hex, v, yParity })
  }
  return normalizeTransaction(fields)
}

function readAuthorization(item: Json, path: string) {
  checkKeys(item, ['chainId', 'address', 'nonce', 'r', 's', 'yParity'], path)
  const read = (key: string) => quantity(item[key], `${path}.${key}`)
  const signature = { r: item.r, s: item.s, yParity: read('yParity') }
  return { chainId: read('chainId'), address: item.address, nonce: read('nonce'), signature }
}

/** A field that has two names. */
function either(
  json: Json,
  first: string,
  second: string,
  read: (value: unknown, path: string) => unknown,
) {
  const [a, b] = [first, second].map((key) =>
    json[key] === undefined ? undefined : read(json[key], key),
  )
  if (a !== undefined && b !== undefined && a !== b) throw conflict(second, first)
  return a ?? b
}

function conflict(path: string, other: string) {
  return new EthwrightError('transaction.conflict', `${path} contradicts ${other}`, { path })
}

function quantity(value: unknown, path: string): bigint {
  // Digits without 0x are refused: wallets differ on whether they are decimal or hex.
  const isQuantity = typeof value === 'string' && /^0x[0-9a-fA-F]{1,64}$/.test(value)
  if (isQuantity || Number.isSafeInteger(value)) return BigInt(value as string | number)
  throw invalidField(path, `expected a hex quantity such as "0x1", got ${describeValue(value)}`)
}
