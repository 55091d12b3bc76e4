import * as fs from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { rejectionOf, thrownBy } from '@ethwright/testkit'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { address, buildKeystore, cheap, key, phrase } from '../file/build.fixture.js'
import { createHdKeystore, decryptKeystore } from '../index.js'
import { keystoreFolder } from './index.js'

vi.mock('node:fs/promises', { spy: true })

const file = buildKeystore()
const text = JSON.stringify(file)
const anonymous = (id) => ({ crypto: file.crypto, id, version: 3 })
const failWith = (code) => () => Promise.reject(Object.assign(new Error(code), { code }))
const isPosix = process.platform !== 'win32'

let root: string
beforeEach(async () => {
  root = await fs.mkdtemp(join(tmpdir(), 'keystores-'))
})
afterEach(async () => {
  fs.link.mockReset()
  await fs.rm(root, { recursive: true })
})

it("stores a file under geth's name, where find and list then see it", async () => {
  const folder = keystoreFolder(join(root, 'new', 'keystore'))
  expect(await folder.find(address)).toBeNull()
  const entry = await folder.add(Buffer.from(`\ufeff${text}\r\n`, 'utf16le'))
  expect(entry.name).toMatch(
    new RegExp(`^UTC--\\d{4}-\\d\\d-\\d\\dT\\d\\d-\\d\\d-\\d\\d\\.\\d{9}Z--${address.slice(2)}$`),
  )
  expect(await fs.readFile(entry.path, 'utf8')).toBe(text)
  expect(await folder.list()).toEqual({ keystores: [entry], skipped: [] })
  expect(await decryptKeystore((await folder.find(address)).contents, 'secret')).toBe(key)
})

it.runIf(isPosix)('lets only the owner read the file and a new folder', async () => {
  const { path } = await keystoreFolder(join(root, 'new')).add(text)
  expect((await fs.stat(path)).mode & 0o777).toBe(0o600)
  expect((await fs.stat(join(root, 'new'))).mode & 0o777).toBe(0o700)
})

it('finds any account of an HD keystore', async () => {
  const keystore = await createHdKeystore(phrase, 'secret', cheap)
  const second = keystore.addAccount()
  await keystoreFolder(root).add(keystore.serialize(), { name: 'hd' })
  expect((await keystoreFolder(root).find(second.address)).name).toBe('hd')
})

it('skips stray files and says why', async () => {
  await fs.mkdir(join(root, 'folder'))
  const strays = {
    '.DS_Store': '',
    'backup~': text,
    'cut.json': text.slice(0, 50),
    huge: Buffer.alloc(4_194_305),
    'key.txt': key,
    'package.json': '{}',
  }
  for (const [name, contents] of Object.entries({ ...strays, real: text })) {
    await fs.writeFile(join(root, name), contents)
  }
  const { keystores, skipped } = await keystoreFolder(root).list()
  expect(keystores.map(({ name }) => name)).toEqual(['real'])
  expect(skipped.map(({ name, reason }) => `${name}: ${reason}`)).toEqual(
    [
      /DS_Store: .*hidden/,
      /backup~: .*backup/,
      /cut.json: .*line 1/,
      /folder: .*regular/,
      /huge: .*limit/,
      /key.txt: .*JSON/,
      /package.json: .*not a keystore/,
    ].map((pattern) => expect.stringMatching(pattern)),
  )
  expect(JSON.stringify(skipped)).not.toContain(key.slice(2, 12))
})

it.runIf(isPosix)('follows a link, and skips a broken one', async () => {
  await fs.writeFile(join(root, '.data'), text)
  await fs.symlink('.data', join(root, 'mounted'))
  await fs.symlink('gone', join(root, 'broken'))
  const { keystores, skipped } = await keystoreFolder(root).list()
  expect(keystores).toMatchObject([{ name: 'mounted', addresses: [address] }])
  expect(skipped[1]).toMatchObject({ name: 'broken', reason: expect.stringContaining('ENOENT') })
})

it('does not choose between two files for one address', async () => {
  const paths = [join(root, 'a'), join(root, 'b')]
  for (const path of paths) await fs.writeFile(path, text)
  expect(await rejectionOf(keystoreFolder(root).find(address))).toMatchObject({
    code: 'keystore.ambiguous',
    details: { paths },
  })
})

it('stores an account once, however many adds race', async () => {
  const folder = keystoreFolder(root)
  const results = await Promise.allSettled(
    ['a', 'b', 'c'].map((name) => folder.add(text, { name })),
  )
  expect(results.map(({ reason }) => reason?.code)).toEqual([
    undefined,
    'keystore.exists',
    'keystore.exists',
  ])
  expect(await fs.readdir(root)).toEqual(['a'])
})

describe.each([
  ['with hard links', () => {}],
  ['without hard links', () => fs.link.mockImplementation(failWith('EPERM'))],
])('on a file system %s', (_, prepare) => {
  it('lets one of several writers have a name, and leaves no draft', async () => {
    prepare()
    const adds = ['1', '2', '3'].map((id) =>
      keystoreFolder(root).add(anonymous(id), { name: 'me' }),
    )
    const results = await Promise.allSettled(adds)
    const winner = results.find(({ value }) => value).value
    expect(results.filter(({ reason }) => reason?.code === 'keystore.exists')).toHaveLength(2)
    expect(await fs.readFile(winner.path, 'utf8')).toBe(winner.contents)
    expect(await fs.readdir(root)).toEqual(['me'])
  })

  it('does not replace a stray file', async () => {
    prepare()
    await fs.writeFile(join(root, 'notes'), 'mine')
    expect((await rejectionOf(keystoreFolder(root).add(text, { name: 'notes' }))).code).toBe(
      'keystore.exists',
    )
    expect(await fs.readFile(join(root, 'notes'), 'utf8')).toBe('mine')
  })
})

it('leaves nothing behind when the disk fails, and can add afterwards', async () => {
  const folder = keystoreFolder(root)
  fs.link.mockImplementationOnce(failWith('ENOSPC'))
  expect(await rejectionOf(folder.add(text))).toMatchObject({
    code: 'keystore.io',
    cause: { code: 'ENOSPC' },
  })
  expect(await fs.readdir(root)).toEqual([])
  expect((await folder.add(text)).addresses).toEqual([address])
})

it.each(['../out', 'a\\b', '..', '.hidden', 'backup~', 'a\nb', '', undefined])(
  'refuses the name %j',
  async (name) => {
    const error = await rejectionOf(keystoreFolder(join(root, 'in')).add(anonymous('1'), { name }))
    expect(error).toMatchObject({ code: 'keystore.invalid-option', details: { option: 'name' } })
    expect(await fs.readdir(root)).toEqual([])
  },
)

it('refuses to store what is not a keystore', async () => {
  expect((await rejectionOf(keystoreFolder(root).add({ privateKey: key }))).code).toBe(
    'keystore.invalid',
  )
  expect(await fs.readdir(root)).toEqual([])
})

it('explains a path that is a file, or starts with a tilde', async () => {
  await fs.writeFile(join(root, 'file'), text)
  expect((await rejectionOf(keystoreFolder(join(root, 'file')).list())).code).toBe('keystore.io')
  expect(thrownBy(() => keystoreFolder('~/.foundry/keystores')).message).toContain('homedir')
})
