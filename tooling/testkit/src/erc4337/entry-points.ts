import { createRequire } from 'node:module'
import type { DevNode } from '../nodes/dev-node.js'
import { type Artifact, deploy, deployAt, type Hex } from './deploy.js'

/** The versions of the EntryPoint. Of 0.9, the registry has only the release candidate. */
export const VERSIONS = ['0.6', '0.7', '0.8', '0.9'] as const

type Version = (typeof VERSIONS)[number]

/** An EntryPoint on a chain, and the factory of its SimpleAccounts. */
export interface DeployedEntryPoint {
  readonly entryPoint: { readonly address: Hex; readonly version: Version }
  readonly factory: Hex
}

/** The salts that give the EntryPoints their well-known addresses. */
const SALTS = {
  '0.6': `0x${'00'.repeat(32)}`,
  '0.7': '0x90d8084deab30c2a37c45e8d47f49f2f7965183cb6990a98943ef94940681de3',
  '0.8': '0x0a59dbff790c23c976a548690c27297883cc66b4c67024f9117b0238995e35e9',
}

/** Bundlers tell the version from the address, which no salt gives the release candidate. */
const ADDRESS_09 = '0x433709009b8330fda32311df1c2afa402ed8d009'

/** A contract as the authors of that EntryPoint compiled it. */
export function entryPointArtifact(version: Version, name = 'EntryPoint'): Artifact {
  return createRequire(import.meta.url)(`entry-point-${version}/artifacts/${name}.json`)
}

/** Puts an EntryPoint on anvil, at its well-known address. */
export async function deployEntryPoint(
  anvil: DevNode,
  version: Version,
): Promise<DeployedEntryPoint> {
  const artifact = entryPointArtifact(version)
  const address = await (version === '0.9'
    ? deployAt(anvil, artifact, ADDRESS_09)
    : deploy(anvil, artifact, [], SALTS[version]))
  const factory = await deploy(anvil, entryPointArtifact(version, 'SimpleAccountFactory'), [
    address,
  ])
  return { entryPoint: { address, version }, factory }
}

/** Puts the delegate for EIP-7702 accounts on anvil. That of 0.8 knows its EntryPoint's address. */
export function deploySimple7702Account(anvil: DevNode, version: '0.8' | '0.9'): Promise<Hex> {
  const args = version === '0.9' ? ([ADDRESS_09] as const) : []
  return deploy(anvil, entryPointArtifact(version, 'Simple7702Account'), args)
}
