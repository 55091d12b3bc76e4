import { build } from 'esbuild'
import { expect, it } from 'vitest'

it('reads without the code for wallets, sends or streams', async () => {
  const contents = "export { EthwrightProvider, useRequest } from './index.js'"
  const stdin = { contents, resolveDir: import.meta.dirname }
  const { metafile } = await build({
    stdin,
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  })
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs)
  const files = inputs.filter(([, { bytesInOutput }]) => bytesInOutput).map(([file]) => file)
  expect(files).toContainEqual(expect.stringContaining('use-request'))
  expect(files.filter((file) => /(wallet|transaction|watch)\/dist|curves/.test(file))).toEqual([])
})
