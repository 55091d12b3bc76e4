import { type BytesLike, type Hex, sha256, toHex } from '@ethwright/primitives'
import { checkKeys, invalidField, mapList } from '../shape.js'

/** The blobs of an EIP-4844 transaction, which travel beside it and are not part of its hash. */
export interface Sidecar<Bytes extends BytesLike = Hex> {
  /**
   * 0 has one proof for each blob. 1 has 128 (EIP-7594), and chains need it from Osaka on. It is
   * told from the number of proofs when absent.
   */
  readonly version?: 0 | 1 | undefined
  readonly blobs: readonly Bytes[]
  readonly commitments: readonly Bytes[]
  readonly proofs: readonly Bytes[]
}

export const BLOB_SIZE = 131_072
const CELLS_PER_BLOB = 128

/** Checks the sizes and counts. The proofs themselves are for the node to verify. */
export function toSidecar(sidecar: Sidecar<BytesLike>): Sidecar {
  checkKeys(sidecar, ['version', 'blobs', 'commitments', 'proofs'], 'sidecar')
  const list = (name: 'blobs' | 'commitments' | 'proofs', size: number) =>
    mapList(sidecar[name], `sidecar.${name}`, (item, path) => toHex(item, path, size))
  const blobs = list('blobs', BLOB_SIZE)
  const commitments = list('commitments', 48)
  const proofs = list('proofs', 48)
  const version = sidecar.version ?? (proofs.length > blobs.length ? 1 : 0)
  if (version !== 0 && version !== 1) throw invalidField('sidecar.version', 'expected 0 or 1')
  if (commitments.length !== blobs.length) {
    throw invalidField('sidecar.commitments', `expected ${blobs.length}, one for each blob`)
  }
  const proofCount = blobs.length * (version ? CELLS_PER_BLOB : 1)
  if (proofs.length !== proofCount) {
    const problem = `version ${version} needs ${proofCount}, got ${proofs.length}`
    throw invalidField('sidecar.proofs', problem)
  }
  return { version, blobs, commitments, proofs }
}

/** The hashes by which a transaction commits to its sidecar. Refuses `given` ones that differ. */
export function versionedHashes(sidecar: Sidecar, given: readonly Hex[] | undefined): Hex[] {
  const hashes = sidecar.commitments.map((commitment): Hex => `0x01${sha256(commitment).slice(4)}`)
  if (given && given.join() !== hashes.join()) {
    throw invalidField('blobVersionedHashes', "do not match the sidecar's commitments")
  }
  return hashes
}
