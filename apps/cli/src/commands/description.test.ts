import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { startAnvil } from '@ethwright/testkit'
import { Token } from '@ethwright/testkit/contracts/Token'
import { getAddress, Interface, Transaction } from 'ethers'
import { afterAll, expect, it } from 'vitest'
import {
  causeOf,
  deploy,
  field,
  HOSTILE,
  home,
  jsonOf,
  run,
  stdoutOf,
  UNSAFE,
  write,
} from '../cli.fixture.js'

const TO = '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed'
const anvil = await startAnvil()
afterAll(() => anvil.stop())
const env = { ETH_RPC_URL: anvil.url }
const token = await deploy(anvil, Token, 'Coin', 'COIN', 10n ** 20n)
const data = new Interface(Token.abi).encodeFunctionData('transfer', [TO, 15n * 10n ** 17n])
const folder = ['--descriptors', 'descriptors']

write('key.txt', anvil.accounts[0].privateKey)
mkdirSync(join(home, 'descriptors'))
write('descriptors/cut.json', '{ "context"')
write('descriptors/coin.json', {
  context: { contract: { deployments: [{ chainId: 31337, address: token }] } },
  metadata: { owner: HOSTILE },
  display: {
    formats: {
      'transfer(address to,uint256 amount)': {
        intent: 'Tip',
        fields: [{ path: 'amount', label: 'Gift', format: 'tokenAmount', params: { token } }],
      },
    },
  },
})

it("says in words what a send does, and what a transaction did by the user's descriptors", async () => {
  const args = ['send', token, '--data', data, '--key-file', 'key.txt', '--yes', '--json']
  const sent = await run([...args, ...folder], { env })
  expect(field(sent.stderr, 'In words')).toMatch(/^Tip \(/)
  expect(sent.stderr).toMatch(/ Gift: 1\.5 COIN\n/)
  expect(sent.stderr).toContain('warning: transfer.to: is signed but not shown')
  expect(sent.stderr).toContain('warning: a descriptor is left out: cut.json is not valid JSON')
  expect(sent.stderr).not.toMatch(UNSAFE)

  const { hash } = JSON.parse(sent.stdout)
  const standard = await stdoutOf(['tx', hash], { env })
  expect(field(standard, 'In words')).toBe(`Send 1.5 COIN to ${TO}`)
  expect(standard).toContain('any contract can take any symbol')
  expect((await jsonOf(['tx', hash, ...folder], { env })).description.intent).toBe('Tip')
})

it('decodes a transaction without asking the node of the environment', async () => {
  const raw = Transaction.from({ chainId: 31337, to: token, data }).unsignedSerialized
  const output = await stdoutOf(['tx', 'decode', raw, ...folder], { env })
  expect(output).toMatch(/ Gift: 1500000000000000000\n/)
  expect(output).toContain(`the token ${getAddress(token)} is not known`)
  expect(output).toContain('tokens are looked up only with --rpc-url')
})

it('describes a permit above its tree, given a node to ask about the token', async () => {
  const members = 'address owner,address spender,uint256 value,uint256 nonce,uint256 deadline'
  const Permit = members
    .split(',')
    .map((each) => ({ type: each.split(' ')[0], name: each.split(' ')[1] }))
  const file = write('permit.json', {
    domain: { name: 'Coin', version: '1', chainId: 31337, verifyingContract: token },
    types: { Permit },
    message: { owner: TO, spender: TO, value: `${2n ** 256n - 1n}`, nonce: 0, deadline: 1 },
  })
  const lines = (await stdoutOf(['typed-data', 'show', file, '--rpc-url', anvil.url])).split('\n')
  expect(lines[0]).toBe(`in words: Approve ${TO} to spend Unlimited COIN`)
  expect(lines.filter((line) => line.startsWith('warning'))).toEqual([
    'warning: message.value: lets the spender take any amount',
  ])
  const missing = ['typed-data', 'show', file, '--descriptors', 'none']
  expect(await causeOf(missing)).toBe('none does not exist')
})
