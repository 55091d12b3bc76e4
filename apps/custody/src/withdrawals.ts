import { erc20Transfer } from '@ethwright/contract'
import { type Address, isError, sleep } from '@ethwright/primitives'
import type { Receipt } from '@ethwright/rpc-core'
import type { JobStatus, Sender } from '@ethwright/sender'
import type { Ledger, Outcome, Withdrawal } from './ledger.js'

/** Pays withdrawals, for ever. */
export async function payWithdrawals(
  sender: Sender,
  ledger: Ledger,
  wallet: Address,
  interval: number,
): Promise<void> {
  for (;;) {
    await advanceWithdrawals(sender, ledger, wallet)
    await sleep(interval)
  }
}

/** Hands each open withdrawal to the sender, and settles it once no reorg can change it. */
export async function advanceWithdrawals(
  sender: Sender,
  ledger: Ledger,
  wallet: Address,
): Promise<void> {
  try {
    for (const withdrawal of ledger.openWithdrawals()) {
      const { id } = withdrawal
      const status = await sender.status(id)
      // The sender pays an id at most once, however often it is submitted.
      if (!status) await sender.submit(toPayment(withdrawal), { id })
      else if (status.final) ledger.settle(id, outcomeOf(status), wallet, feeOf(status.receipt))
    }
  } catch (error) {
    if (!isOutage(error)) throw error
    console.error(`${error}`)
  }
}

/** The sender's first call needs the node, for the chain's id. Any of its calls may be repeated. */
function isOutage(error: unknown): boolean {
  return isError(error) && (error.code.startsWith('rpc.') || error.code === 'sender.store-failed')
}

/** A failed job may still have paid, as with a token that logs nothing. A refund would pay twice. */
function outcomeOf({ state, retryable }: JobStatus): Outcome {
  if (state === 'confirmed') return 'paid'
  return retryable ? 'failed' : 'doubtful'
}

function toPayment({ asset, recipient: to, amount }: Withdrawal) {
  return asset === 'ether' ? { to, value: amount } : erc20Transfer({ token: asset, to, amount })
}

/** A job that fails before it is signed has no receipt. A rollup's own fees are in `receipt.extra`. */
function feeOf(receipt: Receipt | undefined): bigint {
  if (!receipt) return 0n
  if (receipt.effectiveGasPrice === undefined) throw new Error('The receipt has no gas price')
  return receipt.gasUsed * receipt.effectiveGasPrice
}
