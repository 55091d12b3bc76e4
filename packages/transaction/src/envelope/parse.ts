import {
  type BytesLike,
  decodeRlp,
  EthwrightError,
  type Hex,
  parseSignature,
  type RlpValue,
  toHex,
} from '@ethwright/primitives'
import type { SignedAuthorization } from '../authorization.js'
import { type Sidecar, toSidecar, versionedHashes } from '../blob/sidecar.js'
import { checkConsistency } from '../normalize.js'
import type { AccessList, ResolvedTransaction, TransactionType } from '../transaction.js'
import { LAYOUTS, TYPES } from './layout.js'
import { unsupportedType } from './resolved.js'

type Draft = { -readonly [Key in keyof ResolvedTransaction]: ResolvedTransaction[Key] }
type Item = RlpValue | undefined

/**
 * The transaction in `serialized`, signed or not, with its sidecar if it has one. Only the one
 * encoding that `serializeTransaction` gives is accepted, so the fields always match the hash.
 */
export function parseTransaction(serialized: BytesLike): ResolvedTransaction {
  const hex = typeof serialized === 'string' ? serialized : toHex(serialized, 'transaction')
  const first = /^0x[0-7][0-9a-fA-F]/.test(hex) ? Number.parseInt(hex.slice(2, 4), 16) : undefined
  const type = first === undefined ? 'legacy' : first && TYPES[first]
  if (!type) throw unsupportedType(`0x${first?.toString(16)}`)
  let items = list(decodeRlp(first ? `0x${hex.slice(4)}` : hex), 'transaction')
  let sidecar: Sidecar | undefined
  if (type === 'eip4844' && Array.isArray(items[0])) {
    sidecar = readSidecar(items.slice(1))
    items = items[0]
  }

  const count = LAYOUTS[type].length
  if (items.length !== count && items.length !== count + 3) {
    const problem = `has ${items.length} fields where ${type} has ${count}, or ${count + 3} signed`
    throw malformed('transaction', problem)
  }
  const transaction = readFields(type, items)
  if (items.length > count) readSignature(transaction, items, count)
  if (sidecar) {
    versionedHashes(sidecar, transaction.blobVersionedHashes)
    transaction.sidecar = sidecar
  }
  checkConsistency(transaction)
  return transaction
}

// Written out rather than driven by the layout: fixed object shapes make it much faster.
function readFields(type: TransactionType, items: RlpValue[]): Draft {
  const start = type === 'legacy' ? 0 : 1
  const hasTip = start && type !== 'eip2930'
  const at = start + (hasTip ? 3 : 2)
  const transaction: Draft = {
    type,
    nonce: integer(items[start], 'nonce', 8),
    gasLimit: integer(items[at], 'gasLimit', 8),
    to: items[at + 1] === '0x' ? null : bytes(items[at + 1], 'to', 20),
    value: integer(items[at + 2], 'value'),
    data: bytes(items[at + 3], 'data'),
  }
  if (hasTip) {
    transaction.maxPriorityFeePerGas = integer(items[2], 'maxPriorityFeePerGas')
    transaction.maxFeePerGas = integer(items[3], 'maxFeePerGas')
  } else transaction.gasPrice = integer(items[start + 1], 'gasPrice')
  if (type === 'legacy') return transaction

  transaction.chainId = toChainId(integer(items[0], 'chainId'))
  transaction.accessList = each(items[at + 4], 'accessList', readAccessListItem)
  if (type === 'eip4844') {
    transaction.maxFeePerBlobGas = integer(items[9], 'maxFeePerBlobGas')
    transaction.blobVersionedHashes = each(items[10], 'blobVersionedHashes', hash)
  } else if (type === 'eip7702') {
    transaction.authorizationList = each(items[9], 'authorizationList', readAuthorization)
  }
  return transaction
}

