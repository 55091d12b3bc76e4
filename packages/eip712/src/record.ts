import { isRecord as isObject } from '@ethwright/primitives/internal'
import { unexpected } from './errors.js'

export type UnknownRecord = Record<string, unknown>

export function isRecord(value: unknown): value is UnknownRecord {
  return isObject(value) && !ArrayBuffer.isView(value)
}

export function toRecord(value: unknown, path: string): UnknownRecord {
  if (isRecord(value)) return value
  throw unexpected('eip712.invalid-value', path, 'an object', value)
}

/** An own property only, so that names such as `constructor` and `__proto__` are ordinary. */
export function own(record: object, key: string): unknown {
  return Object.hasOwn(record, key) ? (record as UnknownRecord)[key] : undefined
}
