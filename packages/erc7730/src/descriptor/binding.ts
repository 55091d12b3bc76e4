import type { Address, Hex } from '@ethwright/primitives/core'
import { type Atom, asInteger, constantAtom, isHexOf } from '../data/datum.js'
import { unexpected } from '../errors.js'
import { type JsonObject, optionalText, toArray, toObject } from './json.js'

/** The constraints of a descriptor's `context`. All that it has must hold. */
export interface Binding {
  /** Each as {@link deploymentKey} gives it. An empty set matches nothing. */
  readonly deployments: ReadonlySet<string> | undefined
  readonly domain: readonly (readonly [string, Atom])[]
  readonly domainSeparator: Hex | undefined
  /** The standard that the contract must implement, where no deployments are listed. */
  readonly standard: string | undefined
}

export function deploymentKey(chainId: bigint, address: Address): string {
  return `${chainId}:${address}`
}

/** The binding in `context.contract` or `context.eip712`, or `undefined` if it constrains nothing. */
export function readBinding(
  context: JsonObject,
  kind: 'contract' | 'eip712',
  file: string,
): Binding | undefined {
  const at = `${file}: context.${kind}`
  const json = toObject(context[kind], at)
  const deployments =
    json.deployments === undefined ? undefined : readDeployments(json.deployments, at)
  const standard = optionalText(json.implements, `${at}.implements`)
  const domain = kind === 'eip712' ? readDomain(json.domain, `${at}.domain`) : []
  const separator = kind === 'eip712' ? json.domainSeparator : undefined
  if (separator !== undefined && !isHexOf(32, separator)) {
    throw unexpected(`${at}.domainSeparator`, '32 bytes of hex', separator)
  }
  if (!deployments && !standard && !domain.length && !separator) return undefined
  const domainSeparator = separator?.toLowerCase() as Hex | undefined
  return { deployments, domain, domainSeparator, standard }
}

function readDeployments(list: unknown, parent: string): Set<string> {
  const keys = toArray(list, `${parent}.deployments`).map((item, i) => {
    const at = `${parent}.deployments[${i}]`
    const { chainId, address } = toObject(item, at)
    const id = asInteger(constantAtom(chainId, at))
    if (id === undefined) throw unexpected(`${at}.chainId`, 'an integer', chainId)
    // The checksum is not asked for: a slip here binds to an address that nobody calls.
    if (!isHexOf(20, address)) throw unexpected(`${at}.address`, 'an address', address)
    return deploymentKey(id, address.toLowerCase() as Address)
  })
  return new Set(keys)
}

function readDomain(domain: unknown, at: string): [string, Atom][] {
  return Object.entries(toObject(domain, at)).map(([name, value]) => {
    const atom = constantAtom(value, name)
    if (!atom) throw unexpected(at, 'text or an integer for each field', value)
    return [name, atom]
  })
}
