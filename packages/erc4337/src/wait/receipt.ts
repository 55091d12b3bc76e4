import { abiEvent, parseAbi } from '@ethwright/abi'
import { type Address, type Hex, zeroAddress } from '@ethwright/primitives'
import type { Log, Receipt } from '@ethwright/rpc-core'
import type { Slot } from '../entry-point/nonce.js'

/** What became of a mined operation. */
export interface UserOperationReceipt {
  readonly userOpHash: Hex
  readonly sender: Address
  readonly nonce: bigint
  /** `null` if the account paid. */
  readonly paymaster: Address | null
  /** Whether its calls took effect. The bundle succeeds either way. */
  readonly success: boolean
  /** What was paid for it, in wei. */
  readonly actualGasCost: bigint
  readonly actualGasUsed: bigint
  /** What the account reverted with. An EntryPoint keeps the first 2,048 bytes. */
  readonly revertData?: Hex
  /** The logs of its own execution, without those of other operations or of validation. */
  readonly logs: readonly Log[]
  /** The receipt of the whole bundle. */
  readonly receipt: Receipt
}

const abi = /* @__PURE__ */ parseAbi([
  'event BeforeExecution()',
  'event SignatureAggregatorChanged(address indexed aggregator)',
  'event UserOperationEvent(bytes32 indexed userOpHash, address indexed sender, address indexed paymaster, uint256 nonce, bool success, uint256 actualGasCost, uint256 actualGasUsed)',
  'event UserOperationRevertReason(bytes32 indexed userOpHash, address indexed sender, uint256 nonce, bytes revertReason)',
  'event PostOpRevertReason(bytes32 indexed userOpHash, address indexed sender, uint256 nonce, bytes revertReason)',
  'event UserOperationPrefundTooLow(bytes32 indexed userOpHash, address indexed sender, uint256 nonce)',
])

type EventName = (typeof abi)[number]['name']

/** Any contract can emit a log that looks like the EntryPoint's, so its address counts too. */
export function isEvent(log: Log, name: EventName, { entryPoint }: Pick<Slot, 'entryPoint'>) {
  return log.address === entryPoint.address && log.topics[0] === abiEvent(abi, name).topic
}

/** The filter for the ends of all of the account's operations. */
export function operationFilter({ entryPoint, sender }: Slot) {
  const topics = abiEvent(abi, 'UserOperationEvent').encodeTopics({ sender })
  return { address: entryPoint.address, topics }
}

/** Whether the log ends the operation that used the slot. */
export function endsSlot(log: Log, slot: Slot): boolean {
  if (log.removed || !isEvent(log, 'UserOperationEvent', slot)) return false
  const { sender, nonce } = abiEvent(abi, 'UserOperationEvent').decodeLog(log)
  return sender === slot.sender && nonce === slot.nonce
}

/** An operation's execution starts after one of these. */
const BOUNDARIES = ['BeforeExecution', 'SignatureAggregatorChanged', 'UserOperationEvent'] as const

/** The receipt of the operation that used the slot, if it is in this bundle. */
export function receiptIn(bundle: Receipt, slot: Slot): UserOperationReceipt | undefined {
  const end = bundle.logs.find((log) => endsSlot(log, slot))
  if (!end || bundle.status === 'reverted') return undefined
  const before = bundle.logs.slice(0, bundle.logs.indexOf(end))
  const boundary = before.findLastIndex((log) =>
    BOUNDARIES.some((name) => isEvent(log, name, slot)),
  )
  const logs = before.slice(boundary + 1)

  const event = abiEvent(abi, 'UserOperationEvent').decodeLog(end)
  const failure = logs.findLast((log) => isEvent(log, 'UserOperationRevertReason', slot))
  const revert = failure && abiEvent(abi, 'UserOperationRevertReason').decodeLog(failure)
  return {
    ...event,
    paymaster: event.paymaster === zeroAddress ? null : event.paymaster,
    ...(revert && { revertData: revert.revertReason }),
    logs,
    receipt: bundle,
  }
}
