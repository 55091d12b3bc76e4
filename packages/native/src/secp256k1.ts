import { bytesToHex, type CryptoBackend, hexToBytes } from '@ethwright/primitives'
import { checkKnownAnswer } from './known-answer.js'

/** The part of the `secp256k1` package that is used. Each call writes its result to `output`. */
export interface Binding {
  contextRandomize(seed: Uint8Array): void
  publicKeyCreate(key: Uint8Array, compressed: false, output: Uint8Array): unknown
  ecdsaSign(
    hash: Uint8Array,
    key: Uint8Array,
    options: undefined,
    output: Uint8Array,
  ): { recid: number }
  ecdsaRecover(
    rs: Uint8Array,
    yParity: number,
    hash: Uint8Array,
    compressed: false,
    output: Uint8Array,
  ): unknown
}

const ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n

// The public key of the private key 1 is the generator (SEC 2).
const GENERATOR =
  '0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8'

export function secp256k1Backend(binding: Binding): CryptoBackend {
  // Blinds multiplications by a secret against side channels. It changes no result.
  binding.contextRandomize(crypto.getRandomValues(new Uint8Array(32)))

  // An array is moved off V8's heap the first time that native code sees it, so these are reused.
  const hashIn = new Uint8Array(32)
  const keyIn = new Uint8Array(32)
  const signature = new Uint8Array(65)
  const rs = signature.subarray(0, 64)
  const point = new Uint8Array(65)

  const backend = {
    sign(hash: Uint8Array, privateKey: Uint8Array) {
      hashIn.set(reduced(hash))
      keyIn.set(privateKey)
      try {
        signature[64] = binding.ecdsaSign(hashIn, keyIn, undefined, rs).recid
        return signature
      } finally {
        keyIn.fill(0)
      }
    },
    recover(hash: Uint8Array, given: Uint8Array, yParity: 0 | 1) {
      hashIn.set(hash)
      rs.set(given)
      binding.ecdsaRecover(rs, yParity, hashIn, false, point)
      return point
    },
    publicKey(privateKey: Uint8Array) {
      keyIn.set(privateKey)
      try {
        binding.publicKeyCreate(keyIn, false, point)
        return point
      } finally {
        keyIn.fill(0)
      }
    },
  }

  const one = new Uint8Array(32).fill(1, 31)
  const signed = backend.sign(one, one)
  checkKnownAnswer('public key', backend.publicKey(one), GENERATOR)
  checkKnownAnswer(
    'signature',
    backend.recover(one, signed.subarray(0, 64), signed[64] ? 1 : 0),
    GENERATOR,
  )
  return backend
}

/**
 * RFC 6979 reduces the hash by the order before it derives the nonce. noble does; the release of
 * libsecp256k1 in the binding does not, and would sign such a hash with other, though valid, bytes.
 */
function reduced(hash: Uint8Array): Uint8Array {
  if (hash[0] !== 0xff) return hash
  const remainder = BigInt(bytesToHex(hash)) % ORDER
  return hexToBytes(`0x${remainder.toString(16).padStart(64, '0')}`)
}
