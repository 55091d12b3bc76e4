import { type Hex, throwIfAborted } from '@ethwright/primitives'
import { max } from '@ethwright/primitives/internal'
import { getLogs, getReceipt } from '@ethwright/rpc-core'
import { findFirstBlock, sendShared } from '@ethwright/transaction/internal'
import { scanLogs } from '@ethwright/watch'
import { isNonceUsed } from '../entry-point/nonce.js'
import { getUserOperationReceipt } from '../requests/bundler.js'
import type { Flight } from './flight.js'
import { endsSlot, operationFilter, receiptIn, type UserOperationReceipt } from './receipt.js'

/** What a search found, or else the first failure that it met. */
export interface Search {
  readonly receipt?: UserOperationReceipt
  readonly failure?: unknown
}

/** A way to learn which transaction used the nonce. */
type Lead = (flight: Flight, head: bigint, signal: AbortSignal) => Promise<Hex | undefined>

/**
 * The operation that used a nonce which is used at `head`. Wherever a lead comes from, only the
 * EntryPoint's log in the node's own receipt is believed.
 */
export async function locate(
  flight: Flight,
  head: bigint,
  lastSeenIn: Hex | undefined,
  signal: AbortSignal,
): Promise<Search> {
  const leads: Lead[] = [async () => lastSeenIn, byState, byBundler, byLogs]
  let failure: unknown
  for (const lead of leads) {
    try {
      const hash = await lead(flight, head, signal)
      const bundle = hash && (await sendShared(flight.client, getReceipt(hash), signal))
      const receipt = bundle && receiptIn(bundle, flight)
      if (receipt) return { receipt }
    } catch (error) {
      throwIfAborted(signal)
      failure ??= error
    }
  }
  return { failure }
}

/** This asks for the logs of one block, which no provider refuses. It needs that block's state. */
const byState: Lead = async (flight, head, signal) => {
  const block = await findFirstBlock(head, (at) => isNonceUsed(flight.client, flight, at, signal))
  const filter = { ...operationFilter(flight), fromBlock: block, toBlock: block }
  const logs = await sendShared(flight.client, getLogs(filter), signal)
  return logs.find((log) => endsSlot(log, flight))?.transactionHash
}

const byBundler: Lead = async ({ bundler, copies }, _, signal) => {
  for (const { hash } of copies.toReversed()) {
    const found = await bundler?.send(getUserOperationReceipt(hash), { signal, retry: false })
    if (found) return found.receipt.transactionHash
  }
  return undefined
}

/** A reorg may put the operation in a block below the head at which its send began. */
const REORG_MARGIN = 64n

const byLogs: Lead = async (flight, head, signal) => {
  if (flight.origin.head === undefined) return undefined
  const fromBlock = max(flight.origin.head - REORG_MARGIN, 0n)
  const range = { ...operationFilter(flight), fromBlock, toBlock: head, attempts: 3, signal }
  for await (const logs of scanLogs(flight.client, range)) {
    const found = logs.find((log) => endsSlot(log, flight))
    if (found) return found.transactionHash
  }
  return undefined
}
