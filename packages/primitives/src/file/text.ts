import { describeValue } from '../display.js'
import { EthwrightError } from '../error.js'
import { isBytes } from '../hex.js'
import { bytesToExactText } from '../utf8.js'

/** Options of {@link decodeText}. */
export interface DecodeTextOptions {
  /** What errors call the file, such as `'The keystore'`. */
  readonly name?: string | undefined
  /** The most bytes, or characters of a string, to accept. */
  readonly maxSize?: number | undefined
}

/** @limit Size of a text or JSON file, where its reader sets no other, in bytes. */
const MAX_SIZE = 16_777_216

/**
 * The text of a file as people save it: UTF-8 or UTF-16, with or without a byte-order mark. Line
 * ends and blank space are kept. Bytes that are not valid text are refused, never replaced.
 */
export function decodeText(file: string | Uint8Array, options?: DecodeTextOptions): string {
  const { name = 'The file', maxSize = MAX_SIZE } = options ?? {}
  if (typeof file !== 'string' && !isBytes(file)) {
    const message = `${name} must be a string or a Uint8Array, got ${describeValue(file)}`
    throw new EthwrightError('file.invalid', message, {})
  }
  if (file.length > maxSize) {
    const message = `${name} is larger than the limit of ${maxSize} bytes`
    throw new EthwrightError('file.limit', message, { limit: maxSize })
  }
  const text = typeof file === 'string' ? file : decodeBytes(file, name)
  if (text.includes('\0')) {
    // Most often a UTF-16 file that was read as UTF-8, which has already lost characters.
    const advice =
      typeof file === 'string' ? 'if it is UTF-16, pass its bytes instead' : 'save it as UTF-8'
    const message = `${name} holds NUL characters, so it is not plain text; ${advice}`
    throw new EthwrightError('file.encoding', message, { encoding: 'unknown' })
  }
  // A tool that adds a mark to a file which has one leaves two.
  return text.replace(/^\ufeff+/, '')
}

function decodeBytes(bytes: Uint8Array, name: string): string {
  const encoding = detectEncoding(bytes)
  const text =
    encoding === 'UTF-8' ? bytesToExactText(bytes) : decodeUtf16(bytes, encoding === 'UTF-16LE')
  if (text !== undefined) return text
  const message = `${name} is not valid ${encoding} text; save it as UTF-8`
  throw new EthwrightError('file.encoding', message, { encoding })
}

/** Where a `TextDecoder` has been added to React Native, it knows only UTF-8. */
function decodeUtf16(bytes: Uint8Array, isLittleEndian: boolean): string | undefined {
  if (bytes.length % 2) return undefined
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const units = new Uint16Array(bytes.length / 2)
  for (let at = 0; at < units.length; at++) units[at] = view.getUint16(at * 2, isLittleEndian)
  let text = ''
  // In pieces, since a call takes only so many arguments.
  for (let at = 0; at < units.length; at += 4096) {
    text += String.fromCharCode(...units.subarray(at, at + 4096))
  }
  return /\p{Cs}/u.test(text) ? undefined : text
}

function detectEncoding([first, second]: Uint8Array): string {
  // Without a mark, UTF-16 shows itself by the zero half of an ASCII first character.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'UTF-16LE'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'UTF-16BE'
  return 'UTF-8'
}
