import { decodeJson, EthwrightError, type FileContents } from '@ethwright/primitives'
import { isRecord, toJsonText } from '@ethwright/primitives/internal'
import { randomBytes } from '@noble/hashes/utils.js'
import { bareHex } from './fields.js'

/** A keystore's JSON, of any format. */
export type Document = Readonly<Record<string, unknown>>

/** @limit Size of a keystore file, in bytes. */
export const MAX_FILE_SIZE = 4_194_304
/** @limit Nesting of a keystore file, in levels. */
const MAX_DEPTH = 32

export function decodeDocument(file: FileContents): Document {
  if (typeof file === 'string' && file.trim() && !file.includes('{')) {
    throw notAKeystore('it is not JSON; pass the contents of the file, not its path or a bare key')
  }
  const options = { name: 'The keystore', maxSize: MAX_FILE_SIZE, maxDepth: MAX_DEPTH }
  let value = decodeJson(file, options)
  // Libraries return a keystore as text, which people then save through JSON.stringify.
  if (typeof value === 'string') value = decodeJson(value, options)
  if (!isRecord(value)) throw notAKeystore('it is not a JSON object')
  return value
}

export function encodeDocument(document: Document): string {
  // Another tool's extra field may hold an integer that was too large to read as a number.
  return toJsonText(document)
}

export function notAKeystore(problem: string) {
  return new EthwrightError('keystore.invalid', `This is not a keystore: ${problem}`, { field: '' })
}

/** A random UUID. `crypto.randomUUID` is missing from pages on http. */
export function newId(): string {
  const variant = (digit: string) => '89ab'[Number.parseInt(digit, 16) % 4]
  return bareHex(randomBytes(16)).replace(
    /(.{8})(.{4}).(.{3})(.)(.{3})/,
    (_, a, b, c, d, e) => `${a}-${b}-4${c}-${variant(d)}${e}-`,
  )
}
