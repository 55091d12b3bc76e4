import { inspect } from 'node:util'
import { seed, thrownBy } from '@ethwright/testkit'
import { HDNodeWallet, hexlify, Mnemonic } from 'ethers'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  createHdKeystore,
  entropyToMnemonic,
  hdWallet,
  hdWalletFromSeed,
  hdWalletFromXprv,
  mnemonicToEntropy,
  mnemonicToSeed,
  openHdKeystore,
} from '../index.js'
import { japanese } from '../wordlists.js'

const PHRASE = 'test test test test test test test test test test test junk'
const master = HDNodeWallet.fromPhrase(PHRASE, '', 'm')
const third = master.derivePath("m/44'/60'/0'/0/2")
const shown = (value) => inspect(value, { depth: null, showHidden: true }) + JSON.stringify(value)

describe('a seed', () => {
  it("gives the master key of BIP-32's first example", () => {
    expect(hdWalletFromSeed('000102030405060708090a0b0c0d0e0f\n').exportXprv()).toBe(
      'xprv9s21ZrQH143K3QTDL4LXw2F7HEK3wJUD2nW2nRk4stbPy6cq3jPPqjiChkVvvNKmPGJxWUtg6LnF5kejMRNNU3TGtRBeJgk33yuGBxrMPHi',
    )
  })

  it('gives the keys that ethers gives, and is left as it was', () => {
    const agree = (bytes, index) => {
      const wallet = hdWalletFromSeed(bytes)
      const path = `m/44'/60'/0'/0/${index}`
      const node = HDNodeWallet.fromSeed(bytes).derivePath(path)
      expect(wallet.exportPrivateKey(index)).toBe(node.privateKey)
      expect(wallet.exportXprv(path)).toBe(node.extendedKey)
    }
    fc.assert(fc.property(fc.uint8Array({ minLength: 16, maxLength: 64 }), fc.nat(), agree), {
      seed,
      numRuns: 5,
    })
  })
})

describe('an xprv', () => {
  it.each(['m', "m/44'/60'/0'", "m/44'/60'/0'/0"])('of %s leads to the BIP-44 accounts', (path) => {
    const xprv = hdWallet(PHRASE).exportXprv(path)
    expect(xprv).toBe(master.derivePath(path).extendedKey)
    const wallet = hdWalletFromXprv(xprv)
    expect(wallet.signer(2).address).toBe(third.address.toLowerCase())
    expect(wallet.xpub()).toBe(master.derivePath("m/44'/60'/0'/0").neuter().extendedKey)
    expect(wallet.exportXprv()).toBe(xprv)
  })

  it('is read from a file as people save it', () => {
    const file = `\ufeff${third.extendedKey}\r\n`
    for (const form of [file, Buffer.from(file), Buffer.from(file, 'utf16le')]) {
      expect(hdWalletFromXprv(form).exportPrivateKey({ path: 'm' })).toBe(third.privateKey)
    }
  })

  it('below the master key refuses what would be another account than was meant', () => {
    const wallet = hdWalletFromXprv(third.extendedKey)
    expect(thrownBy(() => wallet.account(0)).message).toContain('depth 5')
    for (const path of [third.path, `m${'/0'.repeat(251)}`]) {
      expect(thrownBy(() => wallet.account({ path })).code).toBe('keystore.invalid-path')
      expect(thrownBy(() => wallet.exportXprv(path)).code).toBe('keystore.invalid-path')
    }
  })

  it('is exported from an HD keystore', async () => {
    const created = await createHdKeystore(PHRASE, 'password', { scrypt: { N: 2 } })
    const keystore = await openHdKeystore(created.serialize(), 'password')
    expect(keystore.exportXprv()).toBe(master.extendedKey)
    expect(keystore.exportXprv(third.path)).toBe(third.extendedKey)
  })

  it('is never shown, and is gone after destroy', () => {
    const wallet = hdWalletFromXprv(master.extendedKey)
    expect(shown(wallet)).not.toMatch(/\w{30}|Uint8Array/)
    wallet.destroy()
    expect(thrownBy(() => wallet.exportXprv()).code).toBe('keystore.destroyed')
  })

  it('is refused when mangled, with none of it in the error', () => {
    const xprv = master.extendedKey
    const mangle = (at, character) => {
      fc.pre(character !== xprv[at])
      const error = thrownBy(() =>
        hdWalletFromXprv(xprv.slice(0, at) + character + xprv.slice(at + 1)),
      )
      expect([error.code, error.cause]).toEqual(['keystore.invalid-xprv', undefined])
      expect(error.message).not.toMatch(/\w{12}/)
    }
    fc.assert(fc.property(fc.nat(110), fc.constantFrom('', ...'0Ol1aZé'), mangle), { seed })
    expect(() => hdWalletFromXprv(master.neuter().extendedKey)).toThrow('watchOnlyWallet')
  })
})

describe('entropy', () => {
  it('goes to a phrase and back as in ethers, in any wordlist', () => {
    const entropy = fc
      .constantFrom(16, 20, 24, 28, 32)
      .chain((size) => fc.uint8Array({ minLength: size, maxLength: size }))
    const agree = (bytes) => {
      const phrase = entropyToMnemonic(bytes)
      expect(phrase).toBe(Mnemonic.entropyToPhrase(bytes))
      expect(mnemonicToEntropy(` ${phrase.toUpperCase()}\n`)).toBe(hexlify(bytes))
      const options = { wordlist: japanese }
      expect(mnemonicToEntropy(entropyToMnemonic(hexlify(bytes), options), options)).toBe(
        hexlify(bytes),
      )
    }
    fc.assert(fc.property(entropy, agree), { seed, numRuns: 30 })
  })

  it('is not the seed, which depends on the passphrase', () => {
    expect(mnemonicToSeed(PHRASE, { passphrase: 'é' })).toBe(
      Mnemonic.fromPhrase(PHRASE, 'é').computeSeed(),
    )
  })
})

it.each(['5e'.repeat(15), `${'5e'.repeat(15)}5g`, '5e'.repeat(65), '5e'.repeat(16).slice(1), null])(
  'refuses %j as a seed or as entropy, without showing it',
  (secret) => {
    for (const read of [hdWalletFromSeed, entropyToMnemonic]) {
      const error = thrownBy(() => read(secret))
      expect(error.code).toBe('keystore.invalid-option')
      expect(shown(error)).not.toContain('5e5e')
    }
  },
)

it('does not take the bytes of a file of hex for the secret itself', () => {
  const digits = '000102030405060708090a0b0c0d0e0f'
  for (const text of [digits, `${digits}\n`, `\ufeff0x${digits.toUpperCase()}\r\n`]) {
    for (const read of [hdWalletFromSeed, entropyToMnemonic]) {
      expect(thrownBy(() => read(Buffer.from(text))).message).toContain('the text of hex')
    }
  }
  const filled = new Uint8Array(32).fill(0x42)
  expect(hdWalletFromSeed(filled).exportXprv()).toBe(HDNodeWallet.fromSeed(filled).extendedKey)
})
