import {
  hashMessage,
  keccak256,
  keccak256Bytes,
  privateKeyToAddress,
  recoverAddress,
  setCryptoBackend,
  signHash,
} from '@ethwright/primitives'
import { loadVectors, seed } from '@ethwright/testkit'
import { keccak256 as ethersKeccak, SigningKey } from 'ethers'
import fc from 'fast-check'
import { afterEach, describe, expect, it } from 'vitest'
import { installNative } from './index.js'

const ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n
const word = (value) => `0x${value.toString(16).padStart(64, '0')}`
const scalars = fc.bigInt(1n, ORDER - 1n).map(word)
const hashes = fc.bigInt(0n, 2n ** 256n - 1n).map(word)
const accounts = loadVectors('accounts.json.gz')

afterEach(() => setCryptoBackend({}))

/** The results of `job` on the default backend and on the native one. An error is its code. */
async function onBoth(inputs, job) {
  const run = () =>
    inputs.map((input) => {
      try {
        return job(input)
      } catch (error) {
        return error.code ?? error
      }
    })
  setCryptoBackend({})
  const noble = run()
  await installNative({ required: true })
  return { noble, native: run() }
}

describe('keccak256', () => {
  it('agrees at every length around the block size and the reused buffer', async () => {
    const lengths = [...Array(280).keys(), 16_383, 16_384, 16_385, 100_000]
    const inputs = lengths.map((length) => Uint8Array.from({ length }, (_, i) => i * 7 + length))
    const { noble, native } = await onBoth(inputs, keccak256)
    expect(native).toEqual(noble)
    expect(native).toEqual(inputs.map((bytes) => ethersKeccak(bytes)))
  })

  it('agrees on views into larger buffers, and leaves them unchanged', async () => {
    const whole = Buffer.from(fc.sample(fc.uint8Array({ minLength: 400 }), { seed })[0])
    const before = Buffer.from(whole)
    const views = fc
      .sample(fc.tuple(fc.nat(200), fc.nat(200)), { seed, numRuns: 300 })
      .map(([start, length]) => whole.subarray(start, start + length))
    const { noble, native } = await onBoth(views, keccak256)
    expect(native).toEqual(noble)
    expect(whole).toEqual(before)
  })

  it('gives each digest its own array', async () => {
    const { noble, native } = await onBoth(['0x01', '0x02', '0x03'], keccak256Bytes)
    expect(native).toEqual(noble)
  })

  it('agrees on messages', async () => {
    const messages = fc.sample(fc.string({ unit: 'grapheme' }), { seed, numRuns: 200 })
    const { noble, native } = await onBoth(messages, (message) => hashMessage(message))
    expect(native).toEqual(noble)
  })
})

describe('secp256k1', () => {
  it('signs with the bytes of the default and of ethers', async () => {
    const inputs = fc.sample(fc.tuple(hashes, scalars), { seed, numRuns: 200 })
    const { noble, native } = await onBoth(inputs, ([hash, key]) => signHash(hash, key))
    expect(native).toEqual(noble)
    expect(native).toEqual(inputs.map(([hash, key]) => new SigningKey(key).sign(hash).serialized))
  })

  it('signs and recovers hashes at zero and past the order with the same bytes', async () => {
    const key = word(7n)
    const edges = [0n, 1n, 0xffn << 248n, ORDER - 1n, ORDER, ORDER + 1n, 2n ** 256n - 1n].map(word)
    const { noble, native } = await onBoth(edges, (hash) => {
      const signature = signHash(hash, key)
      return [signature, recoverAddress(hash, signature)]
    })
    expect(native).toEqual(noble)
    expect(native.map(([, address]) => address)).toEqual(edges.map(() => privateKeyToAddress(key)))
  })

  it('recovers the same address from any signature, or refuses it with the same code', async () => {
    const signatures = fc.record({ r: scalars, s: scalars, yParity: fc.constantFrom(0, 1) })
    const inputs = fc.sample(fc.tuple(hashes, signatures, fc.boolean()), { seed, numRuns: 400 })
    const { noble, native } = await onBoth(inputs, ([hash, signature, allowHighS]) =>
      recoverAddress(hash, signature, { allowHighS }),
    )
    expect(native).toEqual(noble)
    expect(new Set(native.map((result) => result.replace(/^0x.*/, 'address')))).toEqual(
      new Set(['address', 'signature.invalid', 'signature.high-s']),
    )
  })

  it('refuses a signature that recovers to the point at infinity', async () => {
    // With R as the generator and s equal to the hash, sR - hG is zero.
    const r = '0x79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798'
    const both = await onBoth([word(5n)], (s) => recoverAddress(s, { r, s, yParity: 0 }))
    expect(both).toEqual({ noble: ['signature.invalid'], native: ['signature.invalid'] })
  })

  it.skipIf(!accounts)('passes the public account vectors', async () => {
    const both = await onBoth(accounts, ({ privateKey }) => privateKeyToAddress(privateKey))
    const expected = accounts.map(({ address }) => address.toLowerCase())
    expect(both).toEqual({ noble: expected, native: expected })
  })
})
