import type { JsonObject } from '../descriptor/json.js'
import { asAddress, asInteger, type Datum, isAtom } from './datum.js'

const hexEntries = /* @__PURE__ */ new WeakMap<JsonObject, ReadonlyMap<string, unknown>>()

/** What an enum or a map lists for a value, however its key is spelt. */
export function entryFor(table: JsonObject, datum: Datum): unknown {
  if (!isAtom(datum) || datum.kind === 'sender') return undefined
  if (datum.kind === 'bool') {
    return firstOf(table, datum.value ? ['true', 'True', '1'] : ['false', 'False', '0'])
  }
  if (datum.kind === 'string') return table[datum.value]
  const byHex = entriesInHex(table)
  const address = asAddress(datum)
  return (
    table[`${datum.value}`] ??
    byHex.get(`${datum.value}`) ??
    firstOf(table, [asInteger(datum)]) ??
    (address && byHex.get(address))
  )
}

function firstOf(table: JsonObject, keys: readonly (string | bigint | undefined)[]): unknown {
  const key = keys.find((each) => each !== undefined && `${each}` in table)
  return key === undefined ? undefined : table[`${key}`]
}

/** The entries whose keys are hex: in lowercase for bytes and addresses, and in decimal for integers. */
function entriesInHex(table: JsonObject): ReadonlyMap<string, unknown> {
  const known = hexEntries.get(table)
  if (known) return known
  const entries = new Map<string, unknown>()
  for (const [key, value] of Object.entries(table)) {
    if (!/^0x[\da-f]{1,64}$/i.test(key)) continue
    entries.set(key.toLowerCase(), value).set(`${BigInt(key)}`, value)
  }
  hexEntries.set(table, entries)
  return entries
}
