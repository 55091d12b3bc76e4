import { type BytesLike, type Hex, hexToBytes, toHex } from '@ethwright/primitives'
import { invalidField, mapList } from '../shape.js'
import { BLOB_SIZE, type Sidecar, toSidecar } from './sidecar.js'

/** A KZG library that works on bytes, as `c-kzg` does. */
export interface BytesKzg {
  blobToKzgCommitment(blob: Uint8Array): Uint8Array
  computeBlobKzgProof(blob: Uint8Array, commitment: Uint8Array): Uint8Array
  computeCellsAndKzgProofs(blob: Uint8Array): readonly (readonly Uint8Array[])[]
}

/** A KZG library that works on hex, as `kzg-wasm` does. */
export interface HexKzg {
  blobToKzgCommitment(blob: string): string
  computeBlobProof(blob: string, commitment: string): string
  computeCellsAndProofs(blob: string): readonly (readonly string[])[]
}

/**
 * The sidecar for `blobs`, with commitments and proofs from a KZG library whose trusted setup is
 * loaded. It is of version 1 (EIP-7594); ask for version 0 on a chain that has not reached Osaka.
 *
 * @example
 * const sidecar = createSidecar(dataToBlobs(bytes), await loadKZG())
 */
export function createSidecar(
  blobs: readonly BytesLike[],
  kzg: BytesKzg | HexKzg,
  options?: { readonly version?: 0 | 1 | undefined },
): Sidecar {
  if (typeof kzg?.blobToKzgCommitment !== 'function') {
    throw invalidField('kzg', 'expected a loaded KZG library, such as c-kzg or kzg-wasm')
  }
  const version = options?.version ?? 1
  const checked = mapList(blobs, 'blobs', (blob, path) => toHex(blob, path, BLOB_SIZE))
  const proven = mapList(checked, 'blobs', (blob, path) => {
    const [commitment, ...proofs] = prove(kzg, blob, version)
    // Some libraries return their error as text in place of the result.
    return { commitment: toHex(commitment as BytesLike, `the commitment to ${path}`, 48), proofs }
  })
  return toSidecar({
    version,
    blobs: checked,
    commitments: proven.map(({ commitment }) => commitment),
    proofs: proven.flatMap(({ proofs }) => proofs as BytesLike[]),
  })
}

/** The commitment, followed by the proofs. */
function prove(kzg: BytesKzg | HexKzg, blob: Hex, version: 0 | 1): (string | Uint8Array)[] {
  if ('computeBlobProof' in kzg) {
    const commitment = kzg.blobToKzgCommitment(blob)
    if (version) return [commitment, ...(kzg.computeCellsAndProofs(blob)[1] ?? [])]
    return [commitment, kzg.computeBlobProof(blob, commitment)]
  }
  const bytes = hexToBytes(blob)
  const commitment = kzg.blobToKzgCommitment(bytes)
  if (version) return [commitment, ...(kzg.computeCellsAndKzgProofs(bytes)[1] ?? [])]
  return [commitment, kzg.computeBlobKzgProof(bytes, commitment)]
}
