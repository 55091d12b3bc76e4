import { describeValue } from '@ethwright/primitives/core'
import type { AbiParameter } from 'abitype'
import { elementaryCodec, MAX_DEPTH } from '../codec/compile.js'
import { pastLimit, problem } from '../codec/path.js'
import type { Written } from './parameter.js'
import { createCounter } from './scanner.js'
import type { Definition } from './source.js'

/** Gives the definition that a name stands for in the interface `scope`, by Solidity's rules. */
export type FindType = (name: string, scope: string) => Definition | undefined

export function indexTypes(definitions: readonly Definition[]): FindType {
  const byPath = new Map<string, Definition>()
  for (const definition of definitions) {
    const { scope, name, path } = definition
    if (byPath.has(`${scope}.${name}`) || elementaryCodec(name)) {
      throw problem('abi.invalid', `the type ${name} is already defined`, path)
    }
    byPath.set(`${scope}.${name}`, definition)
  }
  const count = createCounter()

  function inherited(name: string, scope: string, path: string): Definition | undefined {
    // A set is visited as it grows, and takes no interface twice.
    const scopes = new Set([scope])
    for (const each of scopes) {
      const found = byPath.get(`${each}.${name}`)
      if (found) return found
      for (const parent of byPath.get(`.${each}`)?.parents ?? []) {
        count(path)
        scopes.add(parent)
      }
    }
    return undefined
  }

  return (written, scope) => {
    const [name = '', owner] = written.split('.').reverse()
    const outside = byPath.get(`.${name}`)
    if (owner === undefined) return inherited(name, scope, name) ?? outside
    // `IPool.Key` may be pasted with `struct Key` alone, but not in place of what IPool lacks.
    return byPath.has(`.${owner}`) ? inherited(name, owner, name) : outside
  }
}

/** Gives the function that turns written parameters into JSON ones, with structs written out. */
export function createResolver(findType?: FindType) {
  // Structs that each hold two of the next would otherwise double in size at every level.
  const count = createCounter()

  return function resolve(
    list: readonly Written[],
    path: string,
    scope = '',
    depth = 0,
  ): AbiParameter[] {
    if (depth > MAX_DEPTH) throw pastLimit(MAX_DEPTH, 'levels; does a struct hold itself?', path)
    return list.map(({ base, suffix, name, indexed }) => {
      count(path, 1 + suffix.length / 2)
      const labels = { ...(name && { name }), ...(indexed && { indexed }) }
      const isDeclared = typeof base === 'string' && !elementaryCodec(base)
      const definition = isDeclared ? findType?.(base, scope) : undefined
      const meaning = definition?.meaning ?? base
      if (typeof meaning !== 'string') {
        // Its codec takes the memory of four.
        count(path, 3)
        const components = resolve(meaning, path, definition?.scope ?? scope, depth + 1)
        return { type: `tuple${suffix}`, ...labels, components }
      }
      // `byte` is how Solidity before 0.8 spells `bytes1`.
      const codec = elementaryCodec(meaning === 'byte' ? 'bytes1' : meaning)
      if (codec) return { type: codec.type + suffix, ...labels }
      const advice = 'declare it, or write an enum as uint8 and a contract as address'
      const message = `${describeValue(meaning)} is not a Solidity type; ${advice}`
      throw problem('abi.invalid', message, path)
    })
  }
}
