import { inspect } from 'node:util'
import { isError } from '@ethwright/primitives'
import { loadVectors, seed, thrownBy } from '@ethwright/testkit'
import { computeAddress, HDNodeWallet, toUtf8String } from 'ethers'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { phrase } from '../file/build.fixture.js'
import { hdWallet, mnemonicSigner, watchOnlyWallet } from '../index.js'
import * as wordlists from '../wordlists.js'
import { formatPath, parsePath } from './path.js'

const vectors = loadVectors('mnemonics.json.gz')
const master = HDNodeWallet.fromPhrase(phrase, '', 'm')
const addressAt = (path) => master.derivePath(path).address.toLowerCase()
const wallet = hdWallet(phrase)

const locales = {
  cz: wordlists.czech,
  en: wordlists.english,
  es: wordlists.spanish,
  fr: wordlists.french,
  it: wordlists.italian,
  ja: wordlists.japanese,
  ko: wordlists.korean,
  pt: wordlists.portuguese,
  zh_cn: wordlists.simplifiedChinese,
  zh_tw: wordlists.traditionalChinese,
}

it.skipIf(!vectors)('passes the public phrase vectors', () => {
  for (const { name, locale, phrase, password, nodes } of vectors) {
    const options = { wordlist: locales[locale], passphrase: toUtf8String(password) }
    const wallet = hdWallet(toUtf8String(phrase), options)
    for (const { path, privateKey, xpub } of nodes) {
      expect([wallet.exportPrivateKey({ path }), wallet.xpub(path)], name).toEqual([
        privateKey,
        xpub,
      ])
    }
  }
})

describe('choosing an account', () => {
  it.each([
    [undefined, "m/44'/60'/0'/0/0"],
    [{ index: 7 }, "m/44'/60'/0'/0/7"],
    [{ index: 7n, scheme: 'ledger-live' }, "m/44'/60'/7'/0/0"],
    [{ index: 7, scheme: 'ledger-legacy' }, "m/44'/60'/0'/7"],
    [{ index: 7, scheme: (index) => `m/44'/61'/0'/0/${index}` }, "m/44'/61'/0'/0/7"],
    [{ path: ' m/44h/60H/1’/0/2\n' }, "m/44'/60'/1'/0/2"],
  ])('derives %o at %s', (selector, path) => {
    expect(wallet.account(selector)).toEqual({ address: addressAt(path), path })
    expect(mnemonicSigner(phrase, selector).address).toBe(addressAt(path))
  })

  it('takes a passphrase exactly', () => {
    const passphrase = ' Café '
    const expected = HDNodeWallet.fromPhrase(phrase, passphrase).address.toLowerCase()
    expect(mnemonicSigner(phrase, { passphrase }).address).toBe(expected)
  })

  it.each([
    ['keystore.invalid-option', { addressIndex: 1 }],
    ['keystore.invalid-option', { password: 'hunter2' }],
    ['keystore.invalid-option', 'hunter2'],
    ['keystore.invalid-option', { passphrase: null }],
    ['keystore.invalid-option', { index: 1, path: 'm/0' }],
    ['keystore.invalid-option', { scheme: 'ledger' }],
    ['keystore.invalid-path', { index: -1 }],
    ['keystore.invalid-path', { index: 1.5 }],
    ['keystore.invalid-path', { index: '1' }],
    ['keystore.invalid-path', { index: null }],
    ['keystore.invalid-path', { index: 2 ** 31 }],
    ['keystore.invalid-path', { path: '' }],
    ['keystore.invalid-path', { path: "44'/60'" }],
    ['keystore.invalid-path', { path: 'm/0/' }],
    ['keystore.invalid-path', { path: 'm/2147483648' }],
    ['keystore.invalid-path', { path: `m${'/0'.repeat(256)}` }],
  ])('gives %s, never another account (%#)', (code, options) => {
    const error = thrownBy(() => mnemonicSigner(phrase, options))
    expect(error.code).toBe(code)
    expect(inspect(error)).not.toContain('hunter2')
  })

  it('gives the right key for paths asked in any order', () => {
    const paths = fc.array(fc.constantFrom('0', '1', "0'"), { maxLength: 4 })
    const property = fc.property(paths, (steps) => {
      const path = ['m', ...steps].join('/')
      expect(wallet.exportPrivateKey({ path })).toBe(master.derivePath(path).privateKey)
    })
    fc.assert(property, { seed, numRuns: 60 })
  })

  it('round-trips any path, and refuses a mangled one with a code', () => {
    const paths = fc.array(fc.nat(2 ** 32 - 1))
    const property = fc.property(paths, fc.string(), (path, noise) => {
      expect(parsePath(formatPath(path))).toEqual(path)
      expect(isError(thrownBy(() => parsePath(`${formatPath(path)}${noise}-`)))).toBe(true)
    })
    fc.assert(property, { seed })
  })
})

it('shows no secret, and stops deriving once destroyed while its signers go on', async () => {
  const own = hdWallet(phrase)
  const signer = own.signer(1)
  expect(inspect(own, { showHidden: true, depth: null })).not.toMatch(/junk|xprv|Uint8Array|\w{32}/)
  own.destroy()
  expect(thrownBy(() => own.account(1)).code).toBe('keystore.destroyed')
  const expected = master.derivePath("m/44'/60'/0'/0/1").signMessageSync('hi')
  expect(await signer.signMessage('hi')).toBe(expected)
})

describe('watchOnlyWallet', () => {
  const xpubAt = (path) => master.derivePath(path).neuter().extendedKey

  it.each([
    ["m/44'/60'/0'/0", 5, 'm/5', "m/44'/60'/0'/0/5"],
    ["m/44'/60'/0'", 5, 'm/0/5', "m/44'/60'/0'/0/5"],
    ["m/44'/60'/0'", { index: 5, scheme: 'ledger-legacy' }, 'm/5', "m/44'/60'/0'/5"],
    ["m/44'/60'", { path: 'm/1/2' }, 'm/1/2', "m/44'/60'/1/2"],
  ])('below %s, derives %j', (root, selector, path, whole) => {
    const watcher = watchOnlyWallet(`${xpubAt(root)}\n`)
    expect(watcher.account(selector)).toEqual({ address: addressAt(whole), path })
  })

  it("watches the accounts of a wallet's default xpub", () => {
    const { address } = watchOnlyWallet(wallet.xpub()).account(3)
    expect(address).toBe(computeAddress(wallet.exportPrivateKey(3)).toLowerCase())
  })

  it.each([
    ['keystore.invalid-option', 'm', 0],
    ['keystore.invalid-option', "m/44'/60'/0'", { scheme: 'ledger-live' }],
    ['keystore.invalid-path', "m/44'/60'/0'", { path: "m/44'/60'/0'/0/0" }],
  ])('gives %s for an account that is not below %s', (code, root, selector) => {
    expect(thrownBy(() => watchOnlyWallet(xpubAt(root)).account(selector)).code).toBe(code)
  })

  it.each([
    ['private key', master.extendedKey],
    ['checksum', xpubAt('m').replace(/.$/, '1')],
    ['characters', xpubAt('m').slice(0, -1)],
    ['"xpub"', phrase],
  ])('refuses a bad xpub, naming the %s and not showing it', (words, input) => {
    const error = thrownBy(() => watchOnlyWallet(input))
    expect(error).toMatchObject({
      code: 'keystore.invalid-xpub',
      message: expect.stringContaining(words),
    })
    expect(inspect(error)).not.toContain(input.slice(4, 24))
  })
})
