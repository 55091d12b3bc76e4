import type { Address, Hex } from '@ethwright/primitives/core'
import { decodeTransaction, type MinedTransaction } from './transaction.js'
import {
  type Decoder,
  decodeAddress,
  decodeData,
  decodeFields,
  decodeHash,
  decodeList,
  decodeQuantity,
  type Fields,
  invalidResult,
  isSet,
  keepExtra,
} from './value.js'

/** Ether that left the beacon chain (EIP-4895). */
export interface Withdrawal {
  readonly index: bigint
  readonly validatorIndex: bigint
  readonly address: Address
  /** In gwei. */
  readonly amount: bigint
}

/** What sealed and pending blocks share. Fields are absent before their fork, and on some chains. */
export interface BlockFields {
  readonly parentHash: Hex
  /** In seconds. */
  readonly timestamp: bigint
  readonly gasLimit: bigint
  readonly gasUsed: bigint
  readonly baseFeePerGas?: bigint
  readonly blobGasUsed?: bigint
  readonly excessBlobGas?: bigint
  readonly difficulty?: bigint
  readonly totalDifficulty?: bigint
  readonly size?: bigint
  readonly slotNumber?: bigint
  readonly extraData?: Hex
  readonly mixHash?: Hex
  readonly sha3Uncles?: Hex
  readonly stateRoot?: Hex
  readonly transactionsRoot?: Hex
  readonly receiptsRoot?: Hex
  readonly withdrawalsRoot?: Hex
  readonly parentBeaconBlockRoot?: Hex
  readonly requestsHash?: Hex
  readonly blockAccessListHash?: Hex
  readonly logsBloom?: Hex
  readonly uncles?: readonly Hex[]
  readonly withdrawals?: readonly Withdrawal[]
  /** Every other field, as the node sent it. */
  readonly extra?: Readonly<Record<string, unknown>>
}

/** A sealed block without its transactions. */
export interface BlockHeader extends BlockFields {
  readonly number: bigint
  readonly hash: Hex
  readonly miner?: Address
  readonly nonce?: Hex
}

/** A sealed block, with its transactions' hashes or, as `Block<MinedTransaction>`, in full. */
export interface Block<Item = Hex> extends BlockHeader {
  readonly transactions: readonly Item[]
}

/** The block that a node would build next. What sealing decides may be `null`. */
export interface PendingBlock<Item = Hex> extends BlockFields {
  readonly number: bigint | null
  readonly hash: Hex | null
  readonly miner: Address | null
  readonly nonce: Hex | null
  readonly transactions: readonly Item[]
}

const DECODERS: Readonly<Record<string, Decoder<unknown>>> = {
  number: decodeQuantity,
  hash: decodeHash,
  parentHash: decodeHash,
  timestamp: decodeQuantity,
  gasLimit: decodeQuantity,
  gasUsed: decodeQuantity,
  miner: decodeAddress,
  // Some chains write the nonce as a quantity, without its leading zeros.
  nonce: (value, field) => `0x${decodeQuantity(value, field).toString(16).padStart(16, '0')}`,
  baseFeePerGas: decodeQuantity,
  blobGasUsed: decodeQuantity,
  excessBlobGas: decodeQuantity,
  difficulty: decodeQuantity,
  totalDifficulty: decodeQuantity,
  size: decodeQuantity,
  slotNumber: decodeQuantity,
  extraData: decodeData,
  mixHash: decodeData,
  sha3Uncles: decodeData,
  stateRoot: decodeData,
  transactionsRoot: decodeData,
  receiptsRoot: decodeData,
  withdrawalsRoot: decodeData,
  parentBeaconBlockRoot: decodeData,
  requestsHash: decodeData,
  blockAccessListHash: decodeData,
  logsBloom: decodeData,
  uncles: (value) => decodeList(value, 'uncles', decodeHash),
  withdrawals: (value) => decodeList(value, 'withdrawals', decodeWithdrawal),
}

function decodeWithdrawal(value: unknown): Withdrawal {
  const raw = decodeFields(value, 'withdrawals')
  return {
    index: decodeQuantity(raw.index, 'withdrawals.index'),
    validatorIndex: decodeQuantity(raw.validatorIndex, 'withdrawals.validatorIndex'),
    address: decodeAddress(raw.address, 'withdrawals.address'),
    amount: decodeQuantity(raw.amount, 'withdrawals.amount'),
  }
}

/** Decodes all but the transactions. A pending block may lack what sealing decides. */
export function decodeHeader(value: unknown, isPending = false): BlockHeader {
  const raw = decodeFields(value, 'block')
  for (const key of ['parentHash', 'timestamp', ...(isPending ? [] : ['number', 'hash'])]) {
    if (!isSet(raw[key])) throw invalidResult(key, 'a value', raw[key])
  }
  const header: Record<string, unknown> & { extra?: Fields } = {
    ...(isPending && { number: null, hash: null, miner: null, nonce: null }),
    gasLimit: 0n,
    gasUsed: 0n,
  }
  for (const key in raw) {
    const decode = Object.hasOwn(DECODERS, key) && DECODERS[key]
    if (decode) {
      if (isSet(raw[key])) header[key] = decode(raw[key], key)
    } else if (key !== 'transactions') keepExtra(header, key, raw[key])
  }
  return header as unknown as BlockHeader
}

/** Some nodes list whole transactions when only their hashes were asked for. */
function decodeListedHash(value: unknown, field?: string): Hex {
  return decodeHash(typeof value === 'object' && value ? (value as Fields).hash : value, field)
}

export function decodeBlock(value: unknown, full: boolean, isPending = false) {
  const header = decodeHeader(value, isPending)
  const decodeItem: Decoder<Hex | MinedTransaction> = full ? decodeTransaction : decodeListedHash
  const transactions = decodeList((value as Fields).transactions ?? [], 'transactions', decodeItem)
  return Object.assign(header, { transactions })
}
