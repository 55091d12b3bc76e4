import { type Address, describeValue, EthwrightError, type Hex } from '@ethwright/primitives'
import { isRecord } from '@ethwright/primitives/internal'
import { decodeData, decodeQuantity } from '@ethwright/rpc-core'

/** A JSON object, of which nothing is known yet. */
export type Fields = Readonly<Record<string, unknown>>

export function invalidResult(field: string, expected: string, value: unknown) {
  const message = `The reply has a bad ${field}: expected ${expected}, got ${describeValue(value)}`
  return new EthwrightError('rpc.invalid-result', message, { field })
}

/** The object without the fields that are `null`, by which bundlers say "absent". */
export function decodeObject(value: unknown, field = 'result'): Fields {
  if (!isRecord(value)) {
    throw invalidResult(field, 'an object', value)
  }
  return Object.fromEntries(Object.entries(value).filter(([, each]) => (each ?? null) !== null))
}

export function decodeSized(value: unknown, field: string, size: number): Hex {
  const data = decodeData(value, field)
  if (data.length === 2 + 2 * size) return data
  throw invalidResult(field, `${size} bytes`, value)
}

/** The quantities of these names that are there. */
export function decodeQuantities<Name extends string>(raw: Fields, names: readonly Name[]) {
  const present = names.filter((name) => raw[name] !== undefined)
  const entries = present.map((name) => [name, decodeQuantity(raw[name], name)])
  return Object.fromEntries(entries) as { readonly [Each in Name]?: bigint }
}

/** The two parts of an `initCode` or of EntryPoint 0.6's `paymasterAndData`, unless it is empty. */
export function decodeAddressAndData(value: unknown, field: string): [Address, Hex] | [] {
  const data = decodeData(value ?? '0x', field)
  if (data === '0x') return []
  if (data.length < 42) throw invalidResult(field, 'an address and then data', value)
  return [data.slice(0, 42) as Address, `0x${data.slice(42)}`]
}
