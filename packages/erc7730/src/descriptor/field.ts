import { escapeText } from '@ethwright/primitives/core'
import { type Atom, constantAtom } from '../data/datum.js'
import { invalidDescriptor, pastLimit, unexpected } from '../errors.js'
import {
  constantOf,
  isObject,
  isReference,
  type JsonObject,
  optionalText,
  toArray,
  toObject,
  toText,
} from './json.js'
import { type Path, toPath } from './path.js'

/** Where a field or one of its parameters gets its value. */
export type Source =
  | { readonly from: 'path'; readonly path: Path }
  | { readonly from: 'constants'; readonly values: readonly Atom[] }
  | { readonly from: 'map'; readonly values: JsonObject; readonly key: Path }

export type Visibility =
  | { readonly rule: 'always' }
  | { readonly rule: 'ifNotIn' | 'mustMatch'; readonly values: readonly Atom[] }

/** How to show one value, with its definition and constants filled in. */
export interface Field {
  readonly source: Source
  readonly label: string | undefined
  readonly format: string
  readonly params: ReadonlyMap<ParamName, Source>
  /** The words for each value of an `enum`. */
  readonly words: JsonObject | undefined
  readonly visibility: Visibility
  readonly separator: string | undefined
  /** What stands for the value, if it is encrypted. */
  readonly encrypted: string | undefined
}

export interface Group {
  readonly path: Path | undefined
  readonly label: string | undefined
  readonly bundled: boolean
  readonly fields: readonly (Field | Group)[]
}

const PARAMS = [
  'token',
  'nativeCurrencyAddress',
  'threshold',
  'message',
  'chainId',
  'collection',
  'encoding',
  'base',
  'decimals',
  'prefix',
  'callee',
  'selector',
  'amount',
  'spender',
  'sources',
  'senderAddress',
] as const

/** A parameter of a format. Each may also be given by a path, as in `tokenPath`. */
export type ParamName = (typeof PARAMS)[number]

/** @limit Values in one parameter or visibility rule of a descriptor. */
const MAX_VALUES = 64

/** The fields of a format or group, without those that are never shown. */
export function readFields(root: JsonObject, list: unknown, at: string): (Field | Group)[] {
  return toArray(list, at).flatMap((item, i) => {
    const here = `${at}[${i}]`
    const json = toObject(item, here)
    if (json.visible === 'never') return []
    return json.fields === undefined ? readField(root, json, here) : readGroup(root, json, here)
  })
}

function readGroup(root: JsonObject, json: JsonObject, at: string): Group {
  const { iteration = 'sequential' } = json
  if (iteration !== 'sequential' && iteration !== 'bundled') {
    throw unexpected(`${at}.iteration`, '"sequential" or "bundled"', iteration)
  }
  return {
    path: json.path === undefined ? undefined : toPath(json.path, `${at}.path`),
    label: readWords(root, json.label, `${at}.label`),
    bundled: iteration === 'bundled',
    fields: readFields(root, json.fields, `${at}.fields`),
  }
}

function readField(root: JsonObject, own: JsonObject, at: string): Field | [] {
  const definition = own.$ref === undefined ? undefined : referent(root, own.$ref, `${at}.$ref`)
  const get = (key: string) => own[key] ?? definition?.[key]
  if (get('visible') === 'never') return []

  // The field's own parameters come first, and so win over the definition's.
  const layers = [own.params, definition?.params].map((each) => toObject(each, `${at}.params`))
  const params = new Map<ParamName, Source>()
  for (const name of PARAMS) {
    const layer = layers.find((each) => (each[name] ?? each[`${name}Path`]) !== undefined)
    if (!layer) continue
    params.set(name, readSource(root, layer[`${name}Path`], layer[name], `${at}.params.${name}`))
  }
  const words = layers[0]?.$ref ?? layers[1]?.$ref
  const located = (own.path ?? own.value) === undefined ? (definition ?? own) : own
  const encryption = get('encryption')
  const { fallbackLabel = '[Encrypted]' } = toObject(encryption, `${at}.encryption`)
  return {
    source: readSource(root, located.path, located.value, at),
    label: readWords(root, get('label'), `${at}.label`),
    format: optionalText(get('format'), `${at}.format`) ?? 'raw',
    params,
    words: words === undefined ? undefined : referent(root, words, `${at}.params.$ref`),
    visibility: readVisibility(root, get('visible'), `${at}.visible`),
    separator: readWords(root, get('separator'), `${at}.separator`),
    encrypted:
      encryption === undefined ? undefined : readWords(root, fallbackLabel, `${at}.encryption`),
  }
}

/** Text of a descriptor that will be shown. */
export function readWords(root: JsonObject, value: unknown, at: string): string | undefined {
  return value === undefined ? undefined : escapeText(toText(constantOf(root, value, at), at))
}

function referent(root: JsonObject, reference: unknown, at: string): JsonObject {
  const found = isReference(reference) && constantOf(root, reference, at)
  if (!isObject(found)) throw unexpected(at, 'the path of an object in the descriptor', reference)
  return found
}

function readSource(root: JsonObject, path: unknown, value: unknown, at: string): Source {
  if ((path === undefined) === (value === undefined)) {
    throw invalidDescriptor(at, 'must have either a path or a value')
  }
  if (path !== undefined && !isReference(path)) return { from: 'path', path: toPath(path, at) }
  if (isObject(value)) {
    const values = toObject(referent(root, value.map, `${at}.map`).values, `${at}.map`)
    return { from: 'map', values, key: toPath(value.keyPath, `${at}.keyPath`) }
  }
  return { from: 'constants', values: readConstants(root, path ?? value, at) }
}

function readConstants(root: JsonObject, written: unknown, at: string): Atom[] {
  const resolved = constantOf(root, written, at)
  // The schema lets a list hold `null`, which no signed value is.
  const list = Array.isArray(resolved) ? resolved.filter((each) => each !== null) : [written]
  if (list.length > MAX_VALUES) throw pastLimit(at, MAX_VALUES, 'values')
  return list.map((each) => {
    const atom = constantAtom(constantOf(root, each, at), isReference(each) ? each : 'constant')
    if (!atom) throw unexpected(at, 'text, an integer, a boolean or the path of a constant', each)
    return atom
  })
}

function readVisibility(root: JsonObject, visible: unknown, at: string): Visibility {
  if (visible === undefined || visible === 'always' || visible === 'optional') {
    return { rule: 'always' }
  }
  // ERC-7730's text says `mustMatch`, and its schema `mustBe`.
  const rules = isObject(visible) ? visible : {}
  const [key, another] = ['ifNotIn', 'mustMatch', 'mustBe'].filter((each) => each in rules)
  if (key && !another) {
    const rule = key === 'ifNotIn' ? 'ifNotIn' : 'mustMatch'
    return { rule, values: readConstants(root, rules[key], `${at}.${key}`) }
  }
  throw unexpected(at, 'always, never, optional, { ifNotIn } or { mustMatch }', visible)
}
