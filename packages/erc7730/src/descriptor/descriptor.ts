import { type AbiFunction, parseAbi, selectorOf, signatureOf } from '@ethwright/abi'
import { escapeText, isError } from '@ethwright/primitives/core'
import { invalidDescriptor, pastLimit, unexpected } from '../errors.js'
import { type Binding, readBinding } from './binding.js'
import { type Field, type Group, readFields, readWords } from './field.js'
import { isObject, type JsonObject, optionalText, toObject, toText } from './json.js'

/** How to describe one function, or one type of typed data. */
export interface Format {
  readonly intent: string
  /** The `interpolatedIntent`, with its placeholders. */
  readonly sentence: string | undefined
  readonly fields: readonly (Field | Group)[]
}

export interface CallFormat extends Format {
  readonly item: AbiFunction
}

/** A checked descriptor, with what it includes merged in. */
export interface Descriptor {
  readonly file: string
  readonly json: JsonObject
  readonly owner: string | undefined
  readonly contract: Binding | undefined
  readonly eip712: Binding | undefined
  /** By selector. */
  readonly calls: ReadonlyMap<string, CallFormat>
  /** By the whole type string, so that a type which differs in any field finds nothing. */
  readonly messages: ReadonlyMap<string, Format>
}

/** @limit Length of a function's signature or a type string in a descriptor, in characters. */
const MAX_KEY = 8192
/** @limit Labels in the intent of a descriptor. */
const MAX_INTENT_LABELS = 16

/** The descriptor in a merged file, or `undefined` if it is bound to nothing and serves only to be included. */
export function readDescriptor(json: JsonObject, file: string): Descriptor | undefined {
  const context = toObject(json.context, `${file}: context`)
  const contract = readBinding(context, 'contract', file)
  const eip712 = readBinding(context, 'eip712', file)
  if (!contract && !eip712) return undefined
  if (contract && eip712) {
    throw invalidDescriptor(`${file}: context`, 'must bind either a contract or typed data')
  }

  const calls = new Map<string, CallFormat>()
  const messages = new Map<string, Format>()
  const { formats } = toObject(json.display, `${file}: display`)
  for (const [key, value] of Object.entries(toObject(formats, `${file}: display.formats`))) {
    const name = key.split('(', 1)[0]?.slice(0, 64) ?? ''
    const at = `${file}: display.formats.${name}`
    if (key.length > MAX_KEY) throw pastLimit(at, MAX_KEY, 'characters')
    if (!key.endsWith(')')) throw unexpected(at, 'a key with names and types in brackets', key)
    const format = readFormat(json, toObject(value, at), name, at)
    if (eip712) {
      messages.set(key, format)
      continue
    }
    const item = parseFunction(key, at)
    const selector = selectorOf(item)
    if (calls.has(selector)) throw invalidDescriptor(at, `repeats ${signatureOf(item)}`)
    calls.set(selector, { ...format, item })
  }
  const { owner } = toObject(json.metadata, `${file}: metadata`)
  const ownerName = readWords(json, owner, `${file}: metadata.owner`)
  return { file, json, owner: ownerName, contract, eip712, calls, messages }
}

function readFormat(root: JsonObject, json: JsonObject, name: string, at: string): Format {
  return {
    intent: readIntent(root, json.intent, `${at}.intent`) ?? escapeText(name),
    sentence: optionalText(json.interpolatedIntent, `${at}.interpolatedIntent`),
    fields: readFields(root, json.fields, `${at}.fields`),
  }
}

function readIntent(root: JsonObject, intent: unknown, at: string): string | undefined {
  if (!isObject(intent)) return readWords(root, intent, at)
  const entries = Object.entries(intent)
  if (entries.length > MAX_INTENT_LABELS) throw pastLimit(at, MAX_INTENT_LABELS, 'labels')
  const pairs = entries.map(([label, value]) => `${toText(label, at)}: ${toText(value, at)}`)
  return escapeText(pairs.join(', '))
}

function parseFunction(key: string, at: string): AbiFunction {
  try {
    const [item, another] = parseAbi(`function ${key}` as string)
    if (item?.type === 'function' && !another) return item
  } catch (error) {
    if (isError(error)) throw invalidDescriptor(at, `is no function: ${error.message}`, error)
    throw error
  }
  throw unexpected(at, 'one function', key)
}
