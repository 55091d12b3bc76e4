import {
  bytesToHex,
  escapeText,
  type Hex,
  hexToBytes,
  textToBytes,
  toHex,
} from '@ethwright/primitives'
import { bytesToExactText } from '@ethwright/primitives/internal'
import { type MessageApproval, warning } from './approval.js'
import { INVALID_PARAMS, ProviderRpcError } from './error.js'

/** @limit A `personal_sign` message as a site sends it, in characters. */
const MAX_MESSAGE = 2_097_152

/** The bytes of `personal_sign`'s parameter. Many sites send plain text in place of hex. */
export function readMessage(param: unknown): Hex {
  if (typeof param !== 'string' || param.length > MAX_MESSAGE) {
    const message = `message: expected hex or text of at most ${MAX_MESSAGE} characters`
    throw new ProviderRpcError(INVALID_PARAMS, message)
  }
  // Wallets disagree on what starts as hex and is not, so it is refused.
  if (/^0x/i.test(param)) return toHex(param as Hex, 'message')
  return bytesToHex(textToBytes(param, 'message'))
}

export function reviewMessage(data: Hex): Pick<MessageApproval, 'data' | 'text' | 'warnings'> {
  // A byte-order mark is signed, so it must not be dropped from what is shown.
  const decoded = bytesToExactText(hexToBytes(data))
  if (decoded === undefined) {
    const problem = 'is not text, so it could be the hash of anything, such as an order'
    return { data, text: undefined, warnings: [warning('not-text', 'message', problem)] }
  }
  const plain = decoded.replaceAll('\\', '\\\\')
  const text = plain.replace(/[^\n]+/g, escapeText)
  const problem = 'holds invisible or control characters, which are shown as escapes'
  const warnings = text === plain ? [] : [warning('hidden-characters', 'message', problem)]
  return { data, text, warnings }
}
