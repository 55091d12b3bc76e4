import {
  type BytesLike,
  type Hex,
  type Integer,
  toAddress,
  toHex,
} from '@ethwright/primitives/core'
import {
  type BlockId,
  type FieldWriters,
  invalidArgument,
  mapList,
  toQuantity,
  writeFields,
} from './value.js'

/** The transaction envelopes of Ethereum itself. */
export type TransactionType = 'legacy' | 'eip2930' | 'eip1559' | 'eip4844' | 'eip7702'

/** The names of the envelopes, each at the index of its type byte. */
export const TYPE_NAMES: readonly TransactionType[] = [
  'legacy',
  'eip2930',
  'eip1559',
  'eip4844',
  'eip7702',
]

/**
 * A transaction to run, estimate or hand to a node. Policies such as `'auto'` are left out of the
 * request, so the node chooses. A transaction fetched from a node fits too, for replaying it.
 */
export interface TransactionRequest {
  readonly type?: TransactionType | Hex | undefined
  readonly from?: string | undefined
  readonly to?: string | null | undefined
  readonly value?: Integer | undefined
  readonly data?: BytesLike | undefined
  readonly chainId?: Integer | undefined
  readonly nonce?: Integer | 'pending' | 'latest' | undefined
  readonly gasLimit?: Integer | 'auto' | { readonly marginPercent: Integer } | undefined
  readonly gasPrice?: Integer | 'slow' | 'standard' | 'fast' | undefined
  readonly maxFeePerGas?: Integer | 'slow' | 'standard' | 'fast' | undefined
  readonly maxPriorityFeePerGas?: Integer | 'slow' | 'standard' | 'fast' | undefined
  readonly maxFeePerBlobGas?: Integer | 'slow' | 'standard' | 'fast' | undefined
  readonly blobVersionedHashes?: readonly BytesLike[] | undefined
  readonly accessList?:
    | readonly { readonly address: string; readonly storageKeys: readonly BytesLike[] }[]
    | undefined
  readonly authorizationList?:
    | readonly {
        readonly chainId: Integer
        readonly address: string
        readonly nonce: Integer
        readonly signature: {
          readonly r: BytesLike
          readonly s: BytesLike
          readonly yParity: Integer
        }
      }[]
    | undefined
  readonly sidecar?:
    | {
        readonly blobs: readonly BytesLike[]
        readonly commitments: readonly BytesLike[]
        readonly proofs: readonly BytesLike[]
        readonly version?: 0 | 1 | undefined
      }
    | undefined
  /** The block that a call or estimate runs on, unless it is given another. */
  readonly block?: BlockId | undefined
  /** Not sent: a call needs none. */
  readonly signature?: unknown
}

const omit = () => undefined
export const toWord = (value: BytesLike, path: string): Hex => toHex(value, path, 32)
const toScalar = (value: BytesLike, path: string) => toQuantity(BigInt(toWord(value, path)))
const toFee = (fee: Integer | string, path: string) =>
  fee === 'slow' || fee === 'standard' || fee === 'fast'
    ? undefined
    : toQuantity(fee as Integer, path)

const WRITERS: FieldWriters<TransactionRequest> = {
  type(type, path) {
    const index = TYPE_NAMES.indexOf(type as TransactionType)
    if (index >= 0) return `0x${index}`
    if (/^0x[0-9a-f]{1,2}$/.test(type)) return type
    throw invalidArgument(path, TYPE_NAMES.join(', '), type)
  },
  from: toAddress,
  to: (to, path) => (to === null ? undefined : toAddress(to, path)),
  value: toQuantity,
  data: toHex,
  chainId: toQuantity,
  nonce: (nonce, path) =>
    nonce === 'pending' || nonce === 'latest' ? undefined : toQuantity(nonce, path),
  gasLimit: (limit, path) =>
    limit === 'auto' || 'marginPercent' in Object(limit)
      ? undefined
      : toQuantity(limit as Integer, path),
  gasPrice: toFee,
  maxFeePerGas: toFee,
  maxPriorityFeePerGas: toFee,
  maxFeePerBlobGas: toFee,
  blobVersionedHashes: (hashes, path) => mapList(hashes, path, toWord),
  accessList: (list, path) =>
    mapList(list, path, (item, at) => ({
      address: toAddress(item?.address, `${at}.address`),
      storageKeys: mapList(item.storageKeys, `${at}.storageKeys`, toWord),
    })),
  authorizationList: (list, path) =>
    mapList(list, path, (item, at) => ({
      chainId: toQuantity(item?.chainId, `${at}.chainId`),
      address: toAddress(item.address, `${at}.address`),
      nonce: toQuantity(item.nonce, `${at}.nonce`),
      r: toScalar(item.signature?.r, `${at}.signature.r`),
      s: toScalar(item.signature.s, `${at}.signature.s`),
      yParity: toQuantity(item.signature.yParity, `${at}.signature.yParity`),
    })),
  sidecar: (sidecar, path) => ({
    blobs: mapList(sidecar?.blobs, `${path}.blobs`, toHex),
    commitments: mapList(sidecar.commitments, `${path}.commitments`, toHex),
    proofs: mapList(sidecar.proofs, `${path}.proofs`, toHex),
  }),
  block: omit,
  signature: omit,
}

const MINED_ONLY = /^(hash|block[HNT]\w+|transactionIndex|effectiveGasPrice|extra)$/

/**
 * A transaction in the form that JSON-RPC methods take. An unknown field is refused by name.
 *
 * @example
 * toRpcTransaction({ to, gasLimit: 21_000n, nonce: 'pending' }) // { to, gas: '0x5208' }
 */
export function toRpcTransaction(
  transaction: TransactionRequest,
  path = 'transaction',
): Record<string, unknown> {
  // Only beside a `hash` is `blockNumber` a position. Elsewhere it is a slip for `block`.
  const fields =
    'hash' in Object(transaction)
      ? Object.fromEntries(Object.entries(transaction).filter(([key]) => !MINED_ONLY.test(key)))
      : transaction
  const written = writeFields<TransactionRequest>(fields, path, WRITERS)
  if (!written.gasLimit && !written.sidecar) return written
  // Call data stays under `data`: some nodes ignore `input`, and some refuse both together.
  const { gasLimit: gas, sidecar, ...rest } = written
  return { ...rest, ...(gas ? { gas } : {}), ...(sidecar as object) }
}
