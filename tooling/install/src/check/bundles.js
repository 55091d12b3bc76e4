import assert from 'node:assert/strict'
import { build } from 'esbuild'
import { unscope } from '../assemble.js'
import { readManifest, root } from '../workspace.js'

const PROGRAMS = [
  `export { createClient, getBalance, http } from '@ethwright/rpc-core'`,
  `export { decodeParameters, encodeParameters } from '@ethwright/abi'`,
  `export { hashTypedData } from '@ethwright/eip712'`,
  `export { defineContract, erc20Abi } from '@ethwright/contract'
   export { privateKeySigner } from '@ethwright/keystore'
   export { sendTransaction } from '@ethwright/transaction'`,
]

/**
 * Checks that, for a browser, the single package bundles as small as the scoped ones do.
 *
 * @param {{ scoped: string, single: string }} projects
 * @param {string[]} specifiers
 */
export async function compareBundles({ scoped, single }, specifiers) {
  const portable = specifiers.filter((name) => !/\/(node|sqlite|postgres)$/.test(name))
  const importAll = portable.map((name, i) => `import * as entry${i} from '${name}'`).join('\n')
  const useAll = `${importAll}\nconsole.log(${portable.map((_, i) => `entry${i}`)})`
  assert.equal(await sizeOf(single, unscope(importAll)), 0, 'An unused import leaves code')
  for (const program of [...PROGRAMS, useAll]) {
    const [ours, theirs] = [await sizeOf(single, unscope(program)), await sizeOf(scoped, program)]
    // The minifier's choice of names makes a few bytes of difference.
    assert(ours <= theirs * 1.005, `${ours} bytes where scoped packages take ${theirs}: ${program}`)
  }
}

async function sizeOf(/** @type {string} */ project, /** @type {string} */ contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: project },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    // Peers are the program's own, whichever way it installs Ethwright.
    external: Object.keys(readManifest(root).peerDependencies ?? {}),
    write: false,
    logLevel: 'silent',
  })
  return outputFiles.reduce((size, file) => size + file.text.trim().length, 0)
}
