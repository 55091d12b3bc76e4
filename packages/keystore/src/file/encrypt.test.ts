import { readFileSync } from 'node:fs'
import { rejectionOf, seed } from '@ethwright/testkit'
import { decryptKeystoreJson, encryptKeystoreJson, getBytes, Mnemonic, Wallet } from 'ethers'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { changeKeystorePassword, decryptKeystore, encryptKeystore } from '../index.js'
import { address, buildKeystore, cheap, fieldPaths, key, phrase } from './build.fixture.js'

const hex = (bytes) => expect.stringMatching(new RegExp(`^[0-9a-f]{${bytes * 2}}$`))
const uuid = expect.stringMatching(
  /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/,
)

describe('encryptKeystore', () => {
  it("writes geth's layout at geth's standard cost, which ethers opens", async () => {
    const text = await encryptKeystore(key, 'secret')
    expect(JSON.parse(text)).toEqual({
      address: address.slice(2),
      crypto: {
        cipher: 'aes-128-ctr',
        ciphertext: hex(32),
        cipherparams: { iv: hex(16) },
        kdf: 'scrypt',
        kdfparams: { dklen: 32, n: 262144, p: 1, r: 8, salt: hex(32) },
        mac: hex(32),
      },
      id: uuid,
      version: 3,
    })
    expect((await decryptKeystoreJson(text, 'secret')).privateKey).toBe(key)
  })

  it('round-trips any key and password, here and through ethers', async () => {
    const keys = fc.bigInt(1n, 2n ** 255n).map((n) => `0x${n.toString(16).padStart(64, '0')}`)
    const property = fc.asyncProperty(
      keys,
      fc.string({ unit: 'grapheme' }),
      async (key, password) => {
        const ours = await encryptKeystore(key, password, cheap)
        const theirs = await encryptKeystoreJson(new Wallet(key), password, cheap)
        expect(await decryptKeystore(ours, password)).toBe(key)
        expect(await decryptKeystore(theirs, password)).toBe(key)
        expect((await decryptKeystoreJson(ours, Buffer.from(password))).privateKey).toBe(key)
      },
    )
    await fc.assert(property, { seed, numRuns: 40 })
  })

  it('never repeats a salt, IV or id', async () => {
    const files = await Promise.all([1, 2].map(() => encryptKeystore(key, 'secret', cheap)))
    const parts = files
      .map((text) => JSON.parse(text))
      .flatMap(({ id, crypto }) => [id, crypto.cipherparams.iv, crypto.kdfparams.salt])
    expect(new Set(parts).size).toBe(6)
  })

  it('encrypts the bytes that were passed, even if the caller then wipes them', async () => {
    const [bytes, password] = [getBytes(key), Buffer.from('secret')]
    const writing = encryptKeystore(bytes, password, cheap)
    bytes.fill(0)
    password.fill(0)
    expect(await decryptKeystore(await writing, 'secret')).toBe(key)
  })

  it.each([
    ['keystore.invalid-option', undefined, cheap],
    ['keystore.invalid-option', 'a', { scrypt: { N: 1000 } }],
    ['keystore.invalid-option', 'a', { scrypt: { n: 1024 } }],
    ['keystore.invalid-option', 'a', { scrypt: { p: 0 } }],
    ['keystore.invalid-option', 'a', { scrypt: { r: 1 } }],
    ['keystore.invalid-option', 'a', { kdf: 'pbkdf2' }],
    ['keystore.limit', 'a', { scrypt: { N: 2 ** 24 } }],
    ['text.invalid', '\ud800', cheap],
  ])('gives %s for the password %j with %j', async (code, password, options) => {
    expect((await rejectionOf(encryptKeystore(key, password, options))).code).toBe(code)
  })

  it('opens the frozen file, and still writes its fields', async () => {
    const frozen = readFileSync(new URL('../../fixtures/keystore-v3.json', import.meta.url), 'utf8')
    expect(await decryptKeystore(frozen, 'fixture')).toBe(key)
    const fresh = await encryptKeystore(key, 'fixture', cheap)
    expect(fieldPaths(JSON.parse(fresh))).toEqual(fieldPaths(JSON.parse(frozen)))
  })
})

describe('changeKeystorePassword', () => {
  it('makes the new password work and the old one fail', async () => {
    const changed = await changeKeystorePassword(buildKeystore(), 'secret', 'new', cheap)
    expect((await decryptKeystoreJson(changed, 'new')).privateKey).toBe(key)
    expect((await rejectionOf(decryptKeystore(changed, 'secret'))).code).toBe(
      'keystore.wrong-password',
    )
  })

  it("keeps the id and other tools' fields, and drops the old ciphertext", async () => {
    const { crypto } = buildKeystore({ cipher: 'aes-128-cbc', kdf: 'pbkdf2' })
    const kept = { id: '01234567-8901-4345-a789-012345678901', name: 'Savings', meta: { a: 1 } }
    const old = { Crypto: crypto, version: 3, ...kept }
    expect(JSON.parse(await changeKeystorePassword(old, 'secret', 'new', cheap))).toEqual({
      ...kept,
      address: address.slice(2),
      crypto: expect.objectContaining({ cipher: 'aes-128-ctr', kdf: 'scrypt' }),
      version: 3,
    })
  })

  it('carries over the phrase that ethers stores beside the key', async () => {
    const wallet = Wallet.fromPhrase(phrase)
    const { entropy } = Mnemonic.fromPhrase(phrase)
    const account = {
      address: wallet.address,
      privateKey: wallet.privateKey,
      mnemonic: { entropy },
    }
    const theirs = await encryptKeystoreJson(account, 'secret', cheap)
    const changed = await changeKeystorePassword(theirs, 'secret', 'new', cheap)
    expect((await decryptKeystoreJson(changed, 'new')).mnemonic.entropy).toBe(entropy)
  })

  it('needs the right password, and a file whose key matches its address', async () => {
    const altered = { ...buildKeystore(), address: '11'.repeat(20) }
    const codes = await Promise.all(
      [
        changeKeystorePassword(buildKeystore(), 'wrong', 'new', cheap),
        changeKeystorePassword(altered, 'secret', 'new', cheap),
        changeKeystorePassword(buildKeystore(), 'secret', undefined, cheap),
      ].map(async (change) => (await rejectionOf(change)).code),
    )
    expect(codes).toEqual([
      'keystore.wrong-password',
      'keystore.address-mismatch',
      'keystore.invalid-option',
    ])
  })
})