function readSignature(transaction: Draft, items: RlpValue[], at: number): void {
  let v = integer(items[at], 'signature.yParity')
  if (transaction.type === 'legacy') {
    // Before it is signed, EIP-155 puts the chain id and two zeros in the signature's place.
    if (v && items[at + 1] === '0x' && items[at + 2] === '0x') {
      transaction.chainId = toChainId(v)
      return
    }
    if (v >= 37n) transaction.chainId = toChainId((v - 35n) / 2n)
    else if (v !== 27n && v !== 28n) throw malformed('v', `${v} is not 27, 28, or 37 and above`)
    v = (v + 1n) % 2n
  } else if (v > 1n) throw malformed('signature.yParity', `${v} is not 0 or 1`)
  const r = word(items[at + 1], 'signature.r')
  transaction.signature = parseSignature({ r, s: word(items[at + 2], 'signature.s'), yParity: v })
}

function readAccessListItem(item: Item, path: string): AccessList[number] {
  const [address, keys] = list(item, path, 2)
  return {
    address: bytes(address, `${path}.address`, 20),
    storageKeys: each(keys, `${path}.storageKeys`, hash),
  }
}

function readAuthorization(item: Item, path: string): SignedAuthorization {
  const [chainId, address, nonce, yParity, r, s] = list(item, path, 6)
  return {
    chainId: integer(chainId, `${path}.chainId`),
    address: bytes(address, `${path}.address`, 20),
    nonce: integer(nonce, `${path}.nonce`, 8),
    signature: {
      r: word(r, `${path}.signature.r`),
      s: word(s, `${path}.signature.s`),
      yParity: Number(integer(yParity, `${path}.signature.yParity`, 1)),
    },
  }
}

function readSidecar(items: RlpValue[]): Sidecar {
  const version = items.length === 4 && items[0] === '0x01' ? 1 : 0
  if (items.length !== 3 + version) throw malformed('sidecar', 'is not of version 0 or 1')
  const part = (at: number, name: string) => each(items[version + at], `sidecar.${name}`, bytes)
  const [blobs, commitments, proofs] = [part(0, 'blobs'), part(1, 'commitments'), part(2, 'proofs')]
  return toSidecar({ version, blobs, commitments, proofs })
}

function list(item: Item, path: string, length?: number): RlpValue[] {
  if (!Array.isArray(item)) throw malformed(path, 'is not a list')
  if (length && item.length !== length) throw malformed(path, `does not have ${length} items`)
  return item
}

function each<Value>(item: Item, path: string, read: (item: Item, path: string) => Value): Value[] {
  return list(item, path).map((member, index) => read(member, `${path}[${index}]`))
}

function bytes(item: Item, path: string, size?: number): Hex {
  if (typeof item !== 'string') throw malformed(path, 'is a list, not bytes')
  if (size && item.length !== size * 2 + 2) throw malformed(path, `is not ${size} bytes`)
  return item
}

const hash = (item: Item, path: string) => bytes(item, path, 32)

function integerBytes(item: Item, path: string, maxSize: number): Hex {
  const hex = bytes(item, path)
  if (hex.length > maxSize * 2 + 2) throw malformed(path, `is over ${maxSize} bytes`)
  if (hex[2] === '0' && hex[3] === '0') throw malformed(path, 'has a leading zero byte')
  return hex
}

function integer(item: Item, path: string, maxSize = 32): bigint {
  const hex = integerBytes(item, path, maxSize)
  return hex.length === 2 ? 0n : BigInt(hex)
}

function word(item: Item, path: string): Hex {
  const hex = integerBytes(item, path, 32)
  return hex.length === 66 ? hex : `0x${hex.slice(2).padStart(64, '0')}`
}

function toChainId(id: bigint): number {
  const chainId = Number(id)
  if (!Number.isSafeInteger(chainId)) throw malformed('chainId', `${id} is above 2^53 - 1`)
  return chainId
}

function malformed(path: string, problem: string) {
  const message = `Cannot parse the transaction: ${path === 'transaction' ? 'it' : path} ${problem}`
  return new EthwrightError('transaction.malformed', message, { path })
}
