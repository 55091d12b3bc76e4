import { createCipheriv, pbkdf2Sync } from 'node:crypto'
import { inspect } from 'node:util'
import { isError } from '@ethwright/primitives'
import { loadVectors, rejectionOf, seed } from '@ethwright/testkit'
import { computeAddress, decryptCrowdsaleJson, getBytes, id, toUtf8String } from 'ethers'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  changeKeystorePassword,
  decryptKeystore,
  keystoreAddresses,
  keystoreSigner,
} from '../index.js'
import { address, buildKeystore, cheap, fieldPaths, key, withField } from './build.fixture.js'

const vectors = loadVectors('keystores.json.gz')
const web3swift = loadVectors('web3swift-keystores.json')
const file = buildKeystore()
const text = JSON.stringify(file, null, 2)
const failure = (input, password = 'secret', options = undefined) =>
  rejectionOf(decryptKeystore(input, password, options))

describe('public vectors', () => {
  it.skipIf(!vectors)('opens every keystore', async () => {
    for (const { content, password, address, name } of vectors) {
      const signer = await keystoreSigner(content, toUtf8String(password))
      expect(signer.address, name).toBe(address.toLowerCase())
    }
  })

  it.skipIf(!web3swift)("opens web3swift's single-key file", async () => {
    expect(await decryptKeystore(web3swift.v3, web3swift.password)).toBe(web3swift.v3PrivateKey)
  })
})

