import { describeValue, keccak256Bytes } from '@ethwright/primitives'
import { cbc, ctr } from '@noble/ciphers/aes.js'
import { equalBytes } from '@noble/ciphers/utils.js'
import { concatBytes, randomBytes } from '@noble/hashes/utils.js'
import { bareHex, damaged, type Field, member, readBytes, readText, unsupported } from './fields.js'
import { deriveKey, type Kdf, type PasswordOptions, readKdf, writeKdf } from './kdf.js'
import { type Password, tryPassword } from './password.js'

/** The `crypto` object of Web3 Secret Storage: some bytes under a password. */
export interface Envelope {
  readonly cipher: 'aes-128-ctr' | 'aes-128-cbc'
  readonly iv: Uint8Array
  readonly ciphertext: Uint8Array
  readonly kdf: Kdf
  readonly mac: Uint8Array
  /** Version 1 hashes the AES key once more. */
  readonly isVersion1?: boolean
}

/** An opened envelope. The caller wipes both parts. */
export interface Unsealed {
  /** With its padding, if it has any. */
  readonly plaintext: Uint8Array
  /** The part of the derived key that the envelope does not use. */
  readonly spareKey: Uint8Array
}

/** Reads and checks an envelope whose ciphertext has from `least` to `most` bytes. */
export function readEnvelope(crypto: Field, least: number, most: number): Envelope {
  const name = member(crypto, 'cipher')
  const cipher = readText(name).toLowerCase()
  if (cipher !== 'aes-128-ctr' && cipher !== 'aes-128-cbc') {
    const problem = `uses the cipher ${describeValue(cipher)}; only aes-128-ctr and aes-128-cbc are read`
    throw unsupported(name.path, problem)
  }
  const text = member(crypto, 'ciphertext')
  const ciphertext = readBytes(text, least, most)
  if (cipher === 'aes-128-cbc') checkWholeBlocks(ciphertext, text.path)
  const iv = readBytes(member(member(crypto, 'cipherparams'), 'iv'), 16)
  return { cipher, iv, ciphertext, kdf: readKdf(crypto), mac: readBytes(member(crypto, 'mac'), 32) }
}

export function checkWholeBlocks(ciphertext: Uint8Array, field: string): void {
  if (ciphertext.length % 16) throw damaged(field, 'is not whole blocks of 16 bytes')
}

export function writeEnvelope({ cipher, iv, ciphertext, kdf, mac }: Envelope) {
  return {
    cipher,
    ciphertext: bareHex(ciphertext),
    cipherparams: { iv: bareHex(iv) },
    ...writeKdf(kdf),
    mac: bareHex(mac),
  }
}

export function unseal(
  envelope: Envelope,
  password: Password,
  options: PasswordOptions,
): Promise<Unsealed> {
  const { cipher, iv, ciphertext, kdf, mac, isVersion1 } = envelope
  const open = (derivedKey: Uint8Array) => {
    if (!equalBytes(macOf(derivedKey, ciphertext), mac)) return
    const half = derivedKey.subarray(0, 16)
    const key = isVersion1 ? keccak256Bytes(half).subarray(0, 16) : half
    const aes = cipher === 'aes-128-ctr' ? ctr(key, iv) : cbc(key, iv, { disablePadding: true })
    return { plaintext: aes.decrypt(ciphertext), spareKey: derivedKey.slice(32) }
  }
  return tryPassword(password, () => kdf, open, options)
}

/** Encrypts as geth does. The caller wipes `plaintext`, `password` and the `spareKey`. */
export async function seal(
  plaintext: Uint8Array,
  password: Uint8Array,
  kdf: Kdf,
  options: PasswordOptions,
): Promise<{ envelope: Envelope; spareKey: Uint8Array }> {
  const derivedKey = await deriveKey(kdf, password, options)
  const iv = randomBytes(16)
  const ciphertext = ctr(derivedKey.subarray(0, 16), iv).encrypt(plaintext)
  const mac = macOf(derivedKey, ciphertext)
  const spareKey = derivedKey.slice(32)
  derivedKey.fill(0)
  return { envelope: { cipher: 'aes-128-ctr', iv, ciphertext, kdf, mac }, spareKey }
}

/** A view of `bytes` without their PKCS#7 padding, or `undefined` if they do not end in one. */
export function unpad(bytes: Uint8Array): Uint8Array | undefined {
  const size = bytes.at(-1) ?? 0
  const isPadded = size > 0 && size <= 16 && bytes.subarray(-size).every((byte) => byte === size)
  return isPadded ? bytes.subarray(0, -size) : undefined
}

function macOf(derivedKey: Uint8Array, ciphertext: Uint8Array): Uint8Array {
  return keccak256Bytes(concatBytes(derivedKey.subarray(16, 32), ciphertext))
}
