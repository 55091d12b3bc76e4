import {
  type Address,
  type BytesLike,
  type Hex,
  type Integer,
  isBytes,
  toHex,
} from '@ethwright/primitives/core'
import {
  type BlockId,
  invalidArgument,
  mapList,
  toAccountParam,
  toQuantity,
  toStateParam,
} from '../params/value.js'
import {
  decodeAddress,
  decodeData,
  decodeFields,
  decodeList,
  decodeQuantity,
  decodeWord,
} from '../reply/value.js'
import { type RpcRequest, request } from '../request.js'

/** An account and some of its storage, with their Merkle proofs (EIP-1186). */
export interface AccountProof {
  readonly address: Address
  readonly balance: bigint
  readonly nonce: bigint
  readonly codeHash: Hex
  readonly storageHash: Hex
  readonly accountProof: readonly Hex[]
  readonly storageProof: readonly {
    readonly key: Hex
    readonly value: bigint
    readonly proof: readonly Hex[]
  }[]
}

/** An account's balance, in wei (`eth_getBalance`). */
export function getBalance(address: string, block?: BlockId): RpcRequest<bigint> {
  return request('eth_getBalance', [toAccountParam(address), toStateParam(block)], decodeQuantity)
}

/** An account's next nonce; with `'pending'`, counting the pool (`eth_getTransactionCount`). */
export function getTransactionCount(address: string, block?: BlockId): RpcRequest<bigint> {
  const params = [toAccountParam(address), toStateParam(block)]
  return request('eth_getTransactionCount', params, decodeQuantity)
}

/** An account's code, which is `'0x'` if it has none (`eth_getCode`). */
export function getCode(address: string, block?: BlockId): RpcRequest<Hex> {
  return request('eth_getCode', [toAccountParam(address), toStateParam(block)], decodeData)
}

/** The 32 bytes in a storage slot (`eth_getStorageAt`). */
export function getStorageAt(
  address: string,
  slot: Integer | BytesLike,
  block?: BlockId,
): RpcRequest<Hex> {
  const params = [toAccountParam(address), toSlot(slot, 'slot'), toStateParam(block)]
  return request('eth_getStorageAt', params, decodeWord)
}

/** An account and the given storage slots, with their proofs (`eth_getProof`). */
export function getProof(
  address: string,
  slots: readonly (Integer | BytesLike)[] = [],
  block?: BlockId,
): RpcRequest<AccountProof> {
  const params = [toAccountParam(address), mapList(slots, 'slots', toSlot), toStateParam(block)]
  return request('eth_getProof', params, decodeProof)
}

export function toSlot(slot: Integer | BytesLike, path: string): Hex {
  const hex = isBytes(slot) ? toHex(slot) : typeof slot === 'string' ? slot : toQuantity(slot, path)
  if (/^0x[0-9a-fA-F]{1,64}$/.test(hex)) return `0x${hex.slice(2).toLowerCase().padStart(64, '0')}`
  throw invalidArgument(path, 'an integer or up to 32 bytes', slot)
}

function decodeProof(result: unknown): AccountProof {
  const raw = decodeFields(result)
  return {
    address: decodeAddress(raw.address, 'address'),
    balance: decodeQuantity(raw.balance, 'balance'),
    nonce: decodeQuantity(raw.nonce, 'nonce'),
    codeHash: decodeWord(raw.codeHash, 'codeHash'),
    storageHash: decodeWord(raw.storageHash, 'storageHash'),
    accountProof: decodeList(raw.accountProof, 'accountProof', decodeData),
    storageProof: decodeList(raw.storageProof ?? [], 'storageProof', (item) => {
      const { key, value, proof } = decodeFields(item, 'storageProof')
      return {
        key: decodeWord(key, 'storageProof.key'),
        value: decodeQuantity(value, 'storageProof.value'),
        proof: decodeList(proof ?? [], 'storageProof.proof', decodeData),
      }
    }),
  }
}
