import type { Hex } from '@ethwright/primitives/core'
import type { Reader } from './codec/codec.js'
import type { TupleCodec } from './codec/tuple.js'
import { type Entry, noMatch, only } from './lookup.js'
import { identify } from './signature.js'
import type { NamedAbiItem } from './types/items.js'

/** A function or an error: both are encoded as a selector, then their arguments. */
export interface SelectorEntry extends Entry {
  readonly name: string
  readonly inputs: TupleCodec
}

export function selectorEntry(item: NamedAbiItem): SelectorEntry {
  const { inputs, signature, hash } = identify(item)
  return { name: item.name, inputs, signature, layout: signature, id: hash.slice(0, 10) as Hex }
}

export function encodeWithSelector({ id, inputs, name }: SelectorEntry, args: unknown = []): Hex {
  return `${id}${inputs.write(args, name)}`
}

/** The name and arguments of whichever of `entries` the data's selector stands for. */
export function decodeBySelector(
  entries: readonly SelectorEntry[],
  reader: Reader,
  expected: string,
): { name: string; args: unknown[] } {
  const selector = reader.hex.slice(0, 10)
  const matches = entries.filter(({ id }) => id === selector)
  if (!matches.length) throw noMatch('The data', selector, expected)
  // Four bytes are few enough for two signatures to share them.
  const { name, inputs } = only(matches)
  return { name, args: inputs.read(reader, 10, name, true) as unknown[] }
}
