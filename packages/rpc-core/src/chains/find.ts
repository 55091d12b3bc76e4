import type { Integer } from '@ethwright/primitives/core'
import type { Chain } from '../chain.js'
import * as definitions from './definitions.js'

/** Every chain that is defined here. Using it bundles them all. */
export function listChains(): Chain[] {
  return Object.values(definitions)
}

/**
 * A chain by its id (as an integer, or decimal or hex text), its name or the name of its export.
 * Case, spaces and hyphens do not matter. An unknown one gives `undefined`.
 *
 * @example
 * findChain(10) === findChain('optimism') // true, as for 'OP Mainnet' and '0xa'
 */
export function findChain(idOrName: Integer | string): Chain | undefined {
  const text = `${idOrName}`.trim()
  const id = /^(\d+|0x[\da-f]+)$/i.test(text) ? Number(text) : undefined
  const simplify = (name: string) => name.toLowerCase().replace(/[\s_-]/g, '')
  const wanted = simplify(text)
  return Object.entries(definitions).find(
    ([key, chain]) =>
      chain.id === id || simplify(key) === wanted || simplify(chain.name) === wanted,
  )?.[1]
}
