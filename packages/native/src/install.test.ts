import { execFile } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { runInNewContext } from 'node:vm'
import { keccak256, setCryptoBackend, signHash } from '@ethwright/primitives'
import { build } from 'esbuild'
import { id, SigningKey } from 'ethers'
import { afterEach, expect, it, vi } from 'vitest'
import { installNative } from './index.js'

const folder = fileURLToPath(new URL('..', import.meta.url))
const require = createRequire(import.meta.url)
const key = id('key')
const signature = new SigningKey(key).sign(id('hello')).serialized

const program = `
  import { installNative } from '@ethwright/native'
  import { keccak256, signHash } from '@ethwright/primitives'
  installNative().then(async (report) => {
    const signature = signHash(keccak256('0x68656c6c6f'), '${key}')
    const code = await installNative({ required: true }).catch((error) => error.code)
    console.log(JSON.stringify({ report, signature, code }))
  })
`

async function runInNode(...flags) {
  const args = [...flags, '--input-type=module', '--eval', program]
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: folder })
  return JSON.parse(stdout)
}

afterEach(() => {
  vi.restoreAllMocks()
  setCryptoBackend({})
})

it('installs both engines in Node, and says so', async () => {
  const report = { keccak256: 'hash-wasm', secp256k1: 'libsecp256k1', skipped: [] }
  expect(await runInNode()).toEqual({ report, signature, code: report })
})

it('routes signing through the binding until the default is restored', async () => {
  const sign = vi.spyOn(require('secp256k1/bindings.js'), 'ecdsaSign')
  await installNative()
  sign.mockClear()
  signHash(id('hello'), key)
  setCryptoBackend({})
  signHash(id('hello'), key)
  expect(sign).toHaveBeenCalledTimes(1)
})

it('stays on noble, not on the slow fallback, when the binding cannot load', async () => {
  const skipped = [{ engine: 'libsecp256k1', reason: expect.stringMatching(/addon/i) }]
  expect(await runInNode('--no-addons')).toEqual({
    report: { keccak256: 'hash-wasm', secp256k1: 'noble', skipped },
    signature,
    code: 'native.unavailable',
  })
})

it('installs the binding alone where there is no WebAssembly', async () => {
  const skipped = [{ engine: 'hash-wasm', reason: expect.stringContaining('WebAssembly') }]
  expect(await runInNode('--import=data:text/javascript,delete globalThis.WebAssembly')).toEqual({
    report: { keccak256: 'noble', secp256k1: 'libsecp256k1', skipped },
    signature,
    code: 'native.unavailable',
  })
})

it('leaves out an engine that miscomputes', async () => {
  vi.spyOn(require('secp256k1/bindings.js'), 'ecdsaRecover').mockImplementation((...args) =>
    args[4].fill(1),
  )
  const { secp256k1, skipped } = await installNative()
  expect(secp256k1).toBe('noble')
  expect(skipped).toEqual([{ engine: 'libsecp256k1', reason: expect.stringMatching(/self-test/) }])
})

it('installs nothing when a required engine is missing', async () => {
  vi.spyOn(require('secp256k1/bindings.js'), 'contextRandomize').mockImplementation(() => {
    throw new Error('broken')
  })
  setCryptoBackend({ keccak256: () => new Uint8Array(32) })
  await expect(installNative({ required: true })).rejects.toMatchObject({
    code: 'native.unavailable',
    details: { skipped: [{ engine: 'libsecp256k1', reason: 'broken' }] },
  })
  expect(BigInt(keccak256('0x'))).toBe(0n)
})

it('bundles for a browser without the binding, and installs hash-wasm there', async () => {
  const { outputFiles, metafile } = await build({
    stdin: { contents: program, resolveDir: folder },
    bundle: true,
    platform: 'browser',
    write: false,
    metafile: true,
  })
  expect(Object.keys(metafile.inputs).join()).not.toMatch(/elliptic|node-gyp-build/)
  const printed = await new Promise((log) => {
    runInNewContext(outputFiles[0].text, { console: { log }, TextDecoder, TextEncoder, crypto })
  })
  expect(JSON.parse(printed)).toMatchObject({
    report: { keccak256: 'hash-wasm', secp256k1: 'noble', skipped: [{ engine: 'libsecp256k1' }] },
    signature,
    code: 'native.unavailable',
  })
})
