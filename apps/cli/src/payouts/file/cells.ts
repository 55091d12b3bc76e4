import { type Address, escapeText, isError, toAddress, zeroAddress } from '@ethwright/primitives'
import type { Reading } from './amount.js'

/** The sender's limit on an id. */
const MAX_ID_LENGTH = 256
/** What a spreadsheet would run, behind any quotes that already keep it from that. */
const FORMULA = /^'*\s*[=+\-@＝＋－＠]/

/** `text` as a quoted cell that a spreadsheet shows and does not run. */
export function toTextCell(text: string): string {
  return `"${FORMULA.test(text) ? "'" : ''}${text.replaceAll('"', '""')}"`
}

/**
 * The id in a cell. A row that was paid is known only by its id, so the same row must give the same
 * id however its file was saved, and one that may have been changed on the way is refused.
 */
export function readId(text: string, hasUnknownEncoding: boolean): Reading<string> {
  if (hasUnknownEncoding && /[^ -~]/.test(text)) {
    return { problem: 'is in an unknown encoding; save the file as UTF-8' }
  }
  // This undoes `toTextCell`, so that an export can be run.
  const id = (text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text).normalize('NFC')
  if (escapeText(id) !== id) return { problem: 'has a control or invisible character' }
  if (id.length > MAX_ID_LENGTH) return { problem: `is longer than ${MAX_ID_LENGTH} characters` }
  if (id.startsWith('ethwright:')) return { problem: 'starts with ethwright:, which is reserved' }
  if (/^\d([.,]\d+)?E\+\d+$/i.test(id)) {
    return { problem: 'is a number that a spreadsheet has cut short; format the column as text' }
  }
  return { value: id }
}

/** The address that is to be paid. */
export function readRecipient(text: string, token: Address | undefined): Reading<Address> {
  if (/^\d+([.,]\d+)?(E\+?\d+)?$/i.test(text)) {
    const advice = 'format the column as text, and paste the addresses again'
    return { problem: `is a number, as a spreadsheet makes of an address; ${advice}` }
  }
  try {
    const value = toAddress(text.replace(/^'/, '').replace(/^0X/, '0x'))
    if (value === zeroAddress)
      return { problem: 'is the zero address, which nobody can spend from' }
    if (value === token) return { problem: "is the token's own contract" }
    return { value }
  } catch (error) {
    if (!isError(error)) throw error
    const isWhole = /^'?0x[0-9a-f]{40}$/i.test(text)
    return { problem: isWhole ? 'fails its checksum' : 'is not 0x and 40 hex digits' }
  }
}
