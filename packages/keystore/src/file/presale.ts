import { type Address, keccak256Bytes, privateKeyToAddress } from '@ethwright/primitives'
import { cbc } from '@noble/ciphers/aes.js'
import { checkWholeBlocks, unpad } from './envelope.js'
import { type Field, member, readAddress, readBytes } from './fields.js'
import type { PasswordOptions } from './kdf.js'
import { type Password, tryPassword } from './password.js'

/** A wallet from the ether presale of 2014. */
export interface PresaleFile {
  readonly kind: 'presale'
  readonly address: Address
  /** The IV, then the encrypted seed. */
  readonly encryptedSeed: Uint8Array
}

/** @limit Encrypted seed of a presale wallet, in bytes. */
const MAX_SEED = 65_536

export function readPresaleFile(root: Field): PresaleFile {
  const encryptedSeed = readBytes(member(root, 'encseed'), 32, MAX_SEED)
  checkWholeBlocks(encryptedSeed, 'encseed')
  const address = readAddress(member(root, 'ethaddr'))
  return { kind: 'presale', address, encryptedSeed }
}

export function openPresaleFile(
  { address, encryptedSeed }: PresaleFile,
  password: Password,
  options: PasswordOptions,
): Promise<Uint8Array> {
  const open = (derivedKey: Uint8Array) => {
    const aes = cbc(derivedKey.subarray(0, 16), encryptedSeed.subarray(0, 16), {
      disablePadding: true,
    })
    const padded = aes.decrypt(encryptedSeed.subarray(16))
    const seed = unpad(padded)
    const key = seed && keccak256Bytes(seed)
    padded.fill(0)
    // The format has no MAC, so only the address tells a right password from a wrong one.
    return key && privateKeyToAddress(key) === address ? key : undefined
  }
  return tryPassword(password, (salt) => ({ name: 'pbkdf2', salt, c: 2000 }), open, options)
}
