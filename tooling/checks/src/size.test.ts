import { asPage, buildPage, loadedAtFirst, PROGRAMS, pageSize } from '@ethwright/bench/sizes'
import { buildSync } from 'esbuild'
import { expect, it } from 'vitest'
import { consumer, entries, packages } from './workspace.fixture.js'

const build = (contents, options) =>
  buildSync({
    stdin: { contents, resolveDir: consumer },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'silent',
    ...options,
  })

const bundle = (contents, options) => build(contents, options).outputFiles[0].text

it.for(entries)(
  'leaves no code of $specifier when nothing of it is used',
  ({ specifier, nodeOnly }) => {
    const options = { platform: nodeOnly ? 'node' : 'browser' }
    expect(bundle(`import * as all from '${specifier}'`, options)).toBe('')
  },
)

it.for(entries.filter(({ nodeOnly }) => !nodeOnly))(
  'bundles all of $specifier for browsers',
  ({ specifier }) => {
    expect(bundle(`export * from '${specifier}'`, { platform: 'browser' })).toContain('export{')
  },
)

// These are over their goals, for the reasons that docs/performance.md gives. They are held where
// they are, so that the gap cannot widen unseen.
const HELD_AT = {
  'size-client': 7050,
  'size-read': 18_100,
  'size-write': 59_500,
  'size-wallet': 48_700,
}

// Loading code late must not hide its growth.
const HELD_IN_ALL = { 'size-write': 70_500, 'size-wallet': 73_600 }

it.for(Object.entries(PROGRAMS))('keeps %s within its cap', async ([name, { goal, sources }]) => {
  const { atFirst, inAll } = await pageSize(asPage(sources.ethwright))
  const cap = HELD_AT[name] ?? goal
  expect(atFirst).toBeLessThanOrEqual(cap)
  expect(inAll).toBeLessThanOrEqual(HELD_IN_ALL[name] ?? cap)
})

it('gives a page that signs and hashes one copy of each noble package', () => {
  const contents = "export * from '@ethwright/primitives'"
  const { inputs } = build(contents, { platform: 'browser', metafile: true }).metafile
  const folders = Object.keys(inputs).flatMap((file) => /^.*@noble\/\w+/.exec(file) ?? [])
  const names = [...new Set(folders)].map((folder) => folder.split('/').at(-1))
  expect(names.sort()).toEqual(['curves', 'hashes'])
})

it('loads neither the curve nor the nonce queue at first, to write through a wallet', async () => {
  const files = await buildPage(asPage(PROGRAMS['size-wallet'].sources.ethwright))
  const found = (among) =>
    ['secp256k1.js', 'send/submit.js'].filter((name) =>
      among.some(({ moduleIds }) => moduleIds.some((id) => id.endsWith(name))),
    )
  expect(found(files)).toHaveLength(2)
  expect(found(loadedAtFirst(files))).toEqual([])
})

// One of each package's smallest functions, and a cap on its minified bytes. A table or a module
// that stayed behind by mistake would show here.
const SMALL_IMPORTS = {
  abi: ['describeRevert', 600],
  contract: ['allowFailure', 3000],
  eip681: ['etherPayment', 28_000],
  eip712: ['arrayOf', 100],
  ens: ['isPublicUrl', 1100],
  erc4337: ['getSupportedEntryPoints', 3000],
  interop: ['fromEthersProvider', 15_500],
  erc7730: ['createRegistry', 45_000],
  keystore: ['discoverAccounts', 2700],
  native: ['installNative', 15_000],
  primitives: ['isError', 150],
  react: ['requestQuery', 3000],
  'rpc-core': ['defineRequest', 150],
  sender: ['memoryStore', 1400],
  siwe: ['generateSiweNonce', 1500],
  transaction: ['replacementFee', 1550],
  transfers: ['previewTransaction', 69_000],
  verify: ['wrapErc6492Signature', 23_500],
  wallet: ['discoverWallets', 1100],
  watch: ['mergeBlooms', 2400],
}

it.for(packages)('leaves little of $name when one small function is used', ({ name, entries }) => {
  const [small, cap] = SMALL_IMPORTS[name]
  expect(bundle(`export { ${small} } from '${entries[0].specifier}'`).length).toBeLessThanOrEqual(
    cap,
  )
})

it('loads no curve in a program that reads contracts, even without a bundler', () => {
  const loadsCurve = (name) => {
    const options = { platform: 'node', metafile: true, ignoreAnnotations: true }
    const { inputs } = build(`import '@ethwright/${name}'`, options).metafile
    return Object.keys(inputs).some((file) => file.includes('@noble/curves'))
  }
  expect(['rpc-core', 'abi', 'contract', 'keystore'].filter(loadsCurve)).toEqual(['keystore'])
})
