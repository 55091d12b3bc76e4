import type { Address, Hex, Signature } from '@ethwright/primitives/core'
import { type TransactionType, TYPE_NAMES } from '../params/transaction.js'
import { decodeBlockHash, decodeBlockNumber, decodeBlockTimestamp } from './position.js'
import {
  type Draft,
  decodeAddress,
  decodeData,
  decodeFields,
  decodeHash,
  decodeList,
  decodeNumber,
  decodeOptionalAddress,
  decodeQuantity,
  decodeWord,
  type Fields,
  isSet,
  keepExtra,
  quantityIn,
} from './value.js'

/** An account and the storage slots of it that a transaction declares (EIP-2930). */
export interface AccessListItem {
  readonly address: Address
  readonly storageKeys: readonly Hex[]
}

/** An EIP-7702 authorization as a block holds it. Invalid ones are mined too, and skipped. */
export interface MinedAuthorization {
  readonly chainId: bigint
  readonly address: Address
  readonly nonce: bigint
  readonly signature: { readonly r: Hex; readonly s: Hex; readonly yParity: number }
}

/** A transaction as a node reports it. Its block position is `null` while it is in the pool. */
export interface MinedTransaction {
  /** The type byte in hex, for an envelope that is not Ethereum's own. */
  readonly type: TransactionType | Hex
  readonly hash: Hex
  readonly from: Address
  /** `null` when it creates a contract. */
  readonly to: Address | null
  readonly value: bigint
  readonly data: Hex
  readonly nonce: bigint
  readonly gasLimit: bigint
  readonly blockHash: Hex | null
  readonly blockNumber: bigint | null
  readonly transactionIndex: number | null
  readonly blockTimestamp?: bigint
  /** Absent from a legacy transaction without EIP-155 protection. */
  readonly chainId?: number
  /** Only where it was signed: absent when there is a `maxFeePerGas`. */
  readonly gasPrice?: bigint
  /** What a mined transaction with a `maxFeePerGas` paid for each unit of gas. */
  readonly effectiveGasPrice?: bigint
  readonly maxFeePerGas?: bigint
  readonly maxPriorityFeePerGas?: bigint
  readonly maxFeePerBlobGas?: bigint
  readonly blobVersionedHashes?: readonly Hex[]
  readonly accessList?: readonly AccessListItem[]
  readonly authorizationList?: readonly MinedAuthorization[]
  /** Absent from system, deposit and simulated transactions. */
  readonly signature?: Signature
  /** Every other field, as the node sent it. */
  readonly extra?: Readonly<Record<string, unknown>>
}

const ZERO = '0x0000000000000000000000000000000000000000000000000000000000000000'

export function decodeType(value: unknown): TransactionType | Hex {
  if (!isSet(value)) return 'legacy'
  const type = decodeNumber(value, 'type')
  return TYPE_NAMES[type] ?? `0x${type.toString(16)}`
}

/**
 * A transaction from the JSON that a node sends for one.
 *
 * @example
 * decodeTransaction(await client.request({ method: 'eth_getTransactionByHash', params: [hash] }))
 */
