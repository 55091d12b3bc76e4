import { parseAbiParameters } from '@ethwright/abi'
import { describeValue } from '@ethwright/primitives'
import { invalidKey, invalidValue } from './errors.js'

// The standard gives no syntax for the value of a tuple or a fixed-point number.
const SUPPORTED = /^(address|bool|string|function|bytes\d*|u?int\d*)(\[\d*\])*$/

/** The canonical spelling of a parameter's type: `uint[]` is `uint256[]`. */
export function toParameterType(type: unknown, path: string): string {
  let cause: unknown
  try {
    const parsed = typeof type === 'string' && SUPPORTED.test(type) && parseAbiParameters(type)[0]
    if (parsed) return parsed.type
  } catch (error) {
    cause = error
  }
  const problem = `${describeValue(type)} is not value, gas, gasLimit, gasPrice or a supported ABI type`
  throw invalidKey(path, problem, cause)
}

/** The type of an array's items, or `undefined` if `type` is not an array. */
export function itemType(type: string): string | undefined {
  return type.endsWith(']') ? type.slice(0, type.lastIndexOf('[')) : undefined
}

/** A copy of `value` with each innermost item converted. Arrays must have the shape of `type`. */
export function mapItems(
  type: string,
  value: unknown,
  path: string,
  convert: (type: string, item: unknown, path: string) => unknown,
): unknown {
  const inner = itemType(type)
  if (!inner) return convert(type, value, path)
  if (!Array.isArray(value)) throw invalidValue(path, `an array for ${type}`, value)
  const length = type.slice(inner.length + 1, -1)
  if (length && Number(length) !== value.length) {
    throw invalidValue(path, `${length} items for ${type}`, value.length)
  }
  return Array.from(value, (item, i) => mapItems(inner, item, `${path}[${i}]`, convert))
}
