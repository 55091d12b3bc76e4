import { getFips, pbkdf2Sync } from 'node:crypto'
import { textToBytes } from '@ethwright/primitives'
import * as portable from './phrase.js'

/** The BIP-39 seed of a checked phrase, by Node's PBKDF2, which is several times as fast. */
export function stretchPhrase(phrase: string, passphrase = ''): Uint8Array {
  // In FIPS mode, OpenSSL refuses a salt as short as BIP-39's.
  if (getFips()) return portable.stretchPhrase(phrase, passphrase)
  const password = textToBytes(phrase.normalize('NFKD'))
  const salt = textToBytes(`mnemonic${passphrase}`.normalize('NFKD'))
  try {
    const seed = pbkdf2Sync(password, salt, 2048, 64, 'sha512')
    return new Uint8Array(seed.buffer, seed.byteOffset, seed.length)
  } finally {
    password.fill(0)
    salt.fill(0)
  }
}
