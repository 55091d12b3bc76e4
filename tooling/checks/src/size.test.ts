import { buildSync } from 'esbuild'
import { expect, it } from 'vitest'
import { consumer, entries } from './workspace.fixture.js'

const bundle = (contents, options) =>
  buildSync({
    stdin: { contents, resolveDir: consumer },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'silent',
    ...options,
  }).outputFiles[0].text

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
