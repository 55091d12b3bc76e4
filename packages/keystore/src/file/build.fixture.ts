import { createCipheriv, pbkdf2Sync, scryptSync } from 'node:crypto'
import { computeAddress, getBytes, id, keccak256 } from 'ethers'

export const key = id('keystore tests')
export const address = computeAddress(key).toLowerCase()
export const cheap = { scrypt: { N: 2 } }
export const phrase = 'test test test test test test test test test test test junk'

const salt = Buffer.alloc(32, 1)
const iv = Buffer.alloc(16, 2)

/** A `crypto` object, built with Node's cryptography and none of ours. */
export function buildCrypto({
  plaintext = getBytes(key),
  password = 'secret',
  cipher = 'aes-128-ctr',
  kdf = 'scrypt',
  padded = false,
  version1 = false,
} = {}) {
  const derived =
    kdf === 'scrypt'
      ? scryptSync(password, salt, 32, { N: 4, r: 2, p: 1 })
      : pbkdf2Sync(password, salt, 8, 32, 'sha256')
  const half = derived.subarray(0, 16)
  const aes = createCipheriv(cipher, version1 ? getBytes(keccak256(half)).slice(0, 16) : half, iv)
  const size = padded ? 16 - (plaintext.length % 16) : 0
  aes.setAutoPadding(false)
  const ciphertext = aes.update(Buffer.concat([plaintext, Buffer.alloc(size, size)]))
  const cost = kdf === 'scrypt' ? { n: 4, r: 2, p: 1 } : { c: 8, prf: 'hmac-sha256' }
  return {
    cipher,
    cipherparams: { iv: iv.toString('hex') },
    ciphertext: ciphertext.toString('hex'),
    kdf,
    kdfparams: { ...cost, dklen: 32, salt: salt.toString('hex') },
    mac: keccak256(Buffer.concat([derived.subarray(16), ciphertext])).slice(2),
  }
}

export function buildKeystore(options = {}) {
  return { address: address.slice(2), crypto: buildCrypto(options), version: 3 }
}

/** A copy of `file` with the field at a dotted path replaced. */
export function withField(file, path, value) {
  const copy = structuredClone(file)
  const names = path.split('.')
  const last = names.pop()
  names.reduce((parent, name) => parent[name], copy)[last] = value
  return copy
}

/** The dotted path of every field in `value`. */
export function fieldPaths(value) {
  return Object.entries(typeof value === 'object' ? value : {}).flatMap(([name, child]) => [
    name,
    ...fieldPaths(child).map((path) => `${name}.${path}`),
  ])
}
