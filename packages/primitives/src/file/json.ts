import { EthwrightError } from '../error.js'
import { parseJson } from './json-parser.js'
import { type DecodeTextOptions, decodeText } from './text.js'

/** A user's file: its text, its bytes, or the object that was already parsed from it. */
export type FileContents = string | Uint8Array | object

/** Options of {@link decodeJson}. */
export interface DecodeJsonOptions extends DecodeTextOptions {
  /** The deepest nesting of arrays and objects to accept. */
  readonly maxDepth?: number | undefined
  /** Keys to leave out, at any depth. Their values must be JSON, but take no memory. */
  readonly omit?: readonly string[] | undefined
}

/** @limit Nesting of a JSON file, where its reader sets no other, in levels. */
const MAX_DEPTH = 512

/**
 * The value in a JSON file, read without loss: an integer too large for a `number` is a `bigint`,
 * `__proto__` is an ordinary key, and a key with two different values is refused. Errors give the
 * line and column but never quote the file. An object is returned as it is.
 *
 * @example
 * decodeJson('{ "amount": 9007199254740993 }') // { amount: 9007199254740993n }
 */
export function decodeJson(file: FileContents, options?: DecodeJsonOptions): unknown {
  const contents = file instanceof ArrayBuffer ? new Uint8Array(file) : file
  if (typeof contents === 'object' && contents && !ArrayBuffer.isView(contents)) return contents
  const name = options?.name ?? 'The file'
  const text = decodeText(contents as string | Uint8Array, options)
  if (!text.trim()) throw new EthwrightError('file.invalid', `${name} is empty`, {})
  return parseJson(text, name, options?.maxDepth ?? MAX_DEPTH, options?.omit)
}
