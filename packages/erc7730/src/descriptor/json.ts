import { decodeJson, escapeText, type FileContents } from '@ethwright/primitives/core'
import { isRecord } from '@ethwright/primitives/internal'
import { invalidDescriptor, pastLimit, unexpected } from '../errors.js'

/** An object of a descriptor. It has no prototype, so any key may be looked up in it. */
export interface JsonObject {
  readonly [key: string]: unknown
}

/** A descriptor's file, and about how many characters it takes. */
export interface DescriptorFile {
  readonly json: JsonObject
  readonly size: number
}

/** @limit Size of an ERC-7730 descriptor, in bytes. */
export const MAX_FILE_SIZE = 2_097_152
/** @limit Nesting of an ERC-7730 descriptor, in levels. */
const MAX_DEPTH = 32
/** @limit Length of a label, intent, path or other text in a descriptor, in characters. */
const MAX_TEXT = 1024

export function decodeFile(file: FileContents, name: string): unknown {
  return decodeJson(file, { name: escapeText(name), maxSize: MAX_FILE_SIZE, maxDepth: MAX_DEPTH })
}

/** Whether parsed JSON is meant as a descriptor, or as a part of one for others to include. */
export function isDescriptor(json: unknown): boolean {
  return isObject(json) && ['context', 'metadata', 'display', 'includes'].some((key) => key in json)
}

/** A private copy of a file, so that a later change to the caller's object changes nothing. */
export function readFile(file: FileContents, name: string): DescriptorFile {
  let size = 0
  function copy(value: unknown, depth: number): unknown {
    size += 1 + (typeof value === 'string' ? value.length : 0)
    if (size > MAX_FILE_SIZE) throw pastLimit(name, MAX_FILE_SIZE, 'bytes')
    if (typeof value !== 'object' || !value) return value
    if (depth >= MAX_DEPTH) throw pastLimit(name, MAX_DEPTH, 'levels of nesting')
    if (Array.isArray(value)) return Array.from(value, (item) => copy(item, depth + 1))
    const object = Object.create(null)
    for (const [key, item] of Object.entries(value)) {
      size += key.length
      if (item !== undefined) object[key] = copy(item, depth + 1)
    }
    return object
  }

  const json = copy(decodeFile(file, name), 0)
  if (!isObject(json) || !isDescriptor(json)) {
    throw invalidDescriptor(name, 'is no ERC-7730 descriptor: it has no context or display')
  }
  const major = /erc7730-v(\d{1,9})/.exec(optionalText(json.$schema, `${name}: $schema`) ?? '')?.[1]
  if (major !== undefined && major !== '2') {
    throw invalidDescriptor(`${name}: $schema`, `is version ${major}, and only version 2 is read`)
  }
  return { json, size }
}

export function isObject(value: unknown): value is JsonObject {
  return isRecord(value)
}

/** `value` as an object, which is empty if `value` is absent. */
export function toObject(value: unknown, at: string): JsonObject {
  if (value === undefined) return Object.create(null)
  if (!isObject(value)) throw unexpected(at, 'an object', value)
  return value
}

/** `value` as an array, which is empty if `value` is absent. */
export function toArray(value: unknown, at: string): readonly unknown[] {
  if (value === undefined) return []
  if (!Array.isArray(value)) throw unexpected(at, 'an array', value)
  return value
}

export function toText(value: unknown, at: string): string {
  if (typeof value !== 'string') throw unexpected(at, 'a string', value)
  if (value.length > MAX_TEXT) throw pastLimit(at, MAX_TEXT, 'characters')
  return value
}

export function optionalText(value: unknown, at: string): string | undefined {
  return value === undefined ? undefined : toText(value, at)
}

/** What a path such as `$.metadata.constants.fee` leads to, if anything. */
export function dereference(root: JsonObject, path: string): unknown {
  let value: unknown = root
  for (const key of path.split('.').slice(1)) value = isObject(value) ? value[key] : undefined
  return value
}

export function isReference(value: unknown): value is string {
  return typeof value === 'string' && value.startsWith('$.')
}

/** A value of a descriptor as it is written, or the constant that it refers to. */
export function constantOf(root: JsonObject, value: unknown, at: string): unknown {
  const constant = isReference(value) ? dereference(root, toText(value, at)) : value
  return typeof constant === 'string' ? toText(constant, at) : constant
}
