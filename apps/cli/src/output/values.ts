import type { AbiParameter, IndexedHash } from '@ethwright/abi'
import { checksumAddress, formatUnits } from '@ethwright/primitives'
import { componentsOf, decimalsOf, itemOf } from '../parameter.js'

/** Decoded values as an indented tree, one to a line. */
export function valueTree(parameters: readonly AbiParameter[], values: unknown): string[] {
  const list = toList(parameters, values)
  return parameters.flatMap((parameter, i) =>
    branch(parameter, parameter.name || `[${i}]`, list[i]),
  )
}

/** Decoded values on one line, each with its name if it has one. */
export function valueList(parameters: readonly AbiParameter[], values: unknown): string {
  const list = toList(parameters, values)
  return parameters
    .map(
      (parameter, i) => (parameter.name ? `${parameter.name}: ` : '') + inline(parameter, list[i]),
    )
    .join(', ')
}

/** A heading, with decoded values below it. */
export function namedTree(heading: string, parameters: readonly AbiParameter[], values: unknown) {
  return [heading, ...indent(valueTree(parameters, values))]
}

/** One decoded value on one line. Text is quoted, so that it cannot pass for anything else. */
export function inline(parameter: AbiParameter, value: unknown): string {
  if (isHashed(parameter)) return `hash ${(value as IndexedHash).hash}`
  const item = itemOf(parameter)
  if (item) return `[${(value as unknown[]).map((each) => inline(item, each)).join(', ')}]`
  const components = componentsOf(parameter)
  if (components) return `(${valueList(components, value)})`
  const decimals = decimalsOf(parameter.type)
  if (decimals !== undefined) return formatUnits(value as bigint, decimals)
  if (parameter.type === 'address') return checksumAddress(value as string)
  return parameter.type === 'string' ? JSON.stringify(value) : `${value}`
}

function branch(parameter: AbiParameter, name: string, value: unknown): string[] {
  const head = `${name} (${parameter.type})`
  const item = itemOf(parameter)
  const components = componentsOf(parameter)
  if (isHashed(parameter) || !(item || components)) return [`${head}: ${inline(parameter, value)}`]
  const children = item
    ? (value as unknown[]).flatMap((each, i) => branch(item, `[${i}]`, each))
    : valueTree(components ?? [], value)
  return children.length ? [head, ...indent(children)] : [`${head}: empty`]
}

/** Whether a log holds only the hash of this parameter's value. */
function isHashed(parameter: AbiParameter & { readonly indexed?: boolean | undefined }): boolean {
  return parameter.indexed === true && /^(string|bytes|tuple)$|]$/.test(parameter.type)
}

function toList(parameters: readonly AbiParameter[], values: unknown): readonly unknown[] {
  if (Array.isArray(values)) return values
  return parameters.map(({ name = '' }) => (values as Record<string, unknown>)[name])
}

const indent = (lines: readonly string[]) => lines.map((line) => `  ${line}`)
