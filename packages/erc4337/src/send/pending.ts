import { EthwrightError, type Hex, isError } from '@ethwright/primitives'
import { resolveChainId } from '@ethwright/transaction/internal'
import { isNonceUsed, type Slot } from '../entry-point/nonce.js'
import { toOperation, type UserOperation } from '../operation/operation.js'
import type { Copy, Flight } from '../wait/flight.js'
import type { UserOperationReceipt } from '../wait/receipt.js'
import { type UserOperationWaitOptions, waitFor } from '../wait/wait.js'
import { rejectedError } from './answer.js'
import { deliver } from './deliver.js'
import { chooseFees } from './fees.js'
import { readReplaceOptions, type UserOperationFeeOptions } from './options.js'
import { callDataOf, type Order } from './order.js'
import { prepare } from './prepare.js'
import { sign } from './sign.js'
import { inTurn } from './turn.js'

/** An operation that a bundler has, or may have. */
export interface PendingUserOperation {
  readonly hash: Hex
  /** The signed operation. Store it to go on with `waitForUserOperation` after a restart. */
  readonly operation: UserOperation
  /** See `waitForUserOperation`. */
  wait(options?: UserOperationWaitOptions): Promise<UserOperationReceipt>
  /** Sends the same calls at the same nonce, for higher fees. Either wait then resolves. */
  speedUp(options?: UserOperationFeeOptions): Promise<PendingUserOperation>
  /** Sends an empty call from the account to itself at the same nonce, for higher fees. */
  cancel(options?: UserOperationFeeOptions): Promise<PendingUserOperation>
}

export function pendingOf(order: Order, flight: Flight, copy: Copy): PendingUserOperation {
  const replaceBy = async (next: Order, options: UserOperationFeeOptions = {}) => {
    const repriced = { ...next, fees: readReplaceOptions(options, order.fees) }
    // Not the account's queue, whose head may be waiting for this very operation.
    const queue = `${order.sender} ${order.nonce}`
    const act = () => replace(repriced, flight, options.signal)
    return pendingOf(repriced, flight, await inTurn(order.client, queue, act, options.signal))
  }
  return {
    hash: copy.hash,
    operation: toOperation(copy.operation, order.entryPoint.version),
    wait: (options) => waitFor(flight, copy, order, options),
    speedUp: (options) => replaceBy(order, options),
    cancel: async (options) => replaceBy(cancellationOf(order), options),
  }
}

function cancellationOf(order: Order): Order {
  // Empty `callData` would be cheaper, but some accounts refuse it.
  const calls = [{ to: order.sender, value: 0n, data: '0x' } as const]
  const callData = callDataOf(order.account, calls)
  return { ...order, calls, callData, gasLimits: {}, isCancellation: true }
}

async function replace(order: Order, flight: Flight, signal: AbortSignal | undefined) {
  await resolveChainId(order.client, order.chainId, signal)
  await requireUnused(order, signal)
  const before = flight.current
  const { fees } = await chooseFees(order.client, order.fees, before.operation, signal)
  const copy = await sign(order, await prepare(order, fees, signal), signal)

  // From here on a wait knows the copy, and no longer reminds the bundler of what it replaces.
  flight.copies.push(copy)
  flight.current = copy
  try {
    const delivery = await deliver(order, copy, signal)
    if (delivery.said === 'held' || delivery.inDoubt) return copy
    throw rejectedError(delivery.error, copy.operation)
  } catch (error) {
    if (!isError(error, 'erc4337.outcome-unknown')) flight.current = before
    throw error
  }
}

export async function requireUnused(
  slot: Slot & Pick<Order, 'client'>,
  signal: AbortSignal | undefined,
): Promise<void> {
  if (!(await isNonceUsed(slot.client, slot, 'latest', signal))) return
  const message = 'The nonce is used already; wait for the earlier operation to learn its outcome'
  throw new EthwrightError('erc4337.nonce-used', message, { nonce: slot.nonce })
}
