import { rejectionOf } from '@ethwright/testkit'
import { afterEach, expect, it, vi } from 'vitest'
import { changeKeystorePassword, decryptKeystore, encryptKeystore } from '../index.js'
import { buildKeystore, cheap, key, withField } from './build.fixture.js'
import { newKdf } from './kdf.js'

const file = buildKeystore()
const pbkdf2File = buildKeystore({ kdf: 'pbkdf2' })
const withCost = (base, cost) =>
  withField(base, 'crypto.kdfparams', { ...base.crypto.kdfparams, ...cost })

afterEach(() => vi.unstubAllGlobals())

it.each([
  [file, { n: 2 ** 21, r: 8 }],
  [file, { n: 2 ** 18, r: 8, p: 9 }],
  [file, { n: 2, r: 1, p: 2 ** 20 }],
  [file, { n: 2 ** 32 }],
  [file, { n: 2n ** 200n }],
  [pbkdf2File, { c: 10_000_001 }],
])('refuses a cost past the limit before any work (%#)', async (base, cost) => {
  const onProgress = vi.fn()
  const error = await rejectionOf(decryptKeystore(withCost(base, cost), 'secret', { onProgress }))
  expect(error.code).toBe('keystore.limit')
  expect(onProgress).not.toHaveBeenCalled()
})

const middling = { scrypt: { N: 1024 } }
it.each([
  ['encrypting', (options) => encryptKeystore(key, 'a', { ...middling, ...options })],
  ['PBKDF2', (options) => decryptKeystore(pbkdf2File, 'secret', options)],
  [
    'a password that matches at once',
    (options) => decryptKeystore(buildKeystore({ password: 'é' }), 'é', options),
  ],
  [
    'a password that matches later',
    (options) => decryptKeystore(buildKeystore({ password: 'e\u0301' }), 'é', options),
  ],
  [
    'changing a password',
    (options) => changeKeystorePassword(file, 'secret', 'b', { ...cheap, ...options }),
  ],
])('reports progress that rises from 0 to 1 for %s', async (_, run) => {
  const seen = []
  await run({ onProgress: (done) => seen.push(done) })
  expect(seen).toEqual(seen.toSorted((a, b) => a - b))
  expect([seen[0], seen.indexOf(1)]).toEqual([0, seen.length - 1])
  expect(seen.length).toBeLessThan(210)
})

it('lets timers run during scrypt, and stops working when one aborts', async () => {
  const controller = new AbortController()
  const seen = []
  const options = { signal: controller.signal, onProgress: (done) => seen.push(done) }
  const opening = decryptKeystore(withCost(file, { n: 2 ** 15, r: 8, p: 64 }), 'secret', options)
  setTimeout(() => controller.abort('enough'))
  expect(await rejectionOf(opening)).toMatchObject({ code: 'signal.aborted', cause: 'enough' })
  expect(seen.at(-1)).toBeLessThan(0.5)
})

it('stops waiting for PBKDF2 on an abort', async () => {
  const controller = new AbortController()
  const opening = decryptKeystore(pbkdf2File, 'secret', { signal: controller.signal })
  controller.abort()
  expect((await rejectionOf(opening)).code).toBe('signal.aborted')
})

it('does no work under a signal that is already aborted', async () => {
  const options = { signal: AbortSignal.abort(), onProgress: vi.fn() }
  expect((await rejectionOf(encryptKeystore(key, 'a', options))).code).toBe('signal.aborted')
  expect(options.onProgress).not.toHaveBeenCalled()
})

it('works on a page that has no WebCrypto beyond random values', async () => {
  vi.stubGlobal('crypto', { getRandomValues: crypto.getRandomValues.bind(crypto) })
  const changed = await changeKeystorePassword(pbkdf2File, 'secret', 'new', cheap)
  expect(await decryptKeystore(changed, 'new')).toBe(key)
})

it('raises a low cost to the standard for a new password, and keeps a higher one', () => {
  const stored = (N) => ({ name: 'scrypt', salt: new Uint8Array(32), N, r: 8, p: 1 })
  expect(newKdf(undefined, stored(4096)).N).toBe(2 ** 18)
  expect(newKdf(undefined, stored(2 ** 20)).N).toBe(2 ** 20)
  expect(newKdf(undefined, stored(2 ** 20)).salt).not.toEqual(new Uint8Array(32))
  expect(newKdf({ N: 1024 }, stored(2 ** 20)).N).toBe(1024)
})
