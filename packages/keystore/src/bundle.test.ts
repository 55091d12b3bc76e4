import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { expect, it } from 'vitest'

async function analyse(names, entry) {
  const resolveDir = fileURLToPath(new URL('.', import.meta.url))
  const { metafile } = await build({
    stdin: { contents: `export { ${names} } from '${entry}'`, resolveDir },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  })
  return metafile
}

/** The files that leave code in a browser bundle of `names`. */
async function bundled(names, entry = './index.ts') {
  const { outputs } = await analyse(names, entry)
  const inputs = Object.entries(Object.values(outputs)[0].inputs)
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

it('does not even load them from the signers entry', async () => {
  const { inputs } = await analyse('privateKeySigner', './signers.ts')
  expect(Object.keys(inputs).join('\n')).not.toMatch(/scrypt|pbkdf2|ciphers|bip32|bip39/)
})

it('bundles only the wordlists that are used', async () => {
  const lists = (files) => files.match(/(?<=wordlists\/)[\w-]+/g)
  expect(lists(await bundled('keystoreSigner'))).toBeNull()
  expect(lists(await bundled('mnemonicSigner'))).toEqual(['english'])
  expect(lists(await bundled('korean', './wordlists.ts'))).toEqual(['korean'])
})
