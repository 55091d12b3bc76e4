import type { Abi } from '@ethwright/abi'
import { checksumAddress, type Hex, isError } from '@ethwright/primitives'
import type { Receipt } from '@ethwright/rpc-core'
import { Failure } from '../failure.js'
import { revertReason } from '../output/decoded.js'
import { explain } from '../output/explain.js'
import { note, printResult, table } from '../output/print.js'
import { startProgress } from '../output/progress.js'
import { inCurrency } from '../output/units.js'
import type { OutputOptions } from '../program/options.js'

export type Status = 'success' | 'pending' | 'reverted' | 'replaced' | 'cancelled' | 'unknown'

/** What became of a transaction. The receipt may be that of another one at its nonce. */
export interface Outcome {
  readonly hash: Hex
  readonly status: Status
  readonly chainId: number | undefined
  readonly nonce?: bigint | undefined
  readonly receipt?: Receipt | undefined
}

export function printOutcome(outcome: Outcome, options: OutputOptions): Promise<void> {
  const { hash, status, chainId, nonce, receipt } = outcome
  const { blockNumber, gasUsed, transactionHash = hash } = receipt ?? {}
  const minedAs = transactionHash === hash ? undefined : transactionHash
  const fee = receipt && feePaid(receipt)
  const contractAddress = (status === 'success' && receipt?.contractAddress) || undefined
  const lines = table([
    ['Hash', hash],
    ['Status', status],
    ['Mined instead', minedAs],
    ['Contract', contractAddress && checksumAddress(contractAddress)],
    ['Block', blockNumber?.toString()],
    ['Gas used', gasUsed?.toString()],
    ['Gas fee', fee !== undefined && inCurrency(fee, chainId)],
  ])
  const json = { hash, status, chainId, nonce, minedAs, contractAddress, blockNumber, gasUsed, fee }
  // The exit status must tell what became of the payment, or a script would send it again.
  return printResult(options, json, status === 'pending' ? [hash] : lines).catch((error) =>
    note([`warning: ${explain(error)}`, ...lines]),
  )
}

/** The block's verdict that ended a wait, and what to throw for it. Anything else is no verdict. */
export function findVerdict(error: unknown, hash: Hex, abi: Abi) {
  if (isError(error, 'transaction.reverted')) {
    const { receipt, revertData } = error.details
    const reason = revertData && revertReason(abi, revertData)
    const failure = reason ? new Failure(`${hash} was mined and reverted: ${reason}`) : error
    return { status: 'reverted', receipt, failure } as const
  }
  if (isError(error, 'transaction.replaced')) {
    return { status: 'replaced', receipt: error.details.receipt, failure: error } as const
  }
  if (isError(error, 'transaction.cancelled')) {
    return { status: 'cancelled', receipt: error.details.receipt, failure: error } as const
  }
  return undefined
}

export function whyUnknown(error: unknown): string {
  if (isError(error, 'transaction.dropped')) return 'This node no longer has it'
  if (isError(error, 'transaction.outcome-unknown') && error.details.receipt) return explain(error)
  if (!isError(error, 'transaction.timeout')) return explain(Object(error).cause ?? error)
  const { receipt } = error.details
  if (!receipt) return 'The wait timed out'
  return `It is in block ${receipt.blockNumber}, but the wait for its confirmations timed out`
}

export function feePaid({ gasUsed, effectiveGasPrice }: Receipt): bigint | undefined {
  return effectiveGasPrice === undefined ? undefined : gasUsed * effectiveGasPrice
}

export function withClock(wait: Promise<Receipt>): Promise<Receipt> {
  const report = startProgress()
  const start = Date.now()
  const tick = () => report(`Waiting for the receipt: ${Math.round((Date.now() - start) / 1000)} s`)
  const timer = setInterval(tick, 1000)
  return wait.finally(() => clearInterval(timer))
}
