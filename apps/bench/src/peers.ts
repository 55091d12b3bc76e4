import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const PEERS = ['viem', 'ox', 'ethers'] as const

export type Library = 'ethwright' | (typeof PEERS)[number]

/** Something for Ethwright, and for each peer that can do the job. */
export type PerLibrary<Value> = { ethwright: Value } & { [Peer in Library]?: Value }

/** The folder from which Ethwright's packages and all the peers resolve. */
export const benchFolder = fileURLToPath(new URL('..', import.meta.url))

export function peerVersions(): string {
  const manifest = (name: string) => join(benchFolder, 'node_modules', name, 'package.json')
  const version = (name: string) => JSON.parse(readFileSync(manifest(name), 'utf8')).version
  return PEERS.map((name) => `${name} ${version(name)}`).join(', ')
}

export function mapLibraries<From, To>(
  values: PerLibrary<From>,
  map: (value: From, library: Library) => To,
): PerLibrary<To> {
  const entries = Object.entries(values) as [Library, From][]
  const mapped = entries.map(([library, value]) => [library, map(value, library)])
  return Object.fromEntries(mapped)
}
