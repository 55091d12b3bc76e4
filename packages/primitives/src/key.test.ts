import { inspect } from 'node:util'
import { loadVectors, seed, thrownBy } from '@ethwright/testkit'
import { SigningKey } from 'ethers'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { checksumAddress } from './address.js'
import { setCryptoBackend } from './backend.js'
import { hexToBytes } from './hex.js'
import { keccak256 } from './keccak.js'
import { privateKeyToAddress, recoverAddress, signHash } from './key.js'
import { publicKeyToAddress } from './public-key.js'
import { ORDER, parseSignature, serializeSignature } from './signature.js'

const word = fc.uint8Array({ minLength: 4 }).map(keccak256)
const key = keccak256('0x01')
const hash = keccak256('0x02')
const address = privateKeyToAddress(key)

describe('a private key', () => {
  const vectors = loadVectors('accounts.json.gz')
  it.skipIf(!vectors)('gives the address in the public vectors', () => {
    for (const vector of vectors) {
      if (vector.privateKey) {
        expect(privateKeyToAddress(vector.privateKey)).toBe(vector.address.toLowerCase())
      }
      expect(checksumAddress(vector.address.toLowerCase())).toBe(vector.address)
    }
  })

  it('is the same with a final newline, without 0x, or as bytes that stay intact', () => {
    const bytes = hexToBytes(key)
    for (const form of [`${key}\r\n`, key.slice(2).toUpperCase(), bytes, bytes]) {
      expect(privateKeyToAddress(form)).toBe(address)
    }
  })

  it.each([
    key.slice(0, -1),
    `${key}zz`,
    ORDER,
    `0x${'0'.repeat(64)}`,
    'zoo '.repeat(12),
    hexToBytes(ORDER),
    new Uint8Array(32),
  ])('is refused without being echoed: %#', (bad) => {
    const error = thrownBy(() => privateKeyToAddress(bad))
    expect(error.code).toBe('key.invalid')
    expect(inspect(error)).not.toContain(`${bad}`.slice(4, 20))
  })

  it('has the address of its public key, compressed or not', () => {
    const { publicKey, compressedPublicKey } = new SigningKey(key)
    expect([publicKey, compressedPublicKey].map(publicKeyToAddress)).toEqual([address, address])
    expect(thrownBy(() => publicKeyToAddress(key)).code).toBe('key.invalid')
  })
})

describe('a signature', () => {
  it('has the bytes that ethers gives, and recovers from every form', () => {
    fc.assert(
      fc.property(word, word, (key, hash) => {
        const theirs = new SigningKey(key).sign(hash)
        const ours = signHash(hash, key)
        expect(ours).toBe(theirs.serialized)
        expect(serializeSignature(ours, { compact: true })).toBe(theirs.compactSerialized)
        const parts = { r: theirs.r, s: theirs.s, yParity: theirs.yParity }
        const forms = [
          ours.toUpperCase(),
          ours.slice(2),
          `${ours.slice(0, -2)}0${theirs.yParity}`,
          hexToBytes(theirs.compactSerialized),
          { r: BigInt(theirs.r), s: BigInt(theirs.s), v: theirs.v },
        ]
        for (const form of forms) expect(parseSignature(form)).toEqual(parts)
        expect(recoverAddress(hash, parts)).toBe(privateKeyToAddress(key))
      }),
      { seed, numRuns: 30 },
    )
  })

  it('with a high s is parsed, but recovers only when that is allowed', () => {
    const { r, s, yParity } = parseSignature(signHash(hash, key))
    const twin = serializeSignature({ r, s: BigInt(ORDER) - BigInt(s), yParity: 1 - yParity })
    expect(thrownBy(() => recoverAddress(hash, twin)).code).toBe('signature.high-s')
    expect(thrownBy(() => serializeSignature(twin, { compact: true })).code).toBe(
      'signature.high-s',
    )
    expect(recoverAddress(hash, twin, { allowHighS: true })).toBe(address)
  })

  it('that is mangled gives another address or a coded error', () => {
    const signature = signHash(hash, key)
    const edit = fc.tuple(fc.integer({ min: 2, max: 129 }), fc.constantFrom(...'0189fx ', ''))
    fc.assert(
      fc.property(edit, ([at, digit]) => {
        fc.pre(signature[at] !== digit)
        let outcome: unknown
        try {
          outcome = recoverAddress(hash, signature.slice(0, at) + digit + signature.slice(at + 1))
        } catch (error) {
          outcome = error.code
        }
        expect(outcome).toMatch(/^(signature\.|0x)/)
        expect(outcome).not.toBe(address)
      }),
      { seed },
    )
  })

  it('is refused when v and yParity disagree', () => {
    const { r, s } = parseSignature(signHash(hash, key))
    expect(thrownBy(() => parseSignature({ r, s, v: 27, yParity: 1 })).code).toBe(
      'signature.invalid',
    )
  })
})

it('uses a backend for what it overrides, until it is reset', ({ onTestFinished }) => {
  onTestFinished(() => setCryptoBackend({}))
  const signature = signHash(hash, key)
  setCryptoBackend({ keccak256: () => new Uint8Array(32) })
  expect(keccak256('0x02')).toBe(`0x${'00'.repeat(32)}`)
  expect(signHash(hash, key)).toBe(signature)
  setCryptoBackend({})
  expect(keccak256('0x02')).toBe(hash)
})
