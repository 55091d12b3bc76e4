import { escapeText } from '@ethwright/primitives/core'
import { DOMAIN, type Instance } from './read.js'
import { type Reading, spend } from './value.js'

/** The entries that a struct's source object has beyond its fields. They are not hashed. */
export function undeclaredEntries(
  struct: Instance,
  path: string,
  reading: Reading,
): [string, unknown][] {
  const source = reading.sources?.get(struct.values) ?? {}
  const declared = new Set(struct.schema.fields.map((field) => field.name))
  const keys = Object.keys(source).filter((key) => !declared.has(key))
  spend(reading, keys.length * 32, path)
  // ethers writes `null` for a domain field that is absent.
  return keys
    .map((key): [string, unknown] => [key, source[key as keyof object]])
    .filter(([, value]) => value !== undefined && (value !== null || struct.schema.name !== DOMAIN))
}

/** The path of a key that no check has seen, so may hold anything. */
export function pathOfKey(parent: string, key: string): string {
  if (/^[\w$]{1,64}$/.test(key)) return `${parent}.${key}`
  return `${parent}[${escapeText(JSON.stringify(key.length > 64 ? `${key.slice(0, 64)}…` : key))}]`
}
