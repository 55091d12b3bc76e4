import { checksumAddress, escapeText } from '@ethwright/primitives/core'
import { pastLimit } from './errors.js'
import { readTypedData, startReading } from './read.js'
import type { Schema } from './schema.js'
import type { TypedDataInput, TypedDataOptions, TypedDataTypes } from './typed-data.js'
import type { Value } from './value.js'

/** One signed value, ready to show. */
export interface TypedDataNode {
  /** A field's name, or an item's position such as `[2]`. */
  readonly name: string
  readonly type: string
  /** Where it is, as errors and warnings give it: `message.to[2].wallet`. */
  readonly path: string
  /**
   * Text for an atomic value, and nodes for a struct or array. It is `null` for a missing struct,
   * which only `{ compat: 'metamask' }` accepts.
   */
  readonly value: string | readonly TypedDataNode[] | null
}

/** All that a signature over typed data covers. */
export interface TypedDataTree {
  readonly domain: TypedDataNode
  /** Absent when `primaryType` is `'EIP712Domain'`, as no message is signed then. */
  readonly message?: TypedDataNode
}

/** @limit Length of the text of `printTypedData`, and of the strings of `formatTypedData`, in characters. */
const MAX_PRINTED = 16_777_216

/** How much text a tree holds so far. An escape is up to eight times as long as its character. */
interface Shown {
  length: number
}

/**
 * A tree of exactly what is hashed, in the order of the types. Integers are decimal and addresses
 * have their checksum. In strings, control, bidirectional and invisible characters become escapes
 * such as `\u{202e}`, and a backslash is doubled so that no text can pass for an escape.
 */
export function formatTypedData<const Types extends TypedDataTypes, Primary extends string = never>(
  typedData: TypedDataInput<Types, Primary>,
  options?: TypedDataOptions,
): TypedDataTree {
  const { domain, message } = readTypedData(typedData, startReading(options))
  const shown = { length: 0 }
  return {
    domain: toNode('domain', 'domain', domain.schema, domain.values, shown),
    ...(message && {
      message: toNode('message', 'message', message.schema, message.values, shown),
    }),
  }
}

function toNode(
  name: string,
  path: string,
  schema: Schema,
  value: Value,
  shown: Shown,
): TypedDataNode {
  return { name, type: schema.name, path, value: show(path, schema, value, shown) }
}

function show(path: string, schema: Schema, value: Value, shown: Shown): TypedDataNode['value'] {
  if (value === null) return null
  const items = value as readonly Value[]
  switch (schema.kind) {
    case 'struct':
      return schema.fields.map((field, i) =>
        toNode(field.name, `${path}.${field.name}`, field.schema, items[i] as Value, shown),
      )
    case 'array':
      return items.map((item, i) => toNode(`[${i}]`, `${path}[${i}]`, schema.item, item, shown))
    case 'address':
      return checksumAddress(value as string)
    case 'string':
      return showText(path, value as string, shown)
    default:
      return `${value}`
  }
}

/** Long text is escaped piece by piece, so that it is refused before it has grown. */
function showText(path: string, text: string, shown: Shown): string {
  return text.replace(/.{1,4096}/gsu, (piece) => {
    const escaped = escapeText(piece.split('\\').join('\\\\'))
    shown.length += escaped.length
    if (shown.length > MAX_PRINTED) throw pastLimit(path, MAX_PRINTED, 'printed characters')
    return escaped
  })
}

/**
 * The tree of {@link formatTypedData} as indented text, one value to a line, safe for a terminal.
 *
 * @example
 * console.log(printTypedData(typedData))
 * // domain (EIP712Domain)
 * //   chainId (uint256): 1
 * // message (Note)
 * //   text (string): "Hello"
 */
export function printTypedData<const Types extends TypedDataTypes, Primary extends string = never>(
  typedData: TypedDataInput<Types, Primary>,
  options?: TypedDataOptions,
): string {
  const lines: string[] = []
  let length = 0
  const print = (node: TypedDataNode, indent: string) => {
    const line = `${indent}${node.name} (${node.type})${printedValue(node)}`
    // Indents and type names repeat on every line, so the text can be far larger than the data.
    length += line.length + 1
    if (length > MAX_PRINTED) throw pastLimit(node.path, MAX_PRINTED, 'printed characters')
    lines.push(line)
    if (Array.isArray(node.value)) for (const child of node.value) print(child, `${indent}  `)
  }
  const { domain, message } = formatTypedData(typedData, options)
  print(domain, '')
  if (message) print(message, '')
  return lines.join('\n')
}

function printedValue({ type, value }: TypedDataNode): string {
  if (value === null) return ': missing'
  if (typeof value !== 'string') return value.length ? '' : ': empty'
  return type === 'string' ? `: "${escapeQuotes(value)}"` : `: ${value}`
}

/** In pieces, since `replaceAll` holds all its matches at once. */
function escapeQuotes(text: string): string {
  return text.replace(/.{1,4096}/gs, (piece) => piece.split('"').join('\\"'))
}
