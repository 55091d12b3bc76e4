import { describeValue, EthwrightError, type Hex } from '@ethwright/primitives/core'
import type { Abi } from 'abitype'
import { invalidAbi } from './codec/path.js'
import { checkUsable } from './signature.js'
import type { NamedAbiItem } from './types/items.js'

/** A prepared function, event or error. */
export interface Entry {
  readonly signature: string
  /** Its selector or topic. */
  readonly id: Hex
  /** Entries with the same layout read the same data alike, as happens when ABIs are merged. */
  readonly layout: string
}

export function checkAbi(abi: Abi): void {
  if (!Array.isArray(abi) || typeof abi[0] === 'string') {
    throw invalidAbi('an array of items, as parseAbi and loadAbi give', abi, 'abi')
  }
}

/** The entries for the items of one type that pass `test`, without repeats. */
export function entriesOf<Item extends NamedAbiItem, Found extends Entry>(
  abi: Abi,
  type: Item['type'],
  prepare: (item: Item) => Found,
  name: string | undefined,
  test?: (entry: Found) => boolean,
): Found[] {
  checkAbi(abi)
  const found: Found[] = []
  for (const item of abi as readonly Item[]) {
    if ((name !== undefined && item?.name !== name) || item?.type !== type) continue
    let entry: Found
    try {
      entry = prepare(item)
    } catch (error) {
      // An item that cannot be coded has no signature to match, and must not hide the others.
      if (test) continue
      throw error
    }
    if (test && !test(entry)) continue
    checkUsable(item)
    found.push(entry)
  }
  if (found.length < 2) return found
  const byLayout = new Map<string, Found>()
  for (const entry of found) if (!byLayout.has(entry.layout)) byLayout.set(entry.layout, entry)
  return [...byLayout.values()]
}

/** The entries that a name, signature, selector or topic stands for: one at least. */
export function lookUp<Item extends NamedAbiItem, Found extends Entry>(
  abi: Abi,
  type: Item['type'],
  prepare: (item: Item) => Found,
  key: string,
): Found[] {
  let found = entriesOf(abi, type, prepare, `${key}`)
  if (found.length) return found

  const text = `${key}`.replace(/\s/g, '').replace(/[(,]u?int\b/g, (bare) => `${bare}256`)
  const name = text.startsWith('0x') ? undefined : text.split('(', 1)[0]
  found = entriesOf(
    abi,
    type,
    prepare,
    name,
    ({ signature, layout, id }) =>
      [signature, layout.replace(/ /g, '')].includes(text) || id === text.toLowerCase(),
  )
  if (found.length) return found
  throw notFound(
    `The ABI has no ${type} ${describeValue(key)}`,
    name ? entriesOf(abi, type, prepare, name) : [],
  )
}

/** The one entry in `entries`, which is not empty. */
export function only<Found extends Entry>(entries: readonly Found[]): Found {
  if (entries.length === 1) return entries[0] as Found
  const candidates = entries.map(({ layout }) => layout)
  const message = `Could be ${candidates.join(' or ')}; name one by its signature`
  throw new EthwrightError('abi.ambiguous', message, { candidates })
}

export function notFound(problem: string, entries: readonly Entry[]) {
  const candidates = entries.map(({ layout }) => layout)
  const message = problem + (candidates.length ? `; it has ${candidates.join(' and ')}` : '')
  return new EthwrightError('abi.not-found', message, { candidates })
}

/** The error for data that begins with `selector`, which `expected` does not. */
export function noMatch(what: string, selector: string, expected: string) {
  const found = selector.length > 2 ? `begins with ${selector}` : 'is empty'
  const message = `${what} ${found}, so it is not ${expected}`
  return new EthwrightError('abi.no-match', message, { selector: selector as Hex })
}