describe('files as people have them', () => {
  const { crypto } = file
  const prefixed = text.replace(/"([0-9a-f]{32,})"/g, '"0x$1"')
  it.each([
    ['Crypto in place of crypto', text.replace('"crypto"', '"Crypto"')],
    ['an uppercase N', text.replace('"n"', '"N"')],
    ['a byte-order mark', `\ufeff${text}`],
    ['a byte-order mark, as bytes', Buffer.from(`\ufeff${text}`)],
    ['UTF-16 and CRLF', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}\r\n`, 'utf16le')],
    ['no address', { crypto, version: 3 }],
    ['a null address', { ...file, address: null }],
    ['0x before its hex', prefixed],
    ['uppercase hex', text.replace(/"[0-9a-f]{32,}"/g, (hex) => hex.toUpperCase())],
    ['numbers as strings', text.replace(/: (\d+)/g, ': "$1"')],
    ['a second round of JSON.stringify', JSON.stringify(text)],
    ['a dklen of 64', withField(file, 'crypto.kdfparams.dklen', 64)],
    ['PBKDF2', buildKeystore({ kdf: 'pbkdf2' })],
    ['CBC without padding', buildKeystore({ cipher: 'aes-128-cbc' })],
    ['CBC with padding', buildKeystore({ cipher: 'aes-128-cbc', padded: true })],
    [
      'version 1',
      { ...buildKeystore({ cipher: 'aes-128-cbc', padded: true, version1: true }), version: '1' },
    ],
    ['a sign byte before the key', buildKeystore({ plaintext: getBytes(`0x00${key.slice(2)}`) })],
  ])('opens one with %s', async (_, input) => {
    expect(await decryptKeystore(input, 'secret')).toBe(key)
  })

  it.each([
    [30, {}],
    [31, {}],
    [31, { cipher: 'aes-128-cbc', padded: true }],
  ])('brings a key stored as %i bytes to 32 (%j)', async (size, options) => {
    const whole = `0x${key.slice(-2 * size).padStart(64, '0')}`
    const short = buildKeystore({ ...options, plaintext: getBytes(whole).slice(-size) })
    const stated = { ...short, address: computeAddress(whole) }
    expect(await decryptKeystore(stated, 'secret')).toBe(whole)
    expect((await failure(short)).code).toBe('keystore.address-mismatch')
  })

  it('does not take the last byte of an unpadded CBC key for padding', async () => {
    const endsInOne = `${key.slice(0, -2)}01`
    const { crypto } = buildKeystore({ cipher: 'aes-128-cbc', plaintext: getBytes(endsInOne) })
    expect(await decryptKeystore({ crypto, version: 3 }, 'secret')).toBe(endsInOne)
  })

  it("opens the specification's example, whose N=262144, r=1, p=8 Node's scrypt refuses", async () => {
    const crypto = {
      cipher: 'aes-128-ctr',
      cipherparams: { iv: '83dbcc02d8ccb40e466191a123791e0e' },
      ciphertext: 'd172bf743a674da9cdad04534d56926ef8358534d458fffccd4e6ad2fbde479c',
      kdf: 'scrypt',
      kdfparams: {
        dklen: 32,
        n: 262144,
        r: 1,
        p: 8,
        salt: 'ab0c7876052600dd703518d6fc3fe8984592145b591fc8fb5c6d43190334ba19',
      },
      mac: '2103ac29920d71da29f15d75b4a16dbe95cfd7ff8faea1056c33131d846e3097',
    }
    expect(await decryptKeystore({ crypto, version: 3 }, 'testpassword')).toBe(
      '0x7a28b5ba57c53603b0b07b56bba752f7784bf506fa95edc395f5cf6c7514fe9d',
    )
  })

  it('opens a presale wallet as ethers does, and converts it on a change of password', async () => {
    const iv = Buffer.alloc(16, 3)
    const aes = createCipheriv(
      'aes-128-cbc',
      pbkdf2Sync('secret', 'secret', 2000, 16, 'sha256'),
      iv,
    )
    const encseed = Buffer.concat([iv, aes.update('a seed'), aes.final()]).toString('hex')
    const presale = JSON.stringify({ encseed, ethaddr: computeAddress(id('a seed')).slice(2) })
    const { privateKey } = decryptCrowdsaleJson(presale, 'secret')
    expect(await decryptKeystore(presale, 'secret')).toBe(privateKey)
    expect((await failure(presale, 'other')).code).toBe('keystore.wrong-password')
    const converted = await changeKeystorePassword(presale, 'secret', 'new', cheap)
    expect(await decryptKeystore(converted, 'new')).toBe(privateKey)
  })
})

describe('passwords', () => {
  const typed = 'pa\u0301ß－é'
  it.each(['NFC', 'NFD', 'NFKC', 'NFKD'])(
    'opens a file written under the %s form',
    async (form) => {
      expect(await decryptKeystore(buildKeystore({ password: typed.normalize(form) }), typed)).toBe(
        key,
      )
    },
  )

  it.each([typed, '', Uint8Array.of(0xff, 0, 0xe9)])('takes %j as it is', async (password) => {
    expect(await decryptKeystore(buildKeystore({ password }), password)).toBe(key)
    expect(await decryptKeystore(buildKeystore({ password, kdf: 'pbkdf2' }), password)).toBe(key)
  })

  it("copies bytes at once and leaves the caller's unchanged", async () => {
    const [kept, wiped] = [Buffer.from('secret'), Buffer.from('secret')]
    const opening = [decryptKeystore(file, kept), decryptKeystore(file, wiped)]
    wiped.fill(0)
    expect(await Promise.all(opening)).toEqual([key, key])
    expect(kept.toString()).toBe('secret')
  })

  it('reports a wrong one without showing it', async () => {
    const error = await failure(file, 'hunter2')
    expect(error.code).toBe('keystore.wrong-password')
    expect(inspect(error)).not.toContain('hunter2')
  })

  it('points out a line end', async () => {
    expect((await failure(file, 'secret\n')).message).toContain('line end')
  })

  it.each([null, 1234])('refuses %j rather than coerce it', async (password) => {
    const error = await failure(file, password)
    expect(error).toMatchObject({
      code: 'keystore.invalid-option',
      details: { option: 'password' },
    })
    expect(error.message).not.toContain('1234')
  })
})

describe('files that cannot be opened', () => {
  it.each([
    ['crypto.cipherparams.iv', '03'.repeat(16)],
    ['crypto.cipher', 'aes-128-cbc'],
    ['address', '11'.repeat(20)],
  ])('notices a changed %s, which the MAC does not cover', async (path, value) => {
    expect((await failure(withField(file, path, value))).code).toBe('keystore.address-mismatch')
  })

  it.each([
    ['keystore.invalid', 'version', undefined],
    ['keystore.invalid', 'address', 'abcd'],
    ['keystore.invalid', 'crypto.mac', undefined],
    ['keystore.invalid', 'crypto.mac', 'abcd'],
    ['keystore.invalid', 'crypto.ciphertext', 'xyz'],
    ['keystore.invalid', 'crypto.ciphertext', '00'.repeat(16)],
    ['keystore.invalid', 'crypto.cipherparams.iv', '00'],
    ['keystore.invalid', 'crypto.kdfparams', 'scrypt'],
    ['keystore.invalid', 'crypto.kdfparams.n', 1000],
    ['keystore.invalid', 'crypto.kdfparams.n', 1],
    ['keystore.invalid', 'crypto.kdfparams.r', 0],
    ['keystore.invalid', 'crypto.kdfparams.p', 1.5],
    ['keystore.invalid', 'crypto.kdfparams.dklen', 16],
    ['keystore.unsupported', 'version', 2],
    ['keystore.unsupported', 'crypto.cipher', 'aes-256-gcm'],
    ['keystore.unsupported', 'crypto.kdf', 'argon2id'],
  ])('gives %s when %s is %j', async (code, field, value) => {
    expect(await failure(withField(file, field, value))).toMatchObject({ code, details: { field } })
  })

  it('names an unsupported PBKDF2 hash', async () => {
    const sha1 = withField(buildKeystore({ kdf: 'pbkdf2' }), 'crypto.kdfparams.prf', 'hmac-sha1')
    expect(await failure(sha1)).toMatchObject({
      code: 'keystore.unsupported',
      message: expect.stringContaining('hmac-sha1'),
    })
  })

  it('refuses a plaintext that is no key', async () => {
    const zero = buildKeystore({ plaintext: new Uint8Array(32) })
    expect((await failure(zero)).code).toBe('keystore.invalid')
  })

  it.each([
    [
      'keystore.unsupported',
      'EIP-2335',
      { version: 4, crypto: { kdf: {}, checksum: {}, cipher: {} } },
    ],
    ['keystore.unsupported', 'vault', { data: 'AA==', iv: 'AA==', salt: 'AA==' }],
    ['keystore.invalid', 'not its path', './keys/me.json'],
    ['keystore.invalid', 'bare key', key],
    ['keystore.invalid', 'no "crypto"', { privateKey: key }],
    ['keystore.invalid', 'not a JSON object', [file]],
    ['file.invalid', 'empty', ''],
    ['file.invalid-json', 'line', text.slice(0, -20)],
    ['file.invalid-json', 'line', Buffer.from(key)],
  ])('gives %s and says "%s"', async (code, words, input) => {
    const error = await failure(input)
    expect(error).toMatchObject({ code, message: expect.stringContaining(words) })
    expect(inspect(error)).not.toContain(key.slice(2, 12))
  })

  it('gives the key or a coded error, whatever a field holds', async () => {
    const fields = fc.constantFrom(...fieldPaths(file))
    // Whole numbers stay small here, as a valid high cost would only be slow.
    const values = fc.oneof(
      fc.jsonValue({ maxDepth: 1 }),
      fc.nat(64),
      fc.stringMatching(/^[0-9a-f]*$/),
    )
    const property = fc.asyncProperty(fields, values, async (path, value) => {
      fc.pre(typeof value === 'object' || !(Number(value) > 64 && Number(value) < 2 ** 24))
      const result = await decryptKeystore(withField(file, path, value), 'secret').catch((e) => e)
      expect(result === key || isError(result)).toBe(true)
    })
    await fc.assert(property, { seed, numRuns: 500 })
  })

  it('gives the key or a coded error, whatever byte is changed', async () => {
    const property = fc.asyncProperty(fc.nat(text.length - 1), fc.nat(255), async (at, byte) => {
      const mangled = Buffer.from(text).fill(byte, at, at + 1)
      const result = await decryptKeystore(mangled, 'secret').catch((error) => error)
      expect(result === key || isError(result)).toBe(true)
    })
    await fc.assert(property, { seed, numRuns: 500 })
  })
})

describe('choosing by address', () => {
  const other = `0x${'11'.repeat(20)}`
  const anonymous = { crypto: file.crypto, version: 3 }

  it.each([file, anonymous])('holds a file to the address that is asked for', async (input) => {
    expect(await decryptKeystore(input, 'secret', { address })).toBe(key)
    expect(await failure(input, 'secret', { address: other })).toMatchObject({
      code: 'keystore.account-not-found',
      details: { addresses: [address] },
    })
  })

  it('lists the stated address without the password', () => {
    expect([keystoreAddresses(text), keystoreAddresses(anonymous)]).toEqual([[address], []])
  })
})
