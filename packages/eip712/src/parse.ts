import { bytesToHex, decodeJson, type FileContents, isBytes } from '@ethwright/primitives/core'
import { codeForm, plainTypedData } from './plain.js'
import { readTypedData, startReading } from './read.js'
import { isRecord } from './record.js'
import type { TypedData, TypedDataOptions } from './typed-data.js'
import { pathOfKey, undeclaredEntries } from './undeclared.js'
import { MAX_DEPTH, MAX_SIZE, type Reading, spend, textLength, VALUE_SIZE } from './value.js'

/**
 * Reads and checks typed data from JSON text, its bytes, or an object, losing no digit. The result
 * is a deep copy in one form: addresses and bytes as lowercase hex, integers as `bigint` (`number`
 * up to 48 bits, and for `domain.chainId`), with `primaryType` and `EIP712Domain` written out.
 * Keys that `types` does not declare are kept, unsigned, so that `inspectTypedData` reports them.
 *
 * @example
 * const typedData = parseTypedData(request.params[1])
 */
export function parseTypedData(file: FileContents, options?: TypedDataOptions): TypedData {
  const payload = decodePayload(file, 'The typed data')
  const reading = startReading(options, new Map())
  const checked = readTypedData(payload, reading)
  const typedData = plainTypedData(checked, {
    ...codeForm,
    extra: (struct, path) =>
      undeclaredEntries(struct, path, reading).map(([key, value]) => [
        key,
        copy(value, pathOfKey(path, key), reading, 1),
      ]),
  })
  if (checked.message) return typedData
  const { message } = payload as TypedData
  if (!isRecord(message)) return typedData
  return { ...typedData, message: copy(message, 'message', reading, 1) as TypedData['message'] }
}

/** The value in a JSON file, where that may itself be a string of JSON. */
export function decodePayload(file: FileContents, name: string): unknown {
  const options = { name, maxSize: MAX_SIZE, maxDepth: MAX_DEPTH + 1 }
  const payload = decodeJson(file, options)
  return typeof payload === 'string' ? decodeJson(payload, options) : payload
}

/** A copy of a value that has no declared type. Its faults are all reported at `path`. */
function copy(value: unknown, path: string, reading: Reading, depth: number): unknown {
  spend(reading, textLength(value), path)
  if (typeof value !== 'object' || value === null) return typeof value === 'function' ? null : value
  if (isBytes(value)) return bytesToHex(value)
  if (Array.isArray(value)) {
    const { length } = value
    spend(reading, length * VALUE_SIZE, path, depth)
    return Array.from({ length }, (_, i) => copy(value[i], path, reading, depth + 1))
  }
  const entries = Object.entries(value)
  spend(reading, entries.length * VALUE_SIZE, path, depth)
  return Object.fromEntries(
    entries.map(([key, item]) => [key, copy(item, path, reading, depth + 1)]),
  )
}
