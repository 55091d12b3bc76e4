import { startAnvil } from '@ethwright/testkit'
import { describe, expect, it } from 'vitest'
import {
  causeOf,
  HOSTILE,
  hasTerminal,
  inTerminal,
  jsonOf,
  keystoreOf,
  run,
  stdoutOf,
  UNSAFE,
  write,
} from '../cli.fixture.js'

// The example of EIP-712, with its key, digest and signature.
const fields = (text) =>
  text.split(',').map((field) => ({ type: field.split(' ')[0], name: field.split(' ')[1] }))
const COW = '0xCD2a3d9F938E13CD947Ec05AbC7FE734Df8DD826'
const BOB = '0xbBbBBBBbbBBBbbbBbbBbbbbBBbBbbbbBbBbbBBbB'
const mail = {
  types: {
    Person: fields('string name,address wallet'),
    Mail: fields('Person from,Person to,string contents'),
  },
  primaryType: 'Mail',
  domain: {
    name: 'Ether Mail',
    version: '1',
    chainId: 1,
    verifyingContract: `0x${'c'.repeat(40)}`,
  },
  message: {
    from: { name: 'Cow', wallet: COW.toLowerCase() },
    to: { name: 'Bob', wallet: BOB },
    contents: 'Hello, Bob!',
  },
}
const KEY = '0xc85ef7d79691fe79573b1a7064c19c1a9819ebdbd1faaab1a8ec92344438aaf4'
const DIGEST = '0xbe609aee343fb3c4b28e1df9e632fca64fcfaede20f02e86244efddf30957bd2'
const SIGNATURE =
  '0x4355c47d63924e8a72e509b65029052eb6c299d53a04e167c5775fd466751c9d07299936d304c153f6443dfa05f40ff007d72911b6f72307f996231605b915621c'

const text = JSON.stringify(mail, null, 2)
write('mail.json', text)
write('cow.json', keystoreOf(KEY, 'moo moo'))
write('password.txt', 'moo moo\n')
const sign = 'typed-data sign mail.json --keystore cow.json'
const unattended = `${sign} --password-file password.txt`.split(' ')

