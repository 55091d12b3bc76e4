import { escapeText, isError } from '@ethwright/primitives/core'
import { isRecord } from '@ethwright/primitives/internal'
import type { Abi, AbiFunction } from 'abitype'
import { atIndex } from './codec/array.js'
import { compileParameters, MAX_DEPTH } from './codec/compile.js'
import { pastLimit } from './codec/path.js'
import { isLibrary, isLibraryFunction, nameInSignature, withCodedTypes } from './library.js'
import { normalizeItem } from './normalize.js'
import { checkUsable, IDENTIFIER, type Remarks } from './signature.js'
import type { AbiItem } from './types/items.js'

/** @limit Size of a JSON ABI, in items. */
const MAX_ITEMS = 65_536
/** @limit Size of a JSON ABI, in parameters, where a tuple counts as four besides its members, and an array as one more. */
const MAX_PARAMETERS = 262_144
/** No real type has a name this long, so the rest of one is not worth keeping. */
const MAX_TYPE_NAME = 256

/**
 * Checked copies of a file's items. An odd one is marked, so that it fails when it is used. If
 * every one is odd, the file is more likely no ABI at all, and is refused.
 */
export function loadItems(items: readonly unknown[]): Abi {
  if (items.length > MAX_ITEMS) throw pastLimit(MAX_ITEMS, 'items', 'abi')
  checkSize(items)
  const ofLibrary = isLibrary(items)
  const loaded: AbiItem[] = []
  let firstFault: unknown
  let usable = 0
  for (const [i, item] of items.entries()) {
    try {
      loaded.push(loadItem(item, `abi${atIndex(i)}`, ofLibrary))
      usable++
    } catch (error) {
      if (!isError(error, 'abi.invalid') || !isRecord(item)) throw error
      firstFault ??= error
      const marked = markUnusable(item, error.message)
      if (marked) loaded.push(marked)
    }
  }
  if (firstFault && !usable) throw firstFault
  return loaded
}

/** Counts first, since an object, unlike a file, may hold itself or one list many times. */
function checkSize(items: readonly unknown[]): void {
  let total = 0
  const count = (list: unknown, depth: number) => {
    if (!Array.isArray(list) || depth > MAX_DEPTH) return
    for (const parameter of list) {
      const { type, components } = Object(parameter)
      total += typeof type === 'string' ? type.split('[', MAX_DEPTH).length : 1
      if (components) total += 3
      if (total > MAX_PARAMETERS) throw pastLimit(MAX_PARAMETERS, 'parameters', 'abi')
      count(components, depth + 1)
    }
  }
  for (const item of items) {
    count(Object(item).inputs, 0)
    count(Object(item).outputs, 0)
  }
}

function loadItem(item: unknown, path: string, ofLibrary: boolean): AbiItem {
  if (!isRecord(item)) return normalizeItem(item, path)
  checkUsable(item)
  if (!isLibraryFunction(item) && !(ofLibrary && item.type === 'function')) {
    return normalizeItem(item, path)
  }
  const lists = { inputs: withCodedTypes(item.inputs), outputs: withCodedTypes(item.outputs) }
  const checked = normalizeItem({ ...item, ...lists }, path) as AbiFunction
  const { members, type } = compileParameters(checked.inputs, path)
  const names = members.map(
    ({ type }, i) => nameInSignature(checked.inputs[i]?.internalType) ?? type,
  )
  const signatureTypes = `(${names.join()})`
  return { ...checked, ...(signatureTypes !== type && { signatureTypes }) }
}

/** Enough of an item for its name or selector to find it. Without those, nothing could. */
function markUnusable(
  item: Readonly<Record<string, unknown>>,
  reason: string,
): (AbiItem & Remarks) | undefined {
  const { type = 'function', name } = item
  // An item that an earlier loading marked has no inputs left to spell.
  const { signatureTypes: earlier } = item
  const signatureTypes = typeof earlier === 'string' ? escapeText(earlier) : spell(item.inputs, 0)
  const remarks = { signatureTypes, unusable: escapeText(reason) }
  const stateMutability = 'nonpayable'
  if (type === 'constructor') return { type, inputs: [], stateMutability, ...remarks }
  if (typeof name !== 'string' || !IDENTIFIER.test(name)) return undefined
  if (type === 'event' || type === 'error') return { type, name, inputs: [], ...remarks }
  if (type !== 'function') return undefined
  return { type, name, inputs: [], outputs: [], stateMutability, ...remarks }
}

/** The types of a list that may be anything, as a signature would have them. */
function spell(list: unknown, depth: number): string {
  if (!Array.isArray(list) || depth > MAX_DEPTH) return '()'
  const types = list.map((parameter) => {
    const type =
      typeof parameter?.type === 'string' ? escapeText(parameter.type.slice(0, MAX_TYPE_NAME)) : '?'
    return type.replace(/^tuple/, () => spell(parameter.components, depth + 1))
  })
  return `(${types.join()})`
}
