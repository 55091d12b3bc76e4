import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import { promisify } from 'node:util'
import { startAnvil } from '@ethwright/testkit'
import { expect, it } from 'vitest'
import { consumer, entries, packages, root } from './workspace.fixture.js'

// React Native has no `TextDecoder`.

it('is made only where its absence is provided for', () => {
  const makers = packages
    .flatMap(({ sources }) => sources)
    .filter((file) => /new TextDecoder/.test(readFileSync(file, 'utf8')))
  // Any other file calls `bytesToText`, from `primitives/internal`.
  expect(makers.map((file) => relative(root, file))).toEqual([
    'packages/abi/src/codec/utf8.ts',
    'packages/primitives/src/hex.ts',
    'packages/primitives/src/utf8.ts',
    'packages/rpc-core/src/transports/http.ts',
  ])
})

it('is needed neither to load the packages nor to use them', async ({ onTestFinished }) => {
  const anvil = await startAnvil()
  onTestFinished(anvil.stop)
  const portable = entries.filter(({ nodeOnly }) => !nodeOnly).map(({ specifier }) => specifier)
  const program = `
    // Node's own fetch takes the class as it loads.
    new Response()
    delete globalThis.TextDecoder
    for (const specifier of ${JSON.stringify(portable)}) await import(specifier)
    await import('./src/runtimes/text.fixture.js')
    console.log(typeof TextDecoder)`
  const { url, wsUrl, accounts } = anvil
  const env = { SETTINGS: JSON.stringify({ url, wsUrl, privateKey: accounts[0].privateKey }) }
  const args = ['--input-type=module', '--eval', program]
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: consumer, env })
  expect(stdout).toBe('undefined\n')
})
