import {
  bytesToHex,
  type Hex,
  type PrivateKeyLike,
  parsePrivateKey,
  privateKeyToAddress,
  signHash,
} from '@ethwright/primitives'
import { secp256k1 } from '@noble/curves/secp256k1.js'
import { type LocalSigner, localSigner } from './local.js'

/**
 * A signer with its own copy of a private key. It never shows the key.
 *
 * @example
 * const signer = privateKeySigner(await readFile(path, 'utf8'))
 */
export function privateKeySigner(privateKey: PrivateKeyLike): LocalSigner {
  const key = parsePrivateKey(privateKey)
  return localSigner(
    privateKeyToAddress(key),
    (hash) => signHash(hash, key),
    () => key.fill(0),
  )
}

/** A new private key, from the system's secure random source. */
export function generatePrivateKey(): Hex {
  return bytesToHex(secp256k1.utils.randomSecretKey())
}

/** A signer for a new key that cannot be saved. To keep one, start from `generatePrivateKey`. */
export function randomSigner(): LocalSigner {
  return privateKeySigner(generatePrivateKey())
}
