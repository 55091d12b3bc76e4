import type { CryptoBackend } from '@ethwright/primitives'
import type { IHasher } from 'hash-wasm'
import { checkKnownAnswer } from './known-answer.js'

// V8 keeps arrays of up to 64 bytes on its heap, and moves one off it when its `buffer` is read, as
// hash-wasm does. That costs as much as the hash, so short inputs go through a lasting buffer.
const ON_HEAP = 64

const HASH_OF_NOTHING = '0xc5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a470'

export function keccakBackend(hasher: IHasher): CryptoBackend {
  const buffer = new ArrayBuffer(ON_HEAP)
  const views = Array.from({ length: ON_HEAP + 1 }, (_, size) => new Uint8Array(buffer, 0, size))
  const digest = (bytes: Uint8Array) => hasher.init().update(bytes).digest('binary')

  const keccak256 = (bytes: Uint8Array) => {
    if (bytes.length > ON_HEAP) return digest(bytes)
    const view = views[bytes.length] as Uint8Array
    view.set(bytes)
    const hash = digest(view)
    // A keystore's MAC is the hash of a secret.
    view.fill(0)
    return hash
  }
  checkKnownAnswer('hash', keccak256(new Uint8Array()), HASH_OF_NOTHING)
  return { keccak256 }
}
