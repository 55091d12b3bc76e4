import * as crypto from 'node:crypto'
import { seed } from '@ethwright/testkit'
import fc from 'fast-check'
import { beforeEach, expect, it, vi } from 'vitest'
import { phrase } from '../file/build.fixture.js'
import { changeKeystorePassword, decryptKeystore, encryptKeystore } from '../index.js'
import * as portablePhrase from './phrase.js'
import { stretchPhrase } from './phrase-node.js'
import * as portable from './scrypt.js'
import { scrypt } from './scrypt-node.js'

vi.mock('node:crypto', async (original) => {
  const real = await original()
  const { scrypt, pbkdf2Sync, getFips } = real
  return { ...real, scrypt: vi.fn(scrypt), pbkdf2Sync: vi.fn(pbkdf2Sync), getFips: vi.fn(getFips) }
})
// The package's own name for it leads to `dist`, which does not see the spies.
vi.mock('#scrypt', () => import('./scrypt-node.js'))

beforeEach(() => {
  vi.resetAllMocks()
})

const sizes = { dkLen: 64, maxmem: 2 ** 31 }
const bytes = Uint8Array.of(1)

it("gives noble's key by Node's scrypt, for any password, salt and cost", async () => {
  const cost = fc.record({
    N: fc.constantFrom(2, 4, 64),
    r: fc.integer({ min: 1, max: 9 }),
    p: fc.integer({ min: 1, max: 9 }),
  })
  const agrees = fc.asyncProperty(fc.uint8Array(), fc.uint8Array(), cost, async (a, b, cost) => {
    const job = { ...cost, ...sizes }
    expect(await scrypt(a, b, job)).toStrictEqual(await portable.scrypt(a, b, job))
  })
  const empty = new Uint8Array()
  await fc.assert(agrees, {
    seed,
    numRuns: 40,
    examples: [[empty, empty, { N: 2, r: 1, p: 1024 }]],
  })
  expect(crypto.scrypt).toHaveBeenCalledTimes(40)
})

it.each([
  [2 ** 15, 1],
  [2 ** 16, 0],
])('asks OpenSSL only for what it takes: with r of 1 and N of %i, %i times', async (N, calls) => {
  const job = { N, r: 1, p: 1, ...sizes }
  expect(await scrypt(bytes, bytes, job)).toEqual(await portable.scrypt(bytes, bytes, job))
  expect(crypto.scrypt).toHaveBeenCalledTimes(calls)
})

it.each([
  ['nothing', {}, 4],
  ['a signal', { signal: new AbortController().signal }, 0],
  ['onProgress', { onProgress() {} }, 0],
])("uses Node's scrypt only where nobody watches, given %s", async (_, options, calls) => {
  const key = `0x${'11'.repeat(32)}`
  const writing = { ...options, scrypt: { N: 4 } }
  const file = await encryptKeystore(key, 'a', writing)
  const changed = await changeKeystorePassword(file, 'a', 'b', writing)
  expect(await decryptKeystore(changed, 'b', options)).toBe(key)
  expect(crypto.scrypt).toHaveBeenCalledTimes(calls)
})

it("gives scure's seed by Node's PBKDF2, for any passphrase", () => {
  const agrees = fc.property(fc.string({ unit: 'grapheme' }), (passphrase) => {
    const expected = portablePhrase.stretchPhrase(phrase, passphrase)
    expect(stretchPhrase(phrase, passphrase)).toStrictEqual(expected)
  })
  fc.assert(agrees, { seed, numRuns: 12, examples: [[''], ['é㍍'], ['\u0301\0 ']] })
  expect(crypto.pbkdf2Sync).toHaveBeenCalledTimes(12)
})

it('leaves OpenSSL alone in FIPS mode', async () => {
  crypto.getFips.mockReturnValue(1)
  expect(stretchPhrase(phrase)).toHaveLength(64)
  expect(await scrypt(bytes, bytes, { N: 2, r: 1, p: 1, ...sizes })).toHaveLength(64)
  expect(crypto.pbkdf2Sync).not.toHaveBeenCalled()
  expect(crypto.scrypt).not.toHaveBeenCalled()
})

it("takes only one of Node's threads, and goes on after a failure", async () => {
  const job = { N: 2, r: 1, p: 1, ...sizes }
  const started = new Promise((resolve) => {
    crypto.scrypt.mockImplementationOnce((...given) => resolve(given.at(-1)))
  })
  const outcomes = Promise.allSettled([1, 2, 3].map(() => scrypt(bytes, bytes, job)))
  const finish = await started
  expect(crypto.scrypt).toHaveBeenCalledTimes(1)
  finish(new Error('out of memory'))
  expect((await outcomes).map(({ status }) => status)).toEqual([
    'rejected',
    'fulfilled',
    'fulfilled',
  ])
})
