import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { expect, it } from 'vitest'

/** The files that leave code in a browser bundle of `names`. */
async function bundled(names, entry = './index.ts') {
  const resolveDir = fileURLToPath(new URL('.', import.meta.url))
  const { metafile } = await build({
    stdin: { contents: `export { ${names} } from '${entry}'`, resolveDir },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  })
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs)
  return inputs
    .filter(([, { bytesInOutput }]) => bytesInOutput)
    .map(([path]) => path)
    .join('\n')
}

it('leaves scrypt, AES and HD derivation out of a program that signs with a key', async () => {
  const files = await bundled('privateKeySigner, hashSigner')
  expect(files).toContain('secp256k1')
  expect(files).not.toMatch(/scrypt|pbkdf2|ciphers|bip32|bip39/)
})

it('bundles only the wordlists that are used', async () => {
  const lists = (files) => files.match(/(?<=wordlists\/)[\w-]+/g)
  expect(lists(await bundled('keystoreSigner'))).toBeNull()
  expect(lists(await bundled('mnemonicSigner'))).toEqual(['english'])
  expect(lists(await bundled('korean', './wordlists.ts'))).toEqual(['korean'])
})