export function decodeTransaction(value: unknown): MinedTransaction {
  const raw = decodeFields(value, 'transaction')
  // Some providers give a transaction in the pool a zero hash for its block.
  const isMined = isSet(raw.blockNumber)
  const transaction: Draft<MinedTransaction> = {
    type: decodeType(raw.type ?? impliedType(raw)),
    hash: decodeHash(raw.hash, 'hash'),
    from: decodeAddress(raw.from, 'from'),
    to: decodeOptionalAddress(raw.to, 'to'),
    value: decodeQuantity(raw.value ?? '0x0', 'value'),
    data: decodeData(raw.input ?? raw.data ?? '0x', 'input'),
    nonce: decodeQuantity(raw.nonce ?? '0x0', 'nonce'),
    gasLimit: decodeQuantity(raw.gas ?? '0x0', 'gas'),
    blockHash: isMined && isSet(raw.blockHash) ? decodeBlockHash(raw.blockHash) : null,
    blockNumber: isMined ? decodeBlockNumber(raw.blockNumber) : null,
    transactionIndex:
      isMined && isSet(raw.transactionIndex)
        ? decodeNumber(raw.transactionIndex, 'transactionIndex')
        : null,
  }
  // Some nodes fill in the fields of later envelopes, which would change what is hashed.
  const isLegacy = transaction.type === 'legacy'
  const hasFeeCap = !isLegacy && transaction.type !== 'eip2930' && isSet(raw.maxFeePerGas)
  for (const key in raw) {
    const field = raw[key]
    switch (key) {
      case 'type':
      case 'hash':
      case 'from':
      case 'to':
      case 'value':
      case 'input':
      case 'data':
      case 'nonce':
      case 'gas':
      case 'blockHash':
      case 'blockNumber':
      case 'transactionIndex':
      case 'v':
      case 'r':
      case 's':
      case 'yParity':
      case 'chainId':
        break
      case 'gasPrice':
        if (!isSet(field)) break
        if (!hasFeeCap) transaction.gasPrice = decodeQuantity(field, key)
        else if (isMined) transaction.effectiveGasPrice = decodeQuantity(field, key)
        break
      case 'maxFeePerGas':
        if (hasFeeCap) transaction.maxFeePerGas = decodeQuantity(field, key)
        break
      case 'maxPriorityFeePerGas':
        if (hasFeeCap && isSet(field)) transaction.maxPriorityFeePerGas = decodeQuantity(field, key)
        break
      case 'accessList':
        if (!isLegacy && isSet(field)) transaction.accessList = decodeAccessList(field)
        break
      case 'blockTimestamp':
        if (isSet(field)) transaction.blockTimestamp = decodeBlockTimestamp(field)
        break
      case 'maxFeePerBlobGas':
        if (isSet(field) && mayBe(transaction, 'eip4844')) {
          transaction.maxFeePerBlobGas = decodeQuantity(field, key)
        }
        break
      case 'blobVersionedHashes':
        if (isSet(field) && mayBe(transaction, 'eip4844')) {
          transaction.blobVersionedHashes = decodeList(field, key, decodeHash)
        }
        break
      case 'authorizationList':
        if (isSet(field) && mayBe(transaction, 'eip7702')) {
          transaction.authorizationList = decodeList(field, key, decodeAuthorization)
        }
        break
      default:
        keepExtra(transaction, key, field)
    }
  }
  addSignature(transaction, raw)
  return transaction
}

function impliedType(raw: Fields): Hex | undefined {
  if (isSet(raw.authorizationList)) return '0x4'
  if (isSet(raw.blobVersionedHashes)) return '0x3'
  return isSet(raw.maxFeePerGas) ? '0x2' : undefined
}

function mayBe({ type }: MinedTransaction, name: TransactionType): boolean {
  return type === name || type.startsWith('0x')
}

/** Sets `signature` and `chainId`, which a legacy transaction packs together into `v`. */
function addSignature(transaction: Draft<MinedTransaction>, raw: Fields): void {
  const r = isSet(raw.r) ? decodeWord(raw.r, 'r') : ZERO
  const s = isSet(raw.s) ? decodeWord(raw.s, 's') : ZERO
  const isLegacy = transaction.type === 'legacy'
  const packed = isLegacy ? (raw.v ?? raw.yParity) : (raw.yParity ?? raw.v)
  const isSigned = r !== ZERO && s !== ZERO && isSet(packed)
  const v = isSigned ? Number(decodeQuantity(packed, 'v')) : -1
  // What was signed is in `v`. Some nodes report their own chain id for an unprotected transaction.
  if (isLegacy && v >= 35) transaction.chainId = Number((decodeQuantity(packed) - 35n) / 2n)
  else if (isSet(raw.chainId) && !(isLegacy && (v >= 27 || quantityIn(raw.chainId) === 0n))) {
    transaction.chainId = decodeNumber(raw.chainId, 'chainId')
  }
  if (!isSigned) return
  // From 27 on, `v` is the parity plus an odd number: 27, or 35 and twice the chain id.
  const yParity = v < 27 ? v % 2 : Number((decodeQuantity(packed) - 27n) % 2n)
  transaction.signature = { r, s, yParity: yParity as 0 | 1 }
}

export function decodeAccessList(value: unknown): AccessListItem[] {
  return decodeList(value, 'accessList', decodeAccessListItem)
}

function decodeAccessListItem(value: unknown): AccessListItem {
  const raw = decodeFields(value, 'accessList')
  return {
    address: decodeAddress(raw.address, 'accessList.address'),
    storageKeys: decodeList(raw.storageKeys ?? [], 'accessList.storageKeys', decodeHash),
  }
}

function decodeAuthorization(value: unknown): MinedAuthorization {
  const raw = decodeFields(value, 'authorizationList')
  return {
    chainId: decodeQuantity(raw.chainId, 'authorizationList.chainId'),
    address: decodeAddress(raw.address, 'authorizationList.address'),
    nonce: decodeQuantity(raw.nonce, 'authorizationList.nonce'),
    signature: {
      r: decodeWord(raw.r, 'authorizationList.r'),
      s: decodeWord(raw.s, 'authorizationList.s'),
      yParity: decodeNumber(raw.yParity ?? raw.v, 'authorizationList.yParity'),
    },
  }
}
