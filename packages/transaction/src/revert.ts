import { EthwrightError, escapeText, type Hex, hexToBytes } from '@ethwright/primitives'
import { bytesToText } from '@ethwright/primitives/internal'
import { findRevert } from '@ethwright/rpc-core'
import type { Operation } from './transaction.js'

/** Why a contract reverted, as far as that can be told. */
export interface RevertDetails {
  readonly revertData?: Hex
  /** The error's name: `Error` for a reason string, or one from the operation's ABI. */
  readonly name?: string
  readonly args?: unknown
}

/** The error to throw for a failed estimate. */
export function estimateFailure(
  error: unknown,
  explainRevert: Operation['explainRevert'],
): unknown {
  const revert = findRevert(error)
  if (!revert) return error
  const data = revert.revertData ?? '0x'
  if (explainRevert) return explainRevert(data, error)
  const { details, text } = readRevert(data)
  const message = `The transaction would revert, so it was not sent: ${text}`
  return new EthwrightError('transaction.would-revert', message, details, error)
}

// The selector of `Error(string)`, the offset 32, a length and the text.
const REASON = /^0x08c379a00{62}200{56}([0-9a-f]{8})/

/** What revert data says without an ABI. */
export function readRevert(revertData: Hex): { details: RevertDetails; text: string } {
  const size = REASON.exec(revertData)?.[1]
  if (!size) {
    const text = revertData === '0x' ? 'no reason was given' : `error ${revertData.slice(0, 10)}`
    return { details: { revertData }, text }
  }
  const bytes = hexToBytes(revertData).subarray(68, 68 + Number(`0x${size}`))
  const reason = bytesToText(bytes)
  const text = escapeText(JSON.stringify(reason.slice(0, 200)))
  return { details: { revertData, name: 'Error', args: [reason] }, text }
}
