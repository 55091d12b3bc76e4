import { build } from 'esbuild'
import { expect, it } from 'vitest'

async function bundle(contents) {
  const stdin = { contents, resolveDir: import.meta.dirname }
  const options = { stdin, bundle: true, minify: true, format: 'esm', write: false, metafile: true }
  const { outputFiles, metafile } = await build(options)
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs)
  const files = inputs.filter(([, { bytesInOutput }]) => bytesInOutput).map(([file]) => file)
  return { text: outputFiles[0].text, files }
}

it('leaves no code when it is not used', async () => {
  expect((await bundle("import * as unused from './index.js'")).text).toBe('')
})

it('reads a contract without the code for sending, typed data, events or other tokens', async () => {
  const { files } = await bundle("export { defineContract, erc20Abi } from './index.js'")
  expect(files).toContainEqual(expect.stringContaining('abis/erc20'))
  const unwanted = /transaction\/dist|eip712|curves|multicall|event|abi\/dist\/text|abis\/erc(?!20)/
  expect(files.filter((file) => unwanted.test(file))).toEqual([])
})
