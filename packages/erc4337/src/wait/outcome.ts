import { EthwrightError } from '@ethwright/primitives'
import { explain } from '../send/answer.js'
import { type Caller, readRevert, replayRevert } from '../send/revert.js'
import type { Copy, Flight } from './flight.js'
import type { Ending, Progress } from './follow.js'
import { judge } from './judge.js'
import { isEvent, type UserOperationReceipt } from './receipt.js'

/** The receipt if the awaited operation succeeded. Any other ending is thrown. */
export async function conclude(
  flight: Flight,
  awaited: Copy,
  caller: Caller,
  ending: Ending,
  signal: AbortSignal,
): Promise<UserOperationReceipt> {
  if (ending.is !== 'mined') {
    const said = ending.cause === undefined ? '' : `: ${explain(ending.cause).text}`
    throw unknownError(awaited, `${DOUBTS[ending.is]}${said}`, ending.cause)
  }
  const { receipt, callData } = ending
  const { hash } = awaited
  const mined = { hash: receipt.userOpHash, blockNumber: receipt.receipt.blockNumber, callData }
  const verdict = judge(flight, awaited, mined)
  switch (verdict) {
    case 'ours': {
      if (receipt.success) return receipt
      const { details, text } = await readFailure(flight, caller, receipt, signal)
      const message = `The operation ${hash} was mined and failed: ${text}`
      throw new EthwrightError('erc4337.reverted', message, { hash, receipt, ...details })
    }
    case 'cancelled':
    case 'replaced': {
      const message = `The operation ${hash} was ${verdict}: ${mined.hash} has its nonce`
      throw new EthwrightError(`erc4337.${verdict}`, message, { hash, receipt })
    }
    case 'equal':
    case 'unreadable':
      throw unknownError(awaited, DOUBTS[verdict], undefined, receipt)
  }
}

const DOUBTS = {
  unmined: 'it is not mined, and stays valid until you cancel it, but the bundler does not take it',
  untraced: 'its nonce is used, and the node shows no operation that used it',
  unknowable: 'this node cannot tell',
  equal: 'an operation with the same calls has its nonce, and may be another payment',
  unreadable: 'another operation has its nonce, in a bundle that does not show its calls',
}

export function unknownError(
  { hash, operation }: Copy,
  doubt: string,
  cause: unknown,
  receipt?: UserOperationReceipt,
) {
  const message = `The outcome of the operation ${hash} is unknown, so a new one could pay twice: ${doubt}`
  const details = { hash, operation: structuredClone(operation), ...(receipt && { receipt }) }
  return new EthwrightError('erc4337.outcome-unknown', message, details, cause)
}

export function timeoutError({ hash, operation }: Copy, timeout: number, progress: Progress) {
  const { receipt, failure } = progress
  const state = receipt ? 'its nonce is used, short of the confirmations' : 'it may still be mined'
  const trouble = failure === undefined ? '' : `. The last trouble: ${explain(failure).text}`
  const message = `The operation ${hash} has no outcome after ${timeout} ms; ${state}${trouble}`
  const details = { hash, operation: structuredClone(operation), ...(receipt && { receipt }) }
  return new EthwrightError('erc4337.timeout', message, details, failure)
}

async function readFailure(
  flight: Flight,
  caller: Caller,
  { logs, revertData, receipt }: UserOperationReceipt,
  signal: AbortSignal,
) {
  if (revertData) return readRevert(revertData, caller)
  if (logs.some((log) => isEvent(log, 'PostOpRevertReason', flight))) {
    return { details: {}, text: 'the paymaster reverted after the calls, which undid them' }
  }
  if (logs.some((log) => isEvent(log, 'UserOperationPrefundTooLow', flight))) {
    return { details: {}, text: 'its gas limits did not cover its cost, which undid the calls' }
  }
  // A batch may have dropped the data, as Safe's MultiSend before 1.5 does.
  const isBatch = caller.calls.length > 1
  const replayed = isBatch ? await replayRevert(caller, receipt.blockNumber, signal) : undefined
  return (
    replayed ?? { details: {}, text: 'a call reverted with no reason, or ran out of callGasLimit' }
  )
}
