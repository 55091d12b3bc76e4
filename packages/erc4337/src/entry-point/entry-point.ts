import { type Address, toAddress } from '@ethwright/primitives'
import { checkKeys, unexpected } from '../input.js'

/** The versions of the EntryPoint, which differ in how an operation is packed and hashed. */
export type EntryPointVersion = '0.6' | '0.7' | '0.8' | '0.9'

/** An EntryPoint contract. */
export interface EntryPoint {
  readonly address: string
  readonly version: EntryPointVersion
}

/** The EntryPoints at the addresses that they have on every chain. */
export const entryPoints = {
  '0.6': { address: '0x5ff137d4b0fdcd49dca30c7cf57e578a026d2789', version: '0.6' },
  '0.7': { address: '0x0000000071727de22e5e9d8baf0edac6f37da032', version: '0.7' },
  '0.8': { address: '0x4337084d9e255ff0702461cf8895ce9e3b5ff108', version: '0.8' },
  '0.9': { address: '0x433709009b8330fda32311df1c2afa402ed8d009', version: '0.9' },
} as const

export interface CheckedEntryPoint extends EntryPoint {
  readonly address: Address
}

const VERSIONS: readonly EntryPointVersion[] = ['0.6', '0.7', '0.8', '0.9']

export function toVersion(
  version: EntryPointVersion,
  path = 'version',
  allowed = VERSIONS,
): EntryPointVersion {
  if (allowed.includes(version)) return version
  throw unexpected(path, allowed.map((each) => `'${each}'`).join(' or '), version)
}

export function toEntryPoint(entryPoint: EntryPoint, allowed = VERSIONS): CheckedEntryPoint {
  checkKeys(entryPoint, ['address', 'version'], 'entryPoint')
  return {
    address: toAddress(entryPoint.address, 'entryPoint.address'),
    version: toVersion(entryPoint.version, 'entryPoint.version', allowed),
  }
}

/** Version 0.8 made the hash EIP-712's, and brought EIP-7702 accounts. */
export function isSince08(version: EntryPointVersion): boolean {
  return version === '0.8' || version === '0.9'
}