describe('hash', () => {
  it('prints the digest alone', async () => {
    const result = await run(['typed-data', 'hash', 'mail.json'])
    expect(result).toMatchObject({ code: 0, stdout: `${DIGEST}\n`, stderr: '' })
  })

  it('reads what PowerShell saves, from standard input', async () => {
    const input = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}\r\n`, 'utf16le')
    expect(await jsonOf(['typed-data', 'hash', '-'], { input })).toEqual({ digest: DIGEST })
  })

  it('gives the line and column of broken JSON', async () => {
    const cause = await causeOf(['typed-data', 'hash', '-'], { input: '{\n  "types": {,\n}' })
    expect(cause).toMatch(/line 2, column 13/)
  })

  it('names its own option for what only MetaMask accepts', async () => {
    const loose = write('loose.json', {
      domain: {},
      types: { M: fields('uint x') },
      message: { x: 1 },
    })
    expect(await causeOf(['typed-data', 'hash', loose])).toContain('pass --compat metamask')
    expect(await stdoutOf(['typed-data', 'hash', loose, '--compat', 'metamask'])).toHaveLength(66)
  })
})

describe('show', () => {
  it('prints the tree, the digest and the warnings', async () => {
    const file = write('extra.json', { ...mail, message: { ...mail.message, refund: 'in full' } })
    const shown = await stdoutOf(['typed-data', 'show', file, '--chain', 'base'])
    expect(shown).toContain(
      `  from (Person)\n    name (string): "Cow"\n    wallet (address): ${COW}`,
    )
    expect(shown).toContain(`digest: ${DIGEST}\nwarning: domain.chainId`)
    expect(shown).toContain('warning: message.refund')
    expect(shown).not.toContain('in full')
  })

  it.each([[[]], [['--json']]])('escapes what the file holds, with %j', async (flags) => {
    const message = { ...mail.message, contents: HOSTILE, [HOSTILE]: 1 }
    const shown = await stdoutOf([
      'typed-data',
      'show',
      write('bad.json', { ...mail, message }),
      ...flags,
    ])
    expect(shown).not.toMatch(UNSAFE)
    expect(shown).not.toMatch(/^warning: none/m)
  })
})

describe('sign', () => {
  it('shows the data on standard error and prints the signature alone', async () => {
    const { stdout, stderr } = await run([...unattended, '--yes'])
    expect(stdout).toBe(`${SIGNATURE}\n`)
    expect(stderr).toContain(`signer: ${COW}`)
    expect(stderr).toContain('contents (string): "Hello, Bob!"')
  })

  it('refuses without a terminal or --yes, even if yes is piped in', async () => {
    for (const input of [undefined, 'yes\n']) {
      const result = await run(unattended, { input })
      expect(result).toMatchObject({ code: 1, stdout: '' })
      expect(result.stderr).toMatch(/error: There is no terminal to ask at; pass --yes.*\n$/)
    }
  })

  it('refuses data for another chain than --chain', async () => {
    expect(await causeOf([...unattended, '--yes', '--chain', '10'])).toContain('not chain 10')
  })
})

describe.skipIf(!hasTerminal())('sign, at a terminal', () => {
  it('hides the password, allows corrections, and signs on a yes', async () => {
    const terminal = inTerminal(`ethwright ${sign}`)
    await terminal.answer('Password: ', 'moo mox\x7fo\r')
    await terminal.answer('[y/N]', 'y\r')
    const { code, screen } = await terminal.ended
    expect(code).toBe(0)
    expect(screen).toContain(SIGNATURE)
    expect(screen).not.toContain('moo')
  })

  it('asks at the terminal when the data comes through a pipe', async () => {
    const terminal = inTerminal('cat mail.json | ethwright typed-data sign - --keystore cow.json')
    await terminal.answer('Password: ', 'moo moo\r')
    await terminal.answer('[y/N]', 'YES\r')
    expect(await terminal.ended).toEqual({ code: 0, screen: expect.stringContaining(SIGNATURE) })
  })

  it.each([
    ['Enter', '\r', 1],
    ['a no', 'no\r', 1],
    ['Ctrl-D', '\x04', 1],
    ['Ctrl-C', '\x03', 130],
  ])('signs nothing on %s', async (_, keys, status) => {
    const terminal = inTerminal(`ethwright ${unattended.join(' ')}`)
    await terminal.answer('[y/N]', keys)
    const { code, screen } = await terminal.ended
    expect(code).toBe(status)
    expect(screen).not.toContain(SIGNATURE)
    expect(screen.includes('error:')).toBe(status === 1)
  })

  it('leaves the terminal echoing after Ctrl-C at the hidden prompt', async () => {
    const terminal = inTerminal(`(ethwright ${sign}); stty -a`)
    await terminal.answer('Password: ', 'moo\x03')
    expect((await terminal.ended).screen).toMatch(/ icanon .* echo /)
  })

  it('does not ask when what would be signed cannot be seen', async () => {
    const terminal = inTerminal(`ethwright ${unattended.join(' ')} 2>/dev/null`)
    expect(await terminal.ended).toEqual({ code: 1, screen: '' })
  })
})

describe('verify', () => {
  const verify = (address) => [
    'typed-data',
    'verify',
    'mail.json',
    '--address',
    address,
    '--signature',
  ]

  it("passes the key's signature, from an argument or a pipe", async () => {
    expect(await stdoutOf([...verify(COW), SIGNATURE])).toBe(`valid: signed for ${COW} by its key`)
    const verdict = await jsonOf([...verify(COW), '-'], { input: `${SIGNATURE}\n` })
    expect(verdict).toEqual({ valid: true, method: 'key' })
  })

  it('fails for another account', async () => {
    expect(await causeOf([...verify(BOB), SIGNATURE])).toMatch(/^Not valid\./)
  })

  it("gives no verdict from a node on another chain than the data's, or from none", async ({
    onTestFinished,
  }) => {
    const anvil = await startAnvil()
    onTestFinished(() => anvil.stop())
    await anvil.rpc('anvil_setCode', BOB, '0x631626ba7e60e01b5f5260205ff3')
    const args = [...verify(BOB), '0x01', '--rpc-url', anvil.url]
    expect(await causeOf(args, { code: 3 })).toMatch(/^The node is on chain Anvil/)
    await anvil.stop()
    expect(await causeOf(args, { code: 3 })).toContain('ECONNREFUSED')
  })

  it('asks a smart account through the node', async ({ onTestFinished }) => {
    const anvil = await startAnvil('--chain-id', '1')
    onTestFinished(() => anvil.stop())
    // Returns the magic value of ERC-1271 to any call.
    await anvil.rpc('anvil_setCode', BOB, '0x631626ba7e60e01b5f5260205ff3')
    const verdict = await jsonOf([...verify(BOB), '0x01', '--rpc-url', anvil.url])
    expect(verdict).toEqual({ valid: true, method: 'erc1271' })
  })
})
