import { type Address, describeValue, EthwrightError, type Hex } from '@ethwright/primitives'
import { decodeData, decodeQuantity } from '@ethwright/rpc-core'

/** The part of a receipt that a wallet gives for a batch. Its logs are the batch's own. */
export interface CallsReceipt {
  readonly status: 'success' | 'reverted'
  readonly transactionHash: Hex
  readonly blockHash: Hex
  readonly blockNumber: bigint
  readonly gasUsed: bigint
  readonly logs: readonly {
    readonly address: Address
    readonly topics: readonly Hex[]
    readonly data: Hex
  }[]
}

/** Where a batch of calls stands (EIP-5792). */
export interface CallsStatus {
  readonly id: string
  /** After `'not-sent'` and `'reverted'` no call took effect. After `'partial'`, some may have. */
  readonly status: 'pending' | 'success' | 'not-sent' | 'reverted' | 'partial' | 'unknown'
  /** Whether the calls ran as one, all or nothing. */
  readonly atomic: boolean
  /** In the order in which they were mined. */
  readonly receipts: readonly CallsReceipt[]
  /** What capabilities added to the reply, as the wallet sent it. */
  readonly capabilities?: Readonly<Record<string, unknown>>
}

// Codes go by their hundreds. Wallets that follow the EIP's first version send words.
const STATUSES: readonly (readonly [RegExp, CallsStatus['status']])[] = [
  [/^(1\d\d|PENDING)$/, 'pending'],
  [/^(2\d\d|CONFIRMED)$/, 'success'],
  [/^4\d\d$/, 'not-sent'],
  [/^5\d\d$/, 'reverted'],
  [/^6\d\d$/, 'partial'],
]

export function decodeCallsStatus(id: string, result: unknown): CallsStatus {
  const { status: code, atomic, receipts: raw, capabilities } = Object(result)
  if (typeof code !== 'number' && typeof code !== 'string') throw badResult('status', code)
  const receipts = listOf(raw, 'receipts').map(decodeCallsReceipt)
  let status = STATUSES.find(([pattern]) => pattern.test(`${code}`))?.[1] ?? 'unknown'
  // Some wallets mean only "mined" by success.
  const reverts = receipts.filter((receipt) => receipt.status === 'reverted').length
  if (status === 'success' && reverts) status = reverts < receipts.length ? 'partial' : 'reverted'
  return { id, status, atomic: atomic === true, receipts, ...(capabilities && { capabilities }) }
}

function decodeCallsReceipt(value: unknown): CallsReceipt {
  const raw = Object(value)
  return {
    status: decodeQuantity(raw.status, 'status') === 1n ? 'success' : 'reverted',
    transactionHash: decodeData(raw.transactionHash, 'transactionHash'),
    blockHash: decodeData(raw.blockHash, 'blockHash'),
    blockNumber: decodeQuantity(raw.blockNumber, 'blockNumber'),
    gasUsed: decodeQuantity(raw.gasUsed, 'gasUsed'),
    logs: listOf(raw.logs, 'logs').map((item) => {
      const log = Object(item)
      return {
        address: decodeData(log.address, 'address'),
        topics: listOf(log.topics, 'topics').map((topic) => decodeData(topic, 'topics')),
        data: decodeData(log.data ?? '0x', 'data'),
      }
    }),
  }
}

function listOf(value: unknown, field: string): unknown[] {
  if (value === undefined || value === null) return []
  if (Array.isArray(value)) return value
  throw badResult(field, value)
}

export function badResult(field: string, value: unknown) {
  const message = `The wallet sent a bad ${field}: ${describeValue(value)}`
  return new EthwrightError('rpc.invalid-result', message, { field })
}
