import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { describe, expect, it } from 'vitest'
import { causeOf, HOSTILE, home, run, stdoutOf, UNSAFE, write } from './cli.fixture.js'
import { createProgram } from './program/program.js'

const KEY = `0x${'5e'.repeat(32)}`

describe('help', () => {
  const below = (command) => [command, ...command.commands.flatMap(below)]

  it('has examples for every command', () => {
    for (const command of below(createProgram())) {
      let text = ''
      command.configureOutput({ writeOut: (part) => (text += part) }).outputHelp()
      expect(text, command.name()).toMatch(/Examples:\n(.*\n)* {2}.*ethwright /)
    }
  })

  it('loads no package but the parser', async () => {
    const refuse = `export function resolve(name, context, next) {
      if (name.startsWith('@ethwright/')) throw new Error('loaded ' + name)
      return next(name, context)
    }`
    write('hooks.mjs', refuse)
    write('watch.mjs', `(await import('node:module')).register('./hooks.mjs', import.meta.url)`)
    const env = { NODE_OPTIONS: `--import ${pathToFileURL(home)}/watch.mjs` }
    expect(await stdoutOf(['send', '--help'], { env })).toContain('--value <amount>')
    expect((await run(['tx', 'decode', '0x'], { env })).stderr).toContain('loaded @ethwright/')
  })

  it('goes to standard error, with status 2, when no command is given', async () => {
    expect(await run([])).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/^Usage: ethwright/),
    })
  })

  it("prints the package's version", async () => {
    const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url)))
    expect(await stdoutOf(['--version'])).toBe(version)
  })
})

describe('a wrong command line', () => {
  it.each([
    [['blance'], "unknown command 'blance' (Did you mean balance?)"],
    [['fees', '--chian', '1'], "unknown option '--chian' (Did you mean --chain?)"],
    [['send', '--async'], "unknown option '--async'; cast's --async is --no-wait here"],
    [['balance', '--erc20=0x1'], "unknown option '--erc20'; cast's --erc20 is --token here"],
    [['fees', '--async'], "unknown option '--async'"],
    [['send', '--create'], "unknown option '--create'; use ethwright deploy"],
    [['receipt'], "unknown command 'receipt'; use ethwright tx or ethwright wait"],
    [['balance'], "missing required argument 'address'"],
    [['fees'], 'No node was named; pass --rpc-url or set ETH_RPC_URL'],
  ])('%j gets one line and status 2', async (args, cause) => {
    expect(await causeOf(args, { code: 2 })).toBe(cause)
  })

  it.each([
    [['key', 'import', '--private-key', KEY], 2, 'use --key-file'],
    [['key', 'new', '--password=5e5e5e'], 2, 'use --password-file'],
    [['key', 'new', '--pasword=5e5e5e'], 2, "unknown option '--pasword'"],
    [['key', 'new', '-p5e5e5e'], 2, "unknown option '-p'"],
    [['key', 'import', KEY], 2, 'type the key at the prompt'],
    [['key', 'new', '--password-file', '5e5e5e'], 1, 'Could not read the --password-file'],
    [['key', 'address', '--keystore', KEY], 1, 'there is no such file'],
    [['key', 'address', KEY], 1, 'No stored key'],
    [[KEY], 2, 'unknown command'],
    [['fees', '--rpc=http://127.0.0.1/5e5e5e'], 2, "unknown option '--rpc'"],
    [['fees', '--rpc-url', '127.0.0.1/5e5e5e'], 2, 'must start with http://'],
    [['balance', 'http://127.0.0.1/5e5e5e'], 1, 'expected an address'],
  ])('%j does not echo the secret', async (args, code, expected) => {
    const cause = await causeOf(args, { code })
    expect(cause).toContain(expected)
    expect(cause).not.toContain('5e5e')
  })

  it('cannot put escape codes on the terminal through a file name', async () => {
    expect(await causeOf(['typed-data', 'hash', HOSTILE])).not.toMatch(UNSAFE)
  })

  it('refuses to read standard input twice', async () => {
    const cause = await causeOf(['abi', 'decode', '-', '--abi', '-'], { input: '0x00', code: 2 })
    expect(cause).toBe('Only one input can be - (standard input)')
  })

  it('stops reading input past the limit', async () => {
    const input = Buffer.alloc(2 ** 26 + 1, ' ')
    expect(await causeOf(['typed-data', 'hash', '-'], { input })).toContain('larger than the limit')
  })
})
