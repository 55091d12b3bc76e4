import { EthwrightError, zeroAddress } from '@ethwright/primitives'
import { decodeQuantity, type MinedTransaction } from '@ethwright/rpc-core'
import type { CallFrame } from '@ethwright/rpc-core/trace'
import { inconsistent, markLasting } from '@ethwright/watch/internal'
import { type Effect, effectsWithin, type Movement } from '../effects.js'
import type { Outcome } from './outcomes.js'

const OP_DEPOSIT = '0x7e'
const ARBITRUM_DEPOSIT = '0x64'

/** Whether the transaction itself moves ether, if it succeeds. */
export function carriesEther(transaction: MinedTransaction): boolean {
  return transaction.value > 0n || mintOf(transaction) > 0n
}

/** What a transaction did, in order. Without its `trace`, that is only the ether that it carried. */
export function effectsOfOutcome(outcome: Outcome, trace: CallFrame | undefined): Effect[] {
  const { transaction, receipt } = outcome
  const { from, value } = transaction
  const ether = (movement: Omit<Movement, 'token'>): Effect => ({
    kind: 'ether',
    movement: { token: null, ...movement },
  })
  // A rollup mints a deposit for its sender, who keeps it even if the transaction then fails.
  const minted = ether({ from: zeroAddress, to: from, amount: mintOf(transaction) })
  if (!hasSucceeded(outcome, trace)) return transaction.type === OP_DEPOSIT ? [minted] : []

  const to = transaction.to ?? receipt.contractAddress
  if (!to && value > 0n) throw inconsistent(receipt.blockNumber)
  const carried = to ? [ether({ from, to, amount: value })] : []
  return [minted, ...carried, ...(trace ? effectsWithin(trace) : [])]
}

/** Whether a trace can be that of this transaction, with this outcome. */
export function isTraceOf({ transaction, receipt }: Outcome, trace: CallFrame): boolean {
  if (receipt.status === 'success' && trace.error !== undefined) return false
  const isSameTarget = transaction.to === null || trace.to === transaction.to
  return isSameTarget && trace.from === transaction.from && trace.value === transaction.value
}

function hasSucceeded({ transaction, receipt }: Outcome, trace: CallFrame | undefined): boolean {
  if (receipt.status !== 'unknown') return receipt.status === 'success'
  if (trace) return trace.error === undefined
  const message = `The receipt of ${transaction.hash} does not say whether it succeeded. Use ether: 'traced', or start after the Byzantium fork`
  const details = { block: receipt.blockNumber, transactionHash: transaction.hash }
  throw markLasting(new EthwrightError('transfers.unknown-outcome', message, details))
}

/** The ether that a deposit from a rollup's parent chain creates. No trace has it as a call. */
function mintOf({ type, value, extra }: MinedTransaction): bigint {
  if (type === OP_DEPOSIT) return decodeQuantity(extra?.mint ?? '0x0', 'mint')
  return type === ARBITRUM_DEPOSIT ? value : 0n
}
