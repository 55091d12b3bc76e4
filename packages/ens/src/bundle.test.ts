import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { expect, it } from 'vitest'

async function filesIn(contents) {
  const { metafile } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    metafile: true,
  })
  const [{ inputs }] = Object.values(metafile.outputs)
  return Object.keys(inputs).filter((file) => inputs[file].bytesInOutput)
}

it('brings the Unicode tables only to programs that use names', async () => {
  const tables = expect.stringContaining('ens-normalize')
  expect(await filesIn("export { namehash } from '@ethwright/ens'")).toContainEqual(tables)
  expect(await filesIn("export { withOffchainLookup } from '@ethwright/ens'")).not.toContainEqual(
    tables,
  )
})

it('leaves contracts, writes and avatars out of a program that only resolves', async () => {
  const files = await filesIn("export { resolveAddress, lookupName } from '@ethwright/ens'")
  expect(files.filter((file) => /contract\/|write|avatar/.test(file))).toEqual([])
})
