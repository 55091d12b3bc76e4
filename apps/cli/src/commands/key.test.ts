import { existsSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { HDNodeWallet, Wallet } from 'ethers'
import { describe, expect, it } from 'vitest'
import {
  causeOf,
  hasTerminal,
  home,
  inTerminal,
  jsonOf,
  keystoreOf,
  run,
  stdoutOf,
  write,
} from '../cli.fixture.js'

const PHRASE = `${'test '.repeat(11)}junk`
const account = (index, passphrase) =>
  HDNodeWallet.fromPhrase(PHRASE, passphrase, `m/44'/60'/0'/0/${index}`)
const { address, privateKey } = account(0)
const password = ['--password-file', write('password.txt', 'pass wörd\n')]
write('first.json', keystoreOf(privateKey, 'pass wörd'))

describe('key address', () => {
  const open = ['key', 'address', '--keystore', 'first.json', '--password-file', '-']

  it.each([
    ['no line end', 'pass wörd'],
    ['a stray space', 'pass wörd \r\n'],
    ['a byte-order mark and CRLF', '\ufeffpass wörd\r\n\r\n'],
    ['UTF-16', Buffer.from('\ufeffpass wörd\r\n', 'utf16le')],
  ])('takes a password file with %s', async (_, input) => {
    expect(await stdoutOf(open, { input })).toBe(address)
  })

  it.each([
    ['wrong\n', 'The password does not open this keystore'],
    ['', 'The password is empty'],
    ['pass wörd\nanother\n', 'has several lines'],
  ])('explains the password %j', async (input, cause) => {
    expect(await causeOf(open, { input })).toContain(cause)
  })

  it('keeps the spaces of a password that has them', async () => {
    const spaced = open.with(3, write('spaced.json', keystoreOf(privateKey, ' pass ')))
    expect(await stdoutOf(spaced, { input: ' pass \n' })).toBe(address)
  })

  it('refuses to wait for a password without a terminal', async () => {
    expect(await causeOf(open.slice(0, 4))).toBe(
      'There is no terminal to ask at; pass --password-file',
    )
  })

  it("reads a key, and a phrase's accounts", async () => {
    const plain = ['key', 'address', '--key-file', '-']
    expect(await stdoutOf(plain, { input: `${privateKey.slice(2)}\r\n` })).toBe(address)
    const flags = ['--hd-path', '2', '--passphrase-file', write('extra.txt', 'salt\n')]
    expect(await stdoutOf([...plain, ...flags], { input: PHRASE })).toBe(account(2, 'salt').address)
  })

  it('never falls back to another account than the one that was meant', async () => {
    const key = ['key', 'address', '--key-file', write('key.txt', privateKey)]
    expect(await causeOf([...key, '--hd-path', '1'], { code: 2 })).toContain('only to a phrase')
    expect(await causeOf([...key, '--from', account(1).address])).toContain('not of the --from')
    expect(await causeOf([...key, '--keystore', 'first.json'], { code: 2 })).toContain('one of')
  })
})

describe('the folder of keys', () => {
  it('stores a new key that ethers opens, for its owner alone, and never overwrites it', async () => {
    const created = await jsonOf(['key', 'new', 'savings', ...password])
    expect(created.path).toBe(join(home, '.ethwright/keystores/savings'))
    const file = readFileSync(created.path, 'utf8')
    expect(Wallet.fromEncryptedJsonSync(file, 'pass wörd').address.toLowerCase()).toBe(
      created.address,
    )
    if (process.platform !== 'win32') expect(statSync(created.path).mode & 0o777).toBe(0o600)
    expect(await causeOf(['key', 'new', 'savings', ...password])).toContain('already exists')
    expect(readFileSync(created.path, 'utf8')).toBe(file)
  })

  it('refuses an empty password', async () => {
    expect(await causeOf(['key', 'new', '--password-file', '-'], { input: '\n' })).toContain(
      'empty',
    )
  })

  it('imports a keystore, lists it, and finds it by name or address', async () => {
    const env = { ETHWRIGHT_KEYSTORE_DIR: 'keys' }
    await stdoutOf(['key', 'import', 'first', '--keystore', 'first.json', ...password], { env })
    write('keys/notes.txt', 'not a key')
    const listing = await run(['key', 'list'], { env })
    expect(listing.stdout).toBe(`first  ${address}\n`)
    expect(listing.stderr).toContain('warning: skipped notes.txt')
    for (const name of ['first', address]) {
      expect(await stdoutOf(['key', 'address', name, ...password], { env })).toBe(address)
    }
  })
})

describe.skipIf(!hasTerminal())('at a terminal', () => {
  it('imports a phrase without showing it or the password', async () => {
    const terminal = inTerminal('ethwright key import typed --hd-path 1 --keystore-dir typed')
    await terminal.answer('Private key or phrase: ', `${PHRASE}\r`)
    await terminal.answer('New password: ', 'sésame\r')
    await terminal.answer('Repeat it: ', 'sésame\r')
    const { code, screen } = await terminal.ended
    expect(code).toBe(0)
    expect(screen).toContain(account(1).address)
    expect(screen).not.toMatch(/junk|sésame/)
    const file = readFileSync(join(home, 'typed/typed'), 'utf8')
    expect(Wallet.fromEncryptedJsonSync(file, 'sésame').privateKey).toBe(account(1).privateKey)
  })

  it('stores nothing when the two passwords differ', async () => {
    const terminal = inTerminal('ethwright key new --keystore-dir differ')
    await terminal.answer('New password: ', 'one\r')
    await terminal.answer('Repeat it: ', 'two\r')
    expect(await terminal.ended).toEqual({ code: 1, screen: expect.stringContaining('differ') })
    expect(existsSync(join(home, 'differ'))).toBe(false)
  })
})
