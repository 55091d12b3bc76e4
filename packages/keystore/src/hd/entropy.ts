import { bytesToHex, type Hex } from '@ethwright/primitives'
import * as bip39 from '@scure/bip39'
import { checkOptions, invalidOption } from '../options.js'
import {
  type Phrase,
  type PhraseOptions,
  parseMnemonic,
  phraseToSeed,
  toWordlist,
  type WordlistOptions,
} from './mnemonic.js'
import { secretBytes } from './secret-bytes.js'

/** The phrase that spells 16, 20, 24, 28 or 32 bytes of entropy, given as bytes or hex. */
export function entropyToMnemonic(entropy: string | Uint8Array, options?: WordlistOptions): string {
  checkOptions(options, ['wordlist'])
  const bytes = secretBytes(entropy, 'entropy')
  try {
    if (![16, 20, 24, 28, 32].includes(bytes.length)) {
      throw invalidOption('entropy', `expected 16, 20, 24, 28 or 32 bytes, got ${bytes.length}`)
    }
    return bip39.entropyToMnemonic(bytes, toWordlist(options?.wordlist))
  } finally {
    bytes.fill(0)
  }
}

/** The entropy that a phrase spells. It is as secret as the phrase, and is not the seed. */
export function mnemonicToEntropy(phrase: Phrase, options?: WordlistOptions): Hex {
  const clean = parseMnemonic(phrase, options)
  return toHexAndWipe(bip39.mnemonicToEntropy(clean, toWordlist(options?.wordlist)))
}

/** The 64-byte BIP-39 seed of a phrase and its passphrase, as `hdWalletFromSeed` takes it. */
export function mnemonicToSeed(phrase: Phrase, options?: PhraseOptions): Hex {
  checkOptions(options, ['passphrase', 'wordlist'])
  return toHexAndWipe(phraseToSeed(phrase, options))
}

function toHexAndWipe(bytes: Uint8Array): Hex {
  const hex = bytesToHex(bytes)
  bytes.fill(0)
  return hex
}
