import { inspect } from 'node:util'
import { isError } from '@ethwright/primitives'
import { seed, thrownBy } from '@ethwright/testkit'
import { Mnemonic, Wallet } from 'ethers'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { generateMnemonic, isMnemonic, mnemonicSigner, parseMnemonic } from '../index.js'
import * as wordlists from '../wordlists.js'

const phrase = 'legal winner thank year wave sausage worth useful legal winner thank yellow'
const address = Wallet.fromPhrase(phrase).address.toLowerCase()

it.each([
  ['capitals', phrase.toUpperCase()],
  ['double spaces', phrase.replaceAll(' ', '  ')],
  ['a final newline', `${phrase}\r\n`],
  ['a word on each line', phrase.replaceAll(' ', '\n')],
  ['no-break and zero-width spaces', `\u200e${phrase.replaceAll(' ', '\u00a0\u200b')}`],
  ['a byte-order mark, in UTF-16', Buffer.from(`\ufeff${phrase}\n`, 'utf16le')],
])('gives the same account for a phrase with %s', (_, input) => {
  expect(parseMnemonic(input)).toBe(phrase)
  expect(mnemonicSigner(input).address).toBe(address)
})

it.each([
  ['keystore.phrase-word', { position: 7 }, phrase.replace('worth', 'wroth')],
  ['keystore.phrase-checksum', { position: 12 }, phrase.replace('yellow', 'year')],
  ['keystore.phrase-checksum', { position: 12 }, phrase.replace('legal winner', 'winner legal')],
  ['keystore.phrase-length', { words: 11 }, phrase.replace('wave ', '')],
  ['keystore.phrase-length', { words: 0 }, ' '],
  ['file.invalid', {}, undefined],
])('gives %s with %j, and shows no word', (code, details, input) => {
  const error = thrownBy(() => mnemonicSigner(input))
  expect(error).toMatchObject({ code, details })
  expect(inspect(error)).not.toMatch(/wroth|winner|sausage/)
  expect(isMnemonic(input)).toBe(false)
})

it.each([12, 15, 18, 21, 24])(
  'generates distinct phrases of %i words that ethers accepts',
  (words) => {
    const generated = generateMnemonic({ words })
    expect(generated.split(' ')).toHaveLength(words)
    expect(Mnemonic.isValidMnemonic(generated)).toBe(true)
    expect(generateMnemonic({ words })).not.toBe(generated)
  },
)

it.each(Object.entries(wordlists))(
  'reads what it generates in %s, however composed',
  (_, wordlist) => {
    const generated = generateMnemonic({ wordlist, words: 24 })
    const retyped = generated.normalize('NFC').toUpperCase()
    expect(parseMnemonic(retyped, { wordlist })).toBe(generated.normalize('NFKD'))
    expect(isMnemonic(generated)).toBe(wordlist === wordlists.english)
  },
)

it('reads a Chinese phrase written without spaces', () => {
  const wordlist = wordlists.simplifiedChinese
  const generated = generateMnemonic({ wordlist })
  expect(parseMnemonic(generated.replaceAll(' ', ''), { wordlist })).toBe(generated)
})

it('refuses a length or wordlist that BIP-39 does not have', () => {
  expect(thrownBy(() => generateMnemonic({ words: 128 })).details).toEqual({ option: 'words' })
  expect(thrownBy(() => isMnemonic(phrase, { wordlist: 'spanish' })).details).toEqual({
    option: 'wordlist',
  })
})

it('agrees with ethers on whether a phrase with one word swapped is valid', () => {
  const property = fc.property(fc.nat(11), fc.constantFrom(...wordlists.english), (at, word) => {
    const swapped = phrase.split(' ').with(at, word).join(' ')
    expect(isMnemonic(swapped)).toBe(Mnemonic.isValidMnemonic(swapped))
  })
  fc.assert(property, { seed, numRuns: 200 })
})

it('gives a coded error for any mangled phrase', () => {
  const noise = fc.string({ unit: 'binary', minLength: 1 })
  const property = fc.property(fc.nat(phrase.length), noise, (at, text) => {
    const mangled = `${phrase.slice(0, at)}${text}9${phrase.slice(at)}`
    expect(isError(thrownBy(() => parseMnemonic(mangled)))).toBe(true)
  })
  fc.assert(property, { seed })
})
