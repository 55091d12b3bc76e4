import {
  decodeText,
  describeValue,
  EthwrightError,
  isBytes,
  isError,
  textToBytes,
} from '@ethwright/primitives'
import { generateMnemonic as generate, validateMnemonic } from '@scure/bip39'
import { wordlist as english } from '@scure/bip39/wordlists/english.js'
import { stretchPhrase } from '#stretch-phrase'
import { checkOptions, invalidOption } from '../options.js'

/** A BIP-39 phrase: its text, or the bytes of a file that holds it. */
export type Phrase = string | Uint8Array

/** The option of everything that reads or makes a phrase. */
export interface WordlistOptions {
  /** English by default. The others are in `@ethwright/keystore/wordlists`. */
  readonly wordlist?: readonly string[] | undefined
}

/** Options of everything that derives keys from a phrase. */
export interface PhraseOptions extends WordlistOptions {
  /** The optional "25th word". It is taken exactly, and each one gives a different wallet. */
  readonly passphrase?: string | undefined
}

/** Options of {@link generateMnemonic}. */
export interface GenerateMnemonicOptions extends WordlistOptions {
  /** 12 by default, which hold 128 bits. */
  readonly words?: 12 | 15 | 18 | 21 | 24 | undefined
}

/** @limit Length of a phrase with its blank space, in bytes. */
const MAX_PHRASE = 16_384
const LENGTHS = [12, 15, 18, 21, 24]

/** A new phrase, from the system's secure random source. */
export function generateMnemonic(options?: GenerateMnemonicOptions): string {
  checkOptions(options, ['words', 'wordlist'])
  const { words = 12, wordlist } = options ?? {}
  if (!LENGTHS.includes(words)) {
    throw invalidOption('words', `expected 12, 15, 18, 21 or 24, got ${describeValue(words)}`)
  }
  return generate(toWordlist(wordlist), (words / 3) * 32)
}

/**
 * A checked phrase in the form that BIP-39 hashes: lowercase, NFKD, with single spaces. An error
 * gives the position of a bad word, never the word.
 */
export function parseMnemonic(phrase: Phrase, options?: WordlistOptions): string {
  checkOptions(options, ['wordlist'])
  const wordlist = toWordlist(options?.wordlist)
  const words = splitWords(phrase, wordlist)
  if (!LENGTHS.includes(words.length)) {
    const message = `A phrase has 12, 15, 18, 21 or 24 words, and this has ${words.length}`
    throw new EthwrightError('keystore.phrase-length', message, { words: words.length })
  }
  const position = words.findIndex((word) => !wordlist.includes(word)) + 1
  if (position) {
    const name = wordlist === english ? 'English' : 'given'
    const message = `Word ${position} of the phrase is not in the ${name} wordlist`
    throw new EthwrightError('keystore.phrase-word', message, { position })
  }
  const clean = words.join(' ')
  if (validateMnemonic(clean, wordlist)) return clean
  const message = `The phrase fails the checksum in word ${words.length}: that word or an earlier one is wrong or out of order`
  throw new EthwrightError('keystore.phrase-checksum', message, { position: words.length })
}

/** Whether `value` is a phrase that {@link parseMnemonic} accepts. */
export function isMnemonic(value: unknown, options?: WordlistOptions): boolean {
  if (typeof value !== 'string' && !isBytes(value)) return false
  try {
    parseMnemonic(value, options)
    return true
  } catch (error) {
    if (!isError(error) || error.code === 'keystore.invalid-option') throw error
    return false
  }
}

/** The 64-byte seed of a phrase. The caller wipes it. */
export function phraseToSeed(phrase: Phrase, options: PhraseOptions = {}): Uint8Array {
  const { wordlist, passphrase = '' } = options
  const clean = parseMnemonic(phrase, { wordlist })
  if (typeof passphrase !== 'string') throw invalidOption('passphrase', 'expected a string')
  // Only for its check of the text, which names the cause where scure's does not.
  textToBytes(passphrase, 'passphrase').fill(0)
  return stretchPhrase(clean, passphrase)
}

function splitWords(phrase: Phrase, wordlist: readonly string[]): string[] {
  const text = decodeText(phrase, { name: 'The phrase', maxSize: MAX_PHRASE })
    // Text copied from a page or a PDF brings zero-width spaces and direction marks with it.
    .replace(/\p{Cf}/gu, '')
    .normalize('NFKD')
    .toLowerCase()
  // A Chinese word is one character, and phrases are often written without spaces.
  return text.match(wordlist[0]?.length === 1 ? /\S/gu : /\S+/g) ?? []
}

export function toWordlist(wordlist: readonly string[] = english): string[] {
  const isList = Array.isArray(wordlist) && wordlist.length === 2048
  if (isList && wordlist.every((word) => typeof word === 'string')) return wordlist
  const problem = "expected 2048 words, such as a list from '@ethwright/keystore/wordlists'"
  throw invalidOption('wordlist', problem)
}
