import { escapeText } from '@ethwright/primitives'
import { DOMAIN, type Instance } from './read.js'
import type { Reading } from './value.js'

/** The entries that a struct's source object has beyond its fields. They are not hashed. */
export function undeclaredEntries(struct: Instance, reading: Reading): [string, unknown][] {
  const source = reading.sources?.get(struct.values) ?? {}
  const declared = new Set(struct.schema.fields.map((field) => field.name))
  return Object.keys(source)
    .filter((key) => !declared.has(key))
    .map((key): [string, unknown] => [key, source[key as keyof object]])
    .filter(([, value]) => value !== undefined && (value !== null || struct.schema.name !== DOMAIN))
}

/** The path of a key that no check has seen, so may hold anything. */
export function pathOfKey(parent: string, key: string): string {
  if (/^[\w$]{1,64}$/.test(key)) return `${parent}.${key}`
  return `${parent}[${escapeText(JSON.stringify(key.length > 64 ? `${key.slice(0, 64)}…` : key))}]`
}
