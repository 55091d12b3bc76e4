import { execFile } from 'node:child_process'
import { mkdtemp, rm } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import {
  changeKeystorePassword,
  decryptKeystore,
  encryptKeystore,
  generateMnemonic,
  keystoreSigner,
  mnemonicSigner,
  privateKeySigner,
} from '@ethwright/keystore'
import { keystoreFolder } from '@ethwright/keystore/node'
import { afterEach, beforeEach, expect, it } from 'vitest'

const key = `0x00${'5e'.repeat(31)}`
const cheap = { scrypt: { N: 1024 } }
// Unicode normalisation would change it, so it shows that both tools take it as typed.
const password = 'cafe\u0301 ＃1'

let folder: string
beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'cast-'))
})
afterEach(() => rm(folder, { recursive: true }))

async function castWallet(...args) {
  const launcher = createRequire(import.meta.url).resolve('@foundry-rs/cast/package.json')
  const platform = `${process.platform}-${process.arch.replace('x64', 'amd64')}`
  const name = process.platform === 'win32' ? 'cast.exe' : 'cast'
  const binary = createRequire(launcher).resolve(`@foundry-rs/cast-${platform}/bin/${name}`)
  const { stdout } = await promisify(execFile)(binary, ['wallet', ...args], { cwd: folder })
  return stdout.trim()
}

const inFolder = (secret) => ['--keystore-dir', folder, '--unsafe-password', secret]

it('writes a file at the default cost that cast signs with', async () => {
  const { path } = await keystoreFolder(folder).add(await encryptKeystore(key, password))
  expect(await castWallet('sign', '--keystore', path, '--password', password, 'Hello')).toBe(
    await privateKeySigner(key).signMessage('Hello'),
  )
})

it('stores a named account that cast lists and decrypts', async () => {
  await keystoreFolder(folder).add(await encryptKeystore(key, password, cheap), {
    name: 'deployer',
  })
  expect(await castWallet('list', '--dir', folder)).toContain('deployer')
  expect(await castWallet('decrypt-keystore', 'deployer', ...inFolder(password))).toContain(key)
})

it('opens a key that cast imported, and hands it back under a new password', async () => {
  await castWallet('import', 'theirs', '--private-key', key, ...inFolder(password))
  const { keystores, skipped } = await keystoreFolder(folder).list()
  expect({ keystores, skipped }).toMatchObject({ keystores: [{ name: 'theirs' }], skipped: [] })
  expect(await decryptKeystore(keystores[0].contents, password)).toBe(key)

  const changed = await changeKeystorePassword(keystores[0].contents, password, 'new', cheap)
  await keystoreFolder(folder).add(changed, { name: 'ours' })
  expect(await castWallet('decrypt-keystore', 'ours', ...inFolder('new'))).toContain(key)
})

it('opens a key that cast generated', async () => {
  const printed = await castWallet('new', folder, '--unsafe-password', password)
  const { keystores } = await keystoreFolder(folder).list()
  const signer = await keystoreSigner(keystores[0].contents, password)
  expect(printed.toLowerCase()).toContain(signer.address)
})

it('derives the account that cast does from a new phrase', async () => {
  const phrase = generateMnemonic({ words: 24 })
  const flags = ['--mnemonic', phrase, '--mnemonic-passphrase', 'extra', '--mnemonic-index', '3']
  expect((await castWallet('address', ...flags)).toLowerCase()).toBe(
    mnemonicSigner(phrase, { passphrase: 'extra', index: 3 }).address,
  )
})
