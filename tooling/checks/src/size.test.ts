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

// These miss their goals, for the reasons that docs/performance.md gives. They are held where
// they are, so that the gap cannot widen unseen.
const HELD_AT = {}

it.for(Object.entries(PROGRAMS))('keeps %s within its cap', async ([name, { goal, sources }]) => {
  const { atFirst } = await pageSize(asPage(sources.ethwright))
  expect(atFirst).toBeLessThanOrEqual(HELD_AT[name] ?? goal)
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
  contract: ['allowFailure', 2750],
  eip681: ['etherPayment', 22_000],
  eip712: ['arrayOf', 100],
  ens: ['isPublicUrl', 1100],
  erc4337: ['getSupportedEntryPoints', 2750],
  interop: ['fromEthersProvider', 13_500],
  erc7730: ['createRegistry', 39_000],
  keystore: ['discoverAccounts', 2500],
  native: ['installNative', 15_000],
  primitives: ['isError', 150],
  react: ['requestQuery', 3000],
  'rpc-core': ['defineRequest', 150],
  sender: ['memoryStore', 1400],
  siwe: ['generateSiweNonce', 1500],
  transaction: ['replacementFee', 1400],
  transfers: ['previewTransaction', 63_000],
  verify: ['wrapErc6492Signature', 19_000],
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
